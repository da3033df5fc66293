package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import dev.viva.core.solution.Draft;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** When each defence is held: one variable for each start that its scope leaves it. */
final class Times {
    private final List<List<Booking>> byDefence = new ArrayList<>();
    private final List<BoolVar> held = new ArrayList<>();

    Times(Scope scope, Formula formula) {
        for (int defence = 0; defence < scope.instance().defenceCount(); defence++) {
            byDefence.add(choose(scope, formula, defence));
        }
    }

    List<Booking> of(int defence) {
        return byDefence.get(defence);
    }

    List<Booking> all() {
        return byDefence.stream().flatMap(List::stream).toList();
    }

    /** For each defence that can be held, whether it is. */
    List<BoolVar> held() {
        return held;
    }

    void read(Predicate<BoolVar> holds, Draft draft) {
        for (Booking time : all()) {
            if (holds.test(time.made())) {
                draft.starts[time.defence()] = time.start();
            }
        }
    }

    private List<Booking> choose(Scope scope, Formula formula, int defence) {
        List<Booking> times = new ArrayList<>();
        for (int start : scope.starts(defence)) {
            BoolVar startsThen = formula.variable(example -> example.draft.starts[defence] == start);
            times.add(new Booking(defence, start, start + scope.instance().length(defence), startsThen));
        }
        if (!times.isEmpty()) {
            BoolVar isHeld = formula.variable(example -> example.draft.isScheduled(defence));
            formula.oneIf(isHeld, Booking.variables(times));
            held.add(isHeld);
        }
        return times;
    }
}
