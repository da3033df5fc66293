package dev.viva.system.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.api.run.RunStatus;
import dev.viva.system.cluster.Client;
import dev.viva.system.cluster.Cluster;
import dev.viva.system.cluster.Follower;
import dev.viva.system.cluster.Patience;
import dev.viva.system.cluster.Samples;
import dev.viva.system.cluster.Service;
import dev.viva.system.cluster.SharedCluster;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Twenty runs and two hundred streams at once, one of them never read. It asserts what is right, and prints what it cost. */
@ExtendWith(SharedCluster.class)
class LoadBenchmark {
    private static final int RUNS = 20;
    private static final int STREAMS = 200;
    private static final double MEGABYTE = 1 << 20;

    @Test
    void everyClientThatReadsEndsWithItsRunsFront(Cluster cluster) throws IOException {
        Client client = cluster.client();
        Service gateway = cluster.gateway();
        String problem = client.store(Samples.department());
        long began = System.nanoTime();
        List<String> runs = IntStream.range(0, RUNS)
                .mapToObj(seed ->
                        client.start(problem, Map.of("timeLimit", Integer.getInteger("seconds", 15), "seed", seed)))
                .toList();
        List<Follower> followers = IntStream.range(0, STREAMS - 1)
                .mapToObj(n -> Follower.of(client, runs.get(n % RUNS)))
                .toList();
        List<Double> millis = new ArrayList<>();
        double[] peaks = new double[3];

        try (Socket stalled = new Socket()) {
            stalled.setReceiveBufferSize(1024);
            stalled.connect(
                    new InetSocketAddress(gateway.url().getHost(), gateway.url().getPort()));
            stalled.getOutputStream()
                    .write(("GET /api/runs/" + runs.get(0) + "/events HTTP/1.1\r\nHost: localhost\r\n\r\n")
                            .getBytes(UTF_8));
            for (String run : runs) {
                Patience.waitFor("a run to end").until(() -> {
                    if (millis.size() % 10 == 0) {
                        peaks[0] = Math.max(peaks[0], gateway.metric("viva_streams_open"));
                        peaks[1] = Math.max(peaks[1], gateway.metric("jvm_memory_used_bytes{area=\"heap\""));
                        peaks[2] = Math.max(peaks[2], gateway.metric("jvm_threads_live_threads"));
                    }
                    long asked = System.nanoTime();
                    boolean ended = client.run(run).status().hasEnded();
                    millis.add((System.nanoTime() - asked) / 1e6);
                    return ended;
                });
            }
            for (int n = 0; n < followers.size(); n++) {
                assertThat(followers.get(n).awaitEnd().status()).isEqualTo(RunStatus.FINISHED);
                assertThat(followers.get(n).front())
                        .isNotEmpty()
                        .isEqualTo(Set.copyOf(client.points(runs.get(n % RUNS))));
                assertThat(followers.get(n).connections()).isOne();
            }
        } finally {
            followers.forEach(Follower::close);
        }

        Collections.sort(millis);
        System.out.printf(
                Locale.ROOT,
                """

                | Figure | Value |
                |---|---|
                | Runs finished | %d in %.0f s |
                | Streams open at once | %.0f |
                | GET /api/runs/{id}, %d calls | median %.0f ms, 99th percentile %.0f ms |
                | Gateway's heap, highest sample | %.0f MB of 256 |
                | Gateway's threads, highest sample | %.0f |
                """,
                RUNS,
                (System.nanoTime() - began) / 1e9,
                peaks[0],
                millis.size(),
                millis.get(millis.size() / 2),
                millis.get(millis.size() * 99 / 100),
                peaks[1] / MEGABYTE,
                peaks[2]);
    }
}
