package dev.viva.front.solution;

import dev.viva.core.instance.Instance;
import dev.viva.core.scoring.Scorer;
import dev.viva.core.solution.Schedule;
import dev.viva.core.solution.Solution;
import dev.viva.front.archive.FrontRows;
import dev.viva.front.problem.Snapshot;
import java.util.List;
import java.util.Map;

/**
 * A solution as users see it.
 *
 * @param id the id under which it was found or made; tidying its rooms does not change it
 * @param schedule with the rooms that users are shown
 */
public record Opened(Snapshot problem, String id, Schedule schedule, boolean proven) {
    static Opened tidied(Snapshot problem, FrontRows.Whole found) {
        return new Opened(
                problem,
                found.standing().id(),
                found.schedule(),
                found.standing().proven());
    }

    public Solution spelt() {
        Instance instance = problem.instance();
        Map<String, Long> objectives = Scorer.score(instance, schedule).byKey(instance.objectives());
        Solution bare = Solution.of(instance, schedule, objectives, proven);
        return new Solution(id, proven, objectives, bare.schedule(), bare.unscheduled(), List.of());
    }
}
