package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

/** Lifts a few related defences out and puts each back at its cheapest place. */
record Rebuild(Relation relation, int least, int most) implements Move {
    enum Relation {
        /** They hang together through shared members. */
        MEMBERS,
        /** They are held on one day. */
        DAY,
        /** They are held at about one time, either that of the first or one to which it could move. */
        TIME
    }

    @Override
    public boolean attempt(Workbench bench) {
        int size = least + bench.dice.below(most - least + 1);
        int defence = bench.anyDefence();
        switch (relation) {
            case MEMBERS -> liftChain(bench, defence, size);
            case DAY -> {
                int day = bench.timetable.day(defence);
                bench.liftSome(bench.tables.slots.firstOf(day), bench.tables.slots.endOf(day), size);
            }
            case TIME -> {
                int[][] starts = bench.tables.starts[defence];
                int start = bench.dice.oneOf(starts[bench.dice.below(starts.length)]);
                int reach = bench.instance.length(defence);
                bench.lift(defence);
                bench.liftSome(Math.max(0, start - reach + 1), start + reach, size - 1);
            }
        }
        return bench.putBack(0);
    }

    private static void liftChain(Workbench bench, int first, int size) {
        int defence = first;
        for (int i = 0; i < size && defence != NONE; i++) {
            int member = bench.anyMember(defence);
            int other = bench.anyMember(defence);
            bench.lift(defence);
            defence = bench.anyDefenceOf(member);
            if (defence == NONE) {
                defence = bench.anyDefenceOf(other);
            }
        }
    }
}
