package dev.viva.schedule.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.viva.core.instance.Instance;
import dev.viva.core.json.Json;
import dev.viva.core.message.AnnealingSettings;
import dev.viva.core.message.Report;
import dev.viva.core.message.Task;
import dev.viva.core.pareto.Dominance;
import dev.viva.core.rules.Verifier;
import dev.viva.core.scoring.Scorer;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import dev.viva.schedule.cpsat.Budget;
import dev.viva.testkit.Departments;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AnnealTaskTest {
    private final Instance instance = new Instance(Departments.generate(1, 25, 20));

    @Test
    void answersWithValidSchedulesThatTheSearchDoesNotHaveAndOffersNoneToTheFront() {
        Schedule start = solve(task(null, 0, List.of()), false).witnesses().get(0);
        long[] known = costs(start);

        TaskResult result =
                solve(task(start, 2000, List.of(Arrays.stream(known).boxed().toList())), false);

        assertThat(result.outcome()).isEqualTo(Report.Outcome.COMPLETE);
        assertThat(result.candidates()).isEmpty();
        assertThat(result.witnesses())
                .hasSize(8)
                .allMatch(found -> Verifier.violations(instance, found).isEmpty())
                .noneMatch(found -> Dominance.covers(known, costs(found)));
    }

    @Test
    void stopsWhenItIsCancelled() {
        assertThat(solve(task(null, Integer.MAX_VALUE, List.of()), true).outcome())
                .isEqualTo(Report.Outcome.PARTIAL);
    }

    @Test
    void refusesAStartThatBreaksARule() {
        Draft draft = solve(task(null, 0, List.of()), false).witnesses().get(0).unpack();
        draft.starts[1] = draft.starts[0];
        draft.rooms[1] = draft.rooms[0];

        assertThatThrownBy(() -> solve(task(draft.pack(), 10, List.of()), false))
                .isInstanceOf(InvalidTaskException.class);
    }

    private static Task task(Schedule start, int steps, List<List<Long>> front) {
        AnnealingSettings settings = new AnnealingSettings(
                List.of(1.0, 1.0, 1.0, 1.0), 1, 0.1, AnnealingSettings.Guidance.NONE, List.of(), steps, 3, 1);
        return new Task.Anneal(List.of(new Task.Annealing(start, null, settings)), start == null ? 0 : 20, front, 8);
    }

    private TaskResult solve(Task task, boolean cancelled) {
        Budget budget = new Budget(Duration.ofHours(1), false, 1, 1, () -> cancelled);
        return Tasks.solve(instance, Json.read(Json.bytes(task), Task.class), budget, found -> {});
    }

    private long[] costs(Schedule schedule) {
        return Scorer.score(instance, schedule).costs(instance.objectives());
    }
}
