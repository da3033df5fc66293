package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

/**
 * Lifts all that a member has on one day, which no single step would find worth while.
 *
 * @param makesSpace whether it also lifts defences on another of the member's days, so that the two can change places
 */
record EmptyDay(boolean makesSpace) implements Move {
    @Override
    public boolean attempt(Workbench bench) {
        int defence = bench.anyDefence();
        int member = bench.anyMember(defence);
        int day = bench.timetable.day(defence);
        int otherDay = bench.timetable.day(bench.anyDefenceOf(member));
        if (bench.timetable.diaries.load(member, otherDay) < bench.timetable.diaries.load(member, day)) {
            int lighter = otherDay;
            otherDay = day;
            day = lighter;
        }
        int count = bench.findSeats(member, day);
        for (int i = 0; i < count; i++) {
            bench.lift(bench.tables.defenceOf[bench.found[i]]);
        }
        int kept = makesSpace ? bench.anyDefenceOf(member) : NONE;
        if (kept != NONE) {
            int target = bench.timetable.day(kept);
            bench.liftSome(bench.tables.slots.firstOf(target), bench.tables.slots.endOf(target), count);
        }
        // Left to themselves, most would go back to the holes that they left.
        bench.timetable.diaries.bar(member, day);
        boolean fits = bench.putBack(0);
        bench.timetable.diaries.unbar();
        return fits;
    }
}
