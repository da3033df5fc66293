package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

/**
 * Forces a defence in at a random start, and puts back whatever stood in its way. When the defence was unscheduled, this
 * either raises the count or varies which defence is left out.
 *
 * @param unscheduled whether it takes an unscheduled defence, or a scheduled one
 */
record Intrude(boolean unscheduled) implements Move {
    @Override
    public boolean attempt(Workbench bench) {
        Timetable timetable = bench.timetable;
        int defence = unscheduled ? anyUnscheduled(bench) : bench.anyDefence();
        if (defence == NONE) {
            return false;
        }
        if (!unscheduled) {
            timetable.unschedule(defence);
        } else if (bench.placer.place(defence)) {
            return true;
        }
        int[][] starts = bench.tables.starts[defence];
        int start = bench.dice.oneOf(starts[bench.dice.below(starts.length)]);
        for (int member : bench.tables.fixedMembers[defence]) {
            bench.release(member, start, start + bench.instance.length(defence));
        }
        if (!bench.makeRoom(defence, start)) {
            return false;
        }
        bench.placer.hold(defence, start);
        for (int seat : bench.tables.openSeats[defence]) {
            if (!bench.placer.fill(seat, NONE) && !poach(bench, defence, seat)) {
                return false;
            }
        }
        return bench.putBack(unscheduled ? 1 : 0);
    }

    private static int anyUnscheduled(Workbench bench) {
        int count = 0;
        for (int defence : bench.tables.viable) {
            if (!bench.timetable.isScheduled(defence)) {
                bench.found[count++] = defence;
            }
        }
        return count == 0 ? NONE : bench.found[bench.dice.below(count)];
    }

    /** Takes a member for the seat from another defence. */
    private static boolean poach(Workbench bench, int defence, int seat) {
        int start = bench.timetable.starts[defence];
        int length = bench.instance.length(defence);
        int[] eligible = bench.instance.eligible(seat);
        int first = bench.dice.below(eligible.length);
        for (int i = 0; i < eligible.length; i++) {
            int member = eligible[(first + i) % eligible.length];
            if (bench.tables.canAttend(member, defence, start) && !sitsOn(bench, defence, member)) {
                bench.release(member, start, start + length);
                bench.timetable.seat(seat, member);
                return true;
            }
        }
        return false;
    }

    private static boolean sitsOn(Workbench bench, int defence, int member) {
        for (int seat = bench.instance.firstSeat(defence); seat < bench.instance.endSeat(defence); seat++) {
            if (bench.timetable.members[seat] == member) {
                return true;
            }
        }
        return false;
    }
}
