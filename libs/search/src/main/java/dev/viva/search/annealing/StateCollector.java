package dev.viva.search.annealing;

import dev.viva.core.pareto.Dominance;
import dev.viva.core.problem.Problem;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.objectives.Totals;
import dev.viva.search.state.Timetable;
import dev.viva.search.state.Witness;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sees every valid state of one annealing, and keeps those that nothing known covers. */
final class StateCollector {
    private final Timetable timetable;
    private final Totals totals;
    private final WitnessArchive known;
    private final WitnessArchive fresh;
    private final long[] costs;
    /** Successive states are alike, so these reject most of them without a look at an archive. */
    private final @Nullable Witness[] lastCovers = new Witness[4];

    private int oldestCover;

    StateCollector(WitnessArchive known, Timetable timetable, Totals totals, Problem problem) {
        this.timetable = timetable;
        this.totals = totals;
        this.known = known;
        fresh = new WitnessArchive(problem);
        costs = new long[problem.objectives().size()];
    }

    void see() {
        int count = timetable.scheduled();
        if (count < known.scheduled() || count < fresh.scheduled()) {
            return;
        }
        totals.costs(costs);
        int disturbed = totals.disturbed();
        for (Witness cover : lastCovers) {
            if (cover != null
                    && cover.scheduled() == count
                    && cover.disturbed() <= disturbed
                    && Dominance.covers(cover.costs(), costs)) {
                return;
            }
        }
        Witness cover = known.coverOf(count, costs, disturbed);
        if (cover == null) {
            cover = fresh.coverOf(count, costs, disturbed);
        }
        if (cover == null) {
            cover = timetable.witness(costs, totals.disturbed());
            fresh.add(cover);
        }
        lastCovers[oldestCover] = cover;
        oldestCover = (oldestCover + 1) % lastCovers.length;
    }

    /** The best state for the direction, known or seen. There must have been one. */
    Witness best(double[] direction) {
        return Stream.of(fresh, known)
                .filter(archive -> archive.size() > 0)
                .map(archive -> archive.least(direction))
                .min(Comparator.comparingInt((Witness state) -> -state.scheduled())
                        .thenComparingDouble(state -> state.weighed(direction)))
                .orElseThrow();
    }

    Witness current() {
        totals.costs(costs);
        return timetable.witness(costs, totals.disturbed());
    }

    List<Witness> found() {
        return fresh.all();
    }
}
