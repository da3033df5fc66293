package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import java.util.Arrays;

/** One thread's timetable, and what the moves share: finding related defences, lifting them out and putting them back. */
final class Workbench {
    final Tables tables;
    final Instance instance;
    final Timetable timetable;
    final Prices prices;
    final Placer placer;
    final Dice dice = new Dice();
    /** What the last query found. */
    final int[] found;

    private int[] lifted = new int[16];
    private int liftedCount;

    Workbench(Tables tables) {
        this.tables = tables;
        instance = tables.instance;
        timetable = new Timetable(tables);
        prices = new Prices(tables, timetable.diaries);
        placer = new Placer(tables, timetable, prices, dice);
        found = new int[instance.seatCount()];
    }

    /** A random scheduled defence. There must be one. */
    int anyDefence() {
        int defence = dice.oneOf(tables.viable);
        while (!timetable.isScheduled(defence)) {
            defence = dice.oneOf(tables.viable);
        }
        return defence;
    }

    /** A random member of a scheduled defence. */
    int anyMember(int defence) {
        int first = instance.firstSeat(defence);
        return timetable.members[first + dice.below(instance.endSeat(defence) - first)];
    }

    /** Finds the member's seats on the day, or on all days for {@link Instance#NONE}, and returns how many they are. */
    int findSeats(int member, int day) {
        int wanted = day == NONE ? timetable.diaries.load(member) : timetable.diaries.load(member, day);
        int count = 0;
        for (int i = 0; count < wanted; i++) {
            int seat = timetable.seatOf(member, i);
            if (day == NONE || timetable.day(tables.defenceOf[seat]) == day) {
                found[count++] = seat;
            }
        }
        return count;
    }

    /** Finds the defences that start from {@code from} up to {@code to}, and returns how many they are. */
    int findDefences(int from, int to) {
        int count = 0;
        int[] starts = timetable.starts;
        for (int defence = 0; defence < starts.length; defence++) {
            found[count] = defence;
            count += starts[defence] >= from && starts[defence] < to ? 1 : 0;
        }
        return count;
    }

    /** A random defence of the member, or {@link Instance#NONE}. */
    int anyDefenceOf(int member) {
        int load = timetable.diaries.load(member);
        return load == 0 ? NONE : tables.defenceOf[timetable.seatOf(member, dice.below(load))];
    }

    /** Takes a defence out, if it is in, until {@link #putBack}. */
    void lift(int defence) {
        if (defence != NONE && timetable.isScheduled(defence)) {
            timetable.unschedule(defence);
            if (liftedCount == lifted.length) {
                lifted = Arrays.copyOf(lifted, 2 * liftedCount);
            }
            lifted[liftedCount++] = defence;
        }
    }

    /** Lifts up to {@code most} random defences that start from {@code from} up to {@code to}. */
    void liftSome(int from, int to, int most) {
        int count = findDefences(from, to);
        for (int i = 0; i < most && count > 0; i++) {
            int pick = dice.below(count);
            lift(found[pick]);
            found[pick] = found[--count];
        }
    }

    /** Lifts whatever keeps an available member from one more defence at the time: a clash, or a cap. */
    void release(int member, int start, int end) {
        Diaries diaries = timetable.diaries;
        int day = tables.slots.dayOf(start);
        if (!diaries.isFree(member, start, end)) {
            for (int i = findSeats(member, day) - 1; i >= 0; i--) {
                if (timetable.overlaps(tables.defenceOf[found[i]], start, end)) {
                    lift(tables.defenceOf[found[i]]);
                }
            }
        }
        if (diaries.load(member, day) == tables.maxPerDay[member]) {
            lift(tables.defenceOf[found[dice.below(findSeats(member, day))]]);
        }
        if (diaries.load(member) == tables.maxDefences[member]) {
            lift(anyDefenceOf(member));
        }
    }

    /** Lifts defences that are held at the time until the given one has a room. */
    boolean makeRoom(int defence, int start) {
        if (placer.hasRoom(defence, start)) {
            return true;
        }
        int end = start + instance.length(defence);
        int count = findDefences(tables.slots.firstOf(tables.slots.dayOf(start)), end);
        dice.shuffle(found, count);
        for (int i = 0; i < count; i++) {
            if (timetable.overlaps(found[i], start, end) && tables.rooms.allows(defence, timetable.kinds[found[i]])) {
                lift(found[i]);
                if (placer.hasRoom(defence, start)) {
                    return true;
                }
            }
        }
        return false;
    }

    int liftedCount() {
        return liftedCount;
    }

    int lifted(int index) {
        return lifted[index];
    }

    /**
     * Places the lifted defences that are still out, in random order.
     *
     * @param spare how many of them may find no place
     */
    boolean putBack(int spare) {
        int count = liftedCount;
        int left = spare;
        liftedCount = 0;
        dice.shuffle(lifted, count);
        for (int i = 0; i < count && left >= 0; i++) {
            if (!timetable.isScheduled(lifted[i]) && !placer.place(lifted[i])) {
                left--;
            }
        }
        return left >= 0;
    }

    /** Takes back the move at hand. */
    void undo() {
        liftedCount = 0;
        timetable.undo();
    }
}
