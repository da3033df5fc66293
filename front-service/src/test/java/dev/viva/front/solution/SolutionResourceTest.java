package dev.viva.front.solution;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.viva.api.front.Front;
import dev.viva.api.front.Point;
import dev.viva.core.json.Json;
import dev.viva.core.solution.Placements;
import dev.viva.core.solution.Solution;
import dev.viva.front.rig.Caller;
import dev.viva.front.rig.Ladder;
import dev.viva.front.rig.ServiceTest;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SolutionResourceTest extends ServiceTest {
    @Test
    void anEmptyFrontRecommendsNothing() {
        UUID run = start();

        assertThat(front(run)).isEqualTo(new Front<>(List.of(), null, Map.of()));
        assertThat(whole(run).solutions()).isEmpty();
    }

    @Test
    void theFrontNamesItsHighlightsAndStreamsItsSchedules() {
        UUID run = start();
        deliver(run, Ladder.rungs(0, 39));

        Front<Solution> whole = whole(run);

        assertThat(whole.recommended()).isEqualTo(Ladder.rung(19).id());
        assertThat(whole.best())
                .isEqualTo(Map.of(
                        "suitability",
                        Ladder.rung(38).id(),
                        "preferences",
                        Ladder.rung(0).id()));
        List<Point> points = whole.solutions().stream()
                .map(solution -> new Point(solution.id(), solution.proven(), solution.objectives()))
                .toList();
        assertThat(front(run)).isEqualTo(new Front<>(points, whole.recommended(), whole.best()));
        assertThat(Placements.toSchedule(
                        Ladder.INSTANCE, whole.solutions().get(0).schedule()))
                .isEqualTo(Ladder.rung(38));
        assertThat(user.get("runs/" + run + "/front?schedules=true").header("Transfer-Encoding"))
                .isEqualTo("chunked");
        user.get("runs/" + run + "/front?schedules=yes").error(400);
    }

    @Test
    void anOpenedSolutionOutlivesItsPlaceOnTheFront() {
        UUID run = start();
        deliver(run, Ladder.unproven(Ladder.early(1)), Ladder.unproven(Ladder.early(5)));
        Solution opened = open(run, Ladder.early(1).id()).as(Solution.class);

        deliver(run, Ladder.rungs(0, 9));

        assertThat(ids(run)).doesNotContain(opened.id());
        assertThat(open(run, opened.id()).as(Solution.class)).isEqualTo(opened);
        open(run, Ladder.early(5).id()).error(404);
    }

    @Test
    void anOpenedSolutionLearnsOfItsProof() {
        UUID run = start();
        deliver(run, Ladder.unproven(Ladder.rung(1)));
        assertThat(open(run, Ladder.rung(1).id()).as(Solution.class).proven()).isFalse();

        deliver(run, Ladder.proven(Ladder.rung(1)));

        assertThat(open(run, Ladder.rung(1).id()).as(Solution.class).proven()).isTrue();
    }

    private Caller.Answer open(UUID run, String id) {
        return user.get("runs/" + run + "/solutions/" + id);
    }

    private Front<Solution> whole(UUID run) {
        return Json.MAPPER.convertValue(
                user.get("runs/" + run + "/front?schedules=true").as(JsonNode.class), new TypeReference<>() {});
    }
}
