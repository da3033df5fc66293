package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Takes whole committees, with their times, from a second parent: those of one member, then some of the defences that they
 * displace. The rest of those are put back greedily. As a move, each such gift is judged on its own, so the child keeps
 * the good ones only.
 */
final class Crossover implements Move {
    private static final int MOST = 8;

    private @Nullable Witness donor;

    void setDonor(@Nullable Witness donor) {
        this.donor = donor;
    }

    @Override
    public boolean attempt(Workbench bench) {
        Witness from = donor;
        int defence = bench.anyDefence();
        if (from == null || from.starts[defence] == NONE || isAlike(bench, from, defence)) {
            return false;
        }
        Instance instance = bench.instance;
        int first = instance.firstSeat(defence);
        int seat = first + bench.dice.below(instance.endSeat(defence) - first);
        int member = bench.dice.oneIn(2) ? from.members[seat] : bench.timetable.members[seat];
        bench.lift(defence);
        for (int other = 0; other < from.members.length && bench.liftedCount() < MOST; other++) {
            if ((from.members[other] == member || bench.timetable.members[other] == member)
                    && !isAlike(bench, from, bench.tables.defenceOf[other])) {
                bench.lift(bench.tables.defenceOf[other]);
            }
        }
        int gifts = bench.liftedCount() + bench.dice.below(MOST);
        for (int i = 0; i < Math.min(gifts, bench.liftedCount()); i++) {
            if (!adopt(bench, from, bench.lifted(i))) {
                return false;
            }
        }
        return bench.putBack(0);
    }

    private static boolean isAlike(Workbench bench, Witness from, int defence) {
        for (int seat = bench.instance.firstSeat(defence); seat < bench.instance.endSeat(defence); seat++) {
            if (from.members[seat] != bench.timetable.members[seat]) {
                return false;
            }
        }
        return from.starts[defence] == bench.timetable.starts[defence];
    }

    private static boolean adopt(Workbench bench, Witness from, int defence) {
        int start = from.starts[defence];
        if (start == NONE || bench.timetable.isScheduled(defence)) {
            return true;
        }
        for (int seat = bench.instance.firstSeat(defence); seat < bench.instance.endSeat(defence); seat++) {
            bench.release(from.members[seat], start, start + bench.instance.length(defence));
        }
        if (!bench.makeRoom(defence, start)) {
            return false;
        }
        bench.placer.hold(defence, start);
        for (int seat : bench.tables.openSeats[defence]) {
            bench.timetable.seat(seat, from.members[seat]);
        }
        return true;
    }
}
