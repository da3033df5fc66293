package dev.viva.committee.annealing;

import dev.viva.core.pareto.Dominance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees every valid state of one annealing, and keeps those that nothing known covers. */
final class Lookout {
    private final Findings known;
    private final Findings fresh;
    private final long[] costs;
    /** Successive states are alike, so these reject most of them without a look at an archive. */
    private final @Nullable Witness[] lastCovers = new Witness[4];

    private int oldestCover;

    Lookout(Findings known, int objectives) {
        this.known = known;
        fresh = new Findings(objectives);
        costs = new long[objectives];
    }

    void see(Timetable timetable) {
        int count = timetable.scheduled();
        if (count < known.scheduled() || count < fresh.scheduled()) {
            return;
        }
        timetable.costs(costs);
        for (Witness cover : lastCovers) {
            if (cover != null && cover.scheduled() == count && Dominance.covers(cover.costs(), costs)) {
                return;
            }
        }
        Witness cover = known.coverOf(count, costs);
        if (cover == null) {
            cover = fresh.coverOf(count, costs);
        }
        if (cover == null) {
            cover = timetable.witness();
            fresh.add(cover);
        }
        lastCovers[oldestCover] = cover;
        oldestCover = (oldestCover + 1) % lastCovers.length;
    }

    List<Witness> found() {
        return fresh.all();
    }
}
