package dev.viva.schedule.task;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.Task;
import dev.viva.core.solution.Schedule;
import dev.viva.schedule.cpsat.CpSat;
import dev.viva.schedule.epsilon.Axis;
import dev.viva.schedule.epsilon.EpsilonConstraint;
import dev.viva.schedule.model.Scope;
import java.util.Collections;
import java.util.stream.IntStream;

/** The front of one configuration's timetables. */
final class Timetables {
    private Timetables() {}

    static Result solve(Instance instance, Task.Timetables task, CpSat cpSat) {
        Schedule configuration = task.configuration();
        Frontier frontier = new Frontier(
                Scope.of(instance, configuration), committees(instance, configuration), cpSat, found -> {});
        int objectives = frontier.objectives().size();
        if (task.witnessed()) {
            // First, because the witness is what users are looking at, and the sweep may not finish.
            frontier.startFrom(configuration);
            frontier.settle(configuration);
        }
        if (objectives > 1) {
            EpsilonConstraint.sweep(
                    Collections.nCopies(objectives - 1, Axis.EVERY_VALUE),
                    bounds -> frontier.minimise(0, bounds, cpSat.secondsLeft()));
        } else if (!task.witnessed()) {
            frontier.minimise(0, Axis.open(objectives), cpSat.secondsLeft());
        }
        return frontier.result();
    }

    private static int committees(Instance instance, Schedule configuration) {
        int[] members = configuration.unpack().members;
        return (int) IntStream.range(0, instance.defenceCount())
                .filter(defence -> members[instance.firstSeat(defence)] != Instance.NONE)
                .count();
    }
}
