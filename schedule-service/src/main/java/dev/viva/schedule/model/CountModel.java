package dev.viva.schedule.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.LinearExpr;
import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** As many defences as fit. */
public final class CountModel {
    private final Rules rules;

    private CountModel(Rules rules) {
        this.rules = rules;
    }

    public static CountModel exact(Scope scope) {
        return new CountModel(Rules.over(scope));
    }

    /**
     * A far smaller model that names nobody for the open seats, and only counts how many of each pool are free. Its optimum
     * bounds the exact one; its solutions are not schedules.
     */
    public static CountModel relaxed(Scope scope) {
        Instance instance = scope.instance();
        Rules rules = Rules.filling(scope, seat -> !scope.isOpen(seat));
        Map<List<Integer>, List<Booking>> byPool = new LinkedHashMap<>();
        for (int defence = 0; defence < instance.defenceCount(); defence++) {
            for (int seat = instance.firstSeat(defence); seat < instance.endSeat(defence); seat++) {
                if (scope.isOpen(seat)) {
                    byPool.computeIfAbsent(
                                    Arrays.stream(instance.eligible(seat))
                                            .boxed()
                                            .toList(),
                                    unused -> new ArrayList<>())
                            .addAll(rules.times().of(defence));
                }
            }
        }
        byPool.forEach((pool, demands) -> limitToPool(scope, rules.formula(), pool, demands));
        return new CountModel(rules);
    }

    /** The model that maximises the count, up to a known bound, starting from a valid schedule. */
    public CpModel maximising(int bound, Schedule witness) {
        CpModel model = rules.formula().copy();
        LinearExpr count = LinearExpr.sum(rules.times().held().toArray(BoolVar[]::new));
        model.addLessOrEqual(count, bound);
        model.maximize(count);
        rules.formula().hint(model, witness.unpack());
        return model;
    }

    public Schedule read(CpSolverResponse response) {
        return rules.read(response);
    }

    private static void limitToPool(Scope scope, Formula formula, List<Integer> pool, List<Booking> demands) {
        for (List<Booking> together : Booking.overlaps(demands)) {
            int slot = together.stream().mapToInt(Booking::start).max().orElseThrow();
            long free = pool.stream()
                    .filter(member -> scope.canSit(member, slot, 1))
                    .count();
            formula.atMost((int) free, Booking.variables(together));
        }
        long seats = pool.stream().mapToLong(scope.instance()::maxDefences).sum();
        formula.atMost((int) Math.min(seats, Integer.MAX_VALUE), Booking.variables(demands));
    }
}
