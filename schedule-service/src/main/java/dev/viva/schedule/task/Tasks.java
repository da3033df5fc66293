package dev.viva.schedule.task;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.Candidate;
import dev.viva.core.message.Task;
import dev.viva.core.scoring.Scorer;
import dev.viva.schedule.cpsat.Budget;
import dev.viva.schedule.cpsat.CpSat;
import dev.viva.schedule.model.ModelTooLargeException;
import dev.viva.schedule.model.Scope;
import java.util.function.Consumer;

/** Does any task. */
public final class Tasks {
    private Tasks() {}

    /**
     * Solves until the task is done or the budget is used.
     *
     * @param onFound hears of the monolithic method's schedules as they come; the result holds them too
     * @throws InvalidTaskException if the task does not fit the problem
     */
    public static Result solve(Instance instance, Task task, Budget budget, Consumer<Candidate> onFound) {
        TaskChecks.check(instance, task);
        try {
            return withEvidentBound(instance, dispatch(instance, task, new CpSat(budget), onFound));
        } catch (ModelTooLargeException e) {
            return Result.GIVEN_UP;
        }
    }

    private static Result dispatch(Instance instance, Task task, CpSat cpSat, Consumer<Candidate> onFound) {
        if (task instanceof Task.Timetables timetables) {
            return Timetables.solve(instance, timetables, cpSat);
        }
        if (task instanceof Task.GreatestCount count) {
            return GreatestCount.solve(instance, count.witness(), cpSat);
        }
        if (task instanceof Task.Payoff payoff) {
            return WholeModel.payoff(instance, payoff, cpSat);
        }
        return WholeModel.monolithic(instance, (Task.Monolithic) task, cpSat, onFound);
    }

    /** A schedule that holds every defence that could be held alone shows that its count is the greatest. */
    private static Result withEvidentBound(Instance instance, Result result) {
        if (result.countBound() != null || result.candidates().isEmpty()) {
            return result;
        }
        int count =
                Scorer.score(instance, result.candidates().get(0).schedule()).scheduled();
        boolean greatest = count == instance.defenceCount()
                || count == Scope.allCommittees(instance).placeable();
        return greatest ? new Result(result.outcome(), result.candidates(), count, result.solves()) : result;
    }
}
