package dev.viva.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.system.cluster.Client;
import dev.viva.system.cluster.Cluster;
import dev.viva.system.cluster.Part;
import dev.viva.system.cluster.Reply;
import dev.viva.system.cluster.Samples;
import dev.viva.system.cluster.Service;
import dev.viva.system.cluster.SharedCluster;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(SharedCluster.class)
class ReplicaDrill {
    private final Cluster cluster;

    ReplicaDrill(Cluster cluster) {
        this.cluster = cluster;
    }

    @Test
    void twoOfEachServiceWorkTogetherAndOneTakesOverFromTheOther() {
        try (Service front = cluster.newFront().launch();
                Service gateway = cluster.another("api-gateway")
                        .set(Map.of("viva.front.url", front.url().toString()))
                        .launch();
                Service committee = cluster.another("committee-service")
                        .set(Map.of("viva.front.url", front.url().toString()))
                        .launch()) {
            Stream.of(front, gateway, committee).forEach(Service::awaitReady);
            cluster.broker().awaitMembers("front-service", 2);
            cluster.broker().awaitMembers("committee-service", 2);
            Client other = new Client(gateway.url());
            List<WatchedRun> runs = new ArrayList<>();
            // Chance decides which replica searches a run, so runs are added until the first one has some.
            while (runs.size() < 3 || cluster.committee().metric("viva_searches") == 0) {
                runs.add(new WatchedRun(other, 20, runs.size()));
            }

            cluster.kill(Part.COMMITTEE);

            for (WatchedRun run : runs) {
                run.assertSurvives();
                assertThat(cluster.client().points(run.id()))
                        .containsExactlyInAnyOrderElementsOf(other.points(run.id()));
            }
            try (WatchedRun run = new WatchedRun(other, 8, 1)) {
                cluster.kill(Part.FRONT);
                run.assertSurvives();
            }
        }
    }

    @Test
    void runsAtOnceAllGetSearchAndWorkers() {
        Client client = cluster.client();
        String problem = client.store(Samples.department());

        List<String> runs = IntStream.range(0, 3)
                .mapToObj(seed -> client.start(problem, Map.of("timeLimit", 3600, "seed", seed)))
                .toList();

        // None of them ends, so none can have waited for another to.
        runs.forEach(run -> client.awaitRun(
                run,
                "its share",
                seen -> seen.progress().generations() > 1 && seen.jobs().done() >= 10));
    }

    @Test
    void aQueuePastItsLimitSaysSoAndOpensAgain() {
        Client client = cluster.client();
        cluster.kill(Part.COMMITTEE);
        String problem = client.store(Samples.named());
        List<String> runs =
                Stream.generate(() -> client.start(problem, Map.of())).limit(50).toList();

        Reply refused = client.post("/api/runs", Map.of("problemId", problem));

        refused.refusal(429);
        assertThat(refused.header("Retry-After")).isNotEmpty();
        client.stop(runs.get(0));
        client.start(problem, Map.of());
    }
}
