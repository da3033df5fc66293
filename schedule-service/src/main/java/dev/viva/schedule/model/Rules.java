package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolverResponse;
import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Every hard rule over a scope, and the way back from a solution to a schedule. */
record Rules(Instance instance, Formula formula, Times times, Rooms rooms, Seats seats) {
    static Rules over(Scope scope) {
        return filling(scope, seat -> true);
    }

    static Rules filling(Scope scope, IntPredicate seats) {
        Formula formula = new Formula();
        Times times = new Times(scope, formula);
        return new Rules(
                scope.instance(),
                formula,
                times,
                new Rooms(scope.instance(), formula, times),
                new Seats(scope, formula, times, seats));
    }

    Schedule read(CpSolverResponse response) {
        Predicate<BoolVar> holds = variable -> response.getSolution(variable.getIndex()) == 1;
        Draft draft = Draft.empty(instance);
        times.read(holds, draft);
        rooms.read(holds, draft);
        seats.read(holds, draft);
        return draft.pack();
    }
}
