package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import dev.viva.core.instance.Instance;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The open slots of one member's day that have a defence before them and after them, and none in them. */
final class IdleSlots {
    private IdleSlots() {}

    static List<BoolVar> of(Instance instance, Formula formula, List<Booking> day) {
        int from = day.stream().mapToInt(Booking::start).min().orElseThrow();
        int to = day.stream().mapToInt(Booking::end).max().orElseThrow();
        List<List<BoolVar>> busy = IntStream.range(from, to)
                .filter(slot -> !instance.isClosed(slot))
                .mapToObj(slot -> Booking.variables(day.stream()
                        .filter(booking -> booking.start() <= slot && slot < booking.end())
                        .toList()))
                .toList();
        List<BoolVar> arrived = busySoFar(formula, busy);
        List<BoolVar> staying = reversed(busySoFar(formula, reversed(busy)));
        List<BoolVar> idle = new ArrayList<>();
        for (int slot = 1; slot < busy.size() - 1; slot++) {
            BoolVar before = arrived.get(slot - 1);
            BoolVar after = staying.get(slot + 1);
            List<BoolVar> now = busy.get(slot);
            BoolVar waits = formula.variable(
                    example -> example.holds(before) && example.holds(after) && example.count(now) == 0);
            formula.anyOf(Formula.with(now, before.not(), after.not(), waits));
            idle.add(waits);
        }
        return idle;
    }

    /** For each slot, whether the member is busy in it or in one before it in the list. */
    private static List<BoolVar> busySoFar(Formula formula, List<List<BoolVar>> busy) {
        List<BoolVar> soFar = new ArrayList<>();
        for (List<BoolVar> now : busy) {
            List<BoolVar> earlier = soFar.isEmpty() ? List.of() : List.of(soFar.get(soFar.size() - 1));
            BoolVar reached = formula.variable(example -> example.count(now) + example.count(earlier) > 0);
            formula.anyImplies(now, reached);
            formula.anyImplies(earlier, reached);
            soFar.add(reached);
        }
        return soFar;
    }

    private static <T> List<T> reversed(List<T> list) {
        List<T> copy = new ArrayList<>(list);
        Collections.reverse(copy);
        return copy;
    }
}
