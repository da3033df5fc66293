package dev.viva.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.system.cluster.Cluster;
import dev.viva.system.cluster.DeployedCluster;
import dev.viva.system.cluster.Service;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * What a worker's core earns: runs the benchmarks on a search that is pinned to one core, first with a worker on
 * another and then alone. The broker, the database and the other services run on both. Linux only.
 */
class PinnedBenchmark {
    private static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    private static final String SEEDS = System.getProperty("seeds", "1,2,3");
    /** Each is 1.6 times the one before. The last comes before the time that a run keeps for proof. */
    private static final String CHECKPOINTS = "2.5,4,6.4,10.24";

    /** A new worker on one core spends a third of its first minute compiling. */
    private static final int WARM_UP_SECONDS = 75;

    private static final List<String> PROBLEMS =
            List.of(System.getProperty("problems", "large").split(","));

    @Test
    void theWorkerDoesJobsAndEveryRunEnds() throws Exception {
        try (Cluster cluster = DeployedCluster.named("pinned")) {
            cluster.committee().pinTo(0);
            DeployedCluster.startWithoutWorkers(cluster);
            Service worker = cluster.workers().get(0).pinTo(1).launch().awaitReady();
            measure(cluster, "one-worker", WARM_UP_SECONDS);
            assertThat(worker.metric("viva_worker_jobs_total")).isPositive();

            worker.terminate();
            worker.awaitExit();
            measure(cluster, "alone", 0);
        }
    }

    private static void measure(Cluster cluster, String name, int warmUp) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                ROOT.resolve("benchmarks/run").toString(),
                "--server=" + cluster.gateway().url(),
                "--methods=guided",
                "--seeds=" + SEEDS,
                "--warm-up=" + warmUp,
                "--time-limit=13",
                "--checkpoints=" + CHECKPOINTS,
                "--out=target/benchmarks/" + name));
        command.addAll(PROBLEMS);
        Process process = new ProcessBuilder(command)
                .directory(ROOT.toFile())
                .redirectErrorStream(true)
                .start();
        System.out.println("# " + name);
        process.getInputStream().transferTo(System.out);
        assertThat(process.waitFor()).isZero();
    }
}
