package dev.viva.front.solution;

import dev.viva.advice.room.Rooms;
import dev.viva.core.instance.Instance;
import dev.viva.core.json.Digest;
import dev.viva.core.scoring.Scorer;
import dev.viva.core.solution.Schedule;
import dev.viva.core.solution.Solution;
import dev.viva.front.archive.FrontRows;
import dev.viva.front.problem.Snapshot;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * A solution as users see it.
 *
 * @param id the id under which it was found or made; tidying its rooms does not change it
 * @param schedule with the rooms that users are shown
 */
public record Opened(Snapshot problem, String id, Schedule schedule, boolean proven) {
    private static final int ID_BYTES = 8;

    static Opened tidied(Snapshot problem, FrontRows.Whole found) {
        return new Opened(
                problem,
                found.standing().id(),
                Rooms.tidy(problem.instance(), found.schedule()),
                found.standing().proven());
    }

    /** Its id is not the schedule's own, under which the front might hold it and show it with other rooms. */
    static Opened edited(Snapshot problem, Schedule schedule) {
        byte[] name = ("edited " + schedule.id()).getBytes(StandardCharsets.UTF_8);
        return new Opened(problem, Digest.of(name, ID_BYTES), schedule, false);
    }

    Instance instance() {
        return problem.instance();
    }

    /** Spelt out, but without the reasons for what it leaves out. */
    public Solution bare() {
        Map<String, Long> objectives =
                Scorer.score(instance(), schedule).byKey(instance().objectives());
        Solution spelt = Solution.of(instance(), schedule, objectives, proven);
        return new Solution(id, proven, objectives, spelt.schedule(), spelt.unscheduled(), List.of());
    }

    Solution explained() {
        return bare().withReasons(problem.explainer().reasons(schedule));
    }
}
