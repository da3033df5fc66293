package dev.viva.front.http;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.api.run.RunStatus;
import dev.viva.front.rig.Caller;
import dev.viva.front.rig.Ladder;
import dev.viva.front.rig.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class InternalTest extends ServiceTest {
    private static final List<String> OWNED_ROUTES = List.of(
            "GET problems/PROBLEM",
            "PUT problems/PROBLEM",
            "DELETE problems/PROBLEM",
            "GET problems/PROBLEM/understood",
            "PUT problems/PROBLEM/understood",
            "GET problems/PROBLEM/check",
            "POST problems/PROBLEM/repairs",
            "POST problems/PROBLEM/replan",
            "GET runs/RUN/solutions/SOLUTION/summary",
            "GET runs/RUN/solutions/SOLUTION/changes",
            "GET runs/RUN/solutions/SOLUTION/options?defence=d1",
            "POST runs/RUN/solutions/SOLUTION/edits",
            "POST runs",
            "GET runs/RUN",
            "DELETE runs/RUN",
            "POST runs/RUN/stop",
            "GET runs/RUN/problem",
            "GET runs/RUN/events",
            "GET runs/RUN/front",
            "GET runs/RUN/front?schedules=true",
            "GET runs/RUN/solutions/SOLUTION");
    private static final List<String> OTHER_ROUTES = List.of(
            "GET problems",
            "POST problems",
            "GET runs",
            "GET problems/PROBLEM/versions/00",
            "POST runs/RUN/lease",
            "GET runs/RUN/candidates",
            "POST runs/RUN/jobs/RUN/attempts",
            "GET runs/RUN/live");

    private UUID run;
    private String problem;

    @BeforeEach
    void solve() {
        run = start();
        problem = info(run).problemId();
        user.put("problems/" + problem + "/understood", "{}");
        deliver(run, Ladder.rungs(0, 1));
    }

    @Test
    void everyRouteNeedsTheServiceToken() {
        Caller misconfigured = new Caller(user.server(), user.owner(), "test-toke");

        Stream.concat(OWNED_ROUTES.stream(), OTHER_ROUTES.stream())
                .forEach(route -> assertThat(
                                call(misconfigured, route).error(401).detail())
                        .contains("VIVA_SERVICE_TOKEN"));
    }

    @Test
    void anotherOwnerFindsNothing() {
        Caller other = user.as("someone else");

        OWNED_ROUTES.forEach(route -> call(other, route).error(404));
        assertThat(other.get("problems").text()).isEqualTo("[]");
        assertThat(other.get("runs?problemId=" + problem).text()).isEqualTo("[]");
        assertThat(info(run).status()).isEqualTo(RunStatus.QUEUED);
    }

    @Test
    void aMalformedIdIsNotFound() {
        for (String path :
                List.of("problems/1", "runs/%00", "runs/" + run + "/solutions/%00", "runs/1-1-1-1-1/front")) {
            assertThat(user.get(path).error(404).detail()).contains("no such");
        }
    }

    private Caller.Answer call(Caller caller, String route) {
        String[] parts = route.replace("PROBLEM", problem)
                .replace("RUN", run.toString())
                .replace("SOLUTION", Ladder.rung(0).id())
                .split(" ");
        Object body = switch (route) {
            case "POST runs" -> Map.of("problemId", problem);
            case "PUT problems/PROBLEM" -> Ladder.PROBLEM;
            case "POST problems/PROBLEM/repairs" -> "{\"changes\": [{\"kind\": \"add-room\"}]}";
            case "POST problems/PROBLEM/replan" -> "{\"schedule\": []}";
            default -> "";
        };
        return caller.call(parts[0], parts[1], body).join();
    }
}
