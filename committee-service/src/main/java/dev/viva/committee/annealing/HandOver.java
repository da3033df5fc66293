package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

/**
 * Hands a member's seats of one day to a colleague. No defence moves.
 *
 * @param inExchange whether the member takes over one of the colleague's days in return
 */
record HandOver(boolean inExchange) implements Move {
    @Override
    public boolean attempt(Workbench bench) {
        Timetable timetable = bench.timetable;
        int seat = bench.dice.oneOf(bench.tables.allOpenSeats);
        int member = timetable.members[seat];
        if (member == NONE) {
            return false;
        }
        timetable.seat(seat, NONE);
        int colleague = bench.dice.oneOf(bench.instance.eligible(seat));
        int theirs = inExchange ? bench.anyDefenceOf(colleague) : NONE;
        if (colleague != member && timetable.canSeat(seat, colleague)) {
            timetable.seat(seat, colleague);
        } else if (bench.placer.fill(seat, member)) {
            colleague = timetable.members[seat];
            theirs = inExchange ? bench.anyDefenceOf(colleague) : NONE;
        } else {
            return false;
        }
        int day = timetable.day(bench.tables.defenceOf[seat]);
        return pass(bench, member, day, colleague)
                && (theirs == NONE
                        || timetable.day(theirs) == day
                        || pass(bench, colleague, timetable.day(theirs), member));
    }

    /** A seat that the heir cannot take goes to the cheapest member who can, which may be the one who had it. */
    private static boolean pass(Workbench bench, int member, int day, int heir) {
        int count = bench.findSeats(member, day);
        for (int i = 0; i < count; i++) {
            int seat = bench.found[i];
            bench.timetable.seat(seat, NONE);
            if (bench.timetable.canSeat(seat, heir)) {
                bench.timetable.seat(seat, heir);
            } else if (!bench.placer.fill(seat, member) && !bench.placer.fill(seat, NONE)) {
                return false;
            }
        }
        return true;
    }
}
