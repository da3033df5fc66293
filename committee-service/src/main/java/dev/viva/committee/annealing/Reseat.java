package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

/** Gives a seat to another member, who may in turn give up a seat of their own, and so on. No defence moves. */
record Reseat(int links) implements Move {
    @Override
    public boolean attempt(Workbench bench) {
        Timetable timetable = bench.timetable;
        int seat = bench.dice.oneOf(bench.tables.allOpenSeats);
        for (int link = 0; link < links; link++) {
            int leaving = timetable.members[seat];
            if (leaving == NONE || bench.instance.eligible(seat).length == 1) {
                return link > 0;
            }
            timetable.seat(seat, NONE);
            if (!bench.placer.fill(seat, leaving)) {
                return false;
            }
            int member = timetable.members[seat];
            int earlierSeats = timetable.diaries.load(member) - 1;
            if (earlierSeats == 0) {
                break;
            }
            seat = timetable.seatOf(member, bench.dice.below(earlierSeats));
        }
        return true;
    }
}
