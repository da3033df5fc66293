package dev.viva.committee.annealing;

import dev.viva.core.instance.Instance;
import dev.viva.core.problem.Limits;
import dev.viva.core.problem.Objective;
import java.util.Arrays;

/** When each member is booked, and the objectives that follow from that alone. */
final class Diaries {
    /** By a member's load on a day: a concave price, in thousandths. See {@link Weights#scatter}. */
    static final int[] SCATTER = new int[Limits.DEFENCES + 2];

    static {
        Arrays.setAll(SCATTER, load -> (int) Math.round(1000 * Math.sqrt(load)));
    }

    private final Tables tables;
    private final int words;
    private final int memberCount;
    private final boolean tracksGaps;
    /** By slot, the set of members who are available and not booked. */
    private final long[] free;
    /** By day, the set of members who have a defence. */
    private final long[] attending;

    private final int[] load;
    private final int[] dayCount;
    // These three are by day and member.
    private final int[] dayLoad;
    private final int[] arrival;
    private final int[] departure;

    private int barred = Instance.NONE;

    long workload;
    long preferences;
    long days;
    long gaps;
    long scatter;

    Diaries(Tables tables) {
        this.tables = tables;
        words = tables.words;
        memberCount = tables.instance.memberCount();
        tracksGaps = tables.instance.objectives().contains(Objective.GAPS);
        free = tables.available.clone();
        attending = new long[tables.slots.dayCount() * words];
        load = new int[memberCount];
        dayCount = new int[memberCount];
        dayLoad = new int[tables.slots.dayCount() * memberCount];
        arrival = new int[tracksGaps ? dayLoad.length : 0];
        departure = new int[arrival.length];
    }

    int load(int member) {
        return load[member];
    }

    int load(int member, int day) {
        return dayLoad[day * memberCount + member];
    }

    int dayCount(int member) {
        return dayCount[member];
    }

    /** One word of the set of members who have a defence on the day. */
    long attending(int day, int word) {
        return attending[day * words + word];
    }

    /** One word of the set of members who are free from {@code start} up to {@code end}. */
    long free(int start, int end, int word) {
        long set = free[start * words + word];
        for (int slot = start + 1; slot < end; slot++) {
            set &= free[slot * words + word];
        }
        return set;
    }

    boolean isFree(int member, int start, int end) {
        return (free(start, end, member >> 6) & (1L << member)) != 0;
    }

    boolean isUnderCaps(int member, int day) {
        int at = day * memberCount + member;
        return load[member] < tables.maxDefences[member] && dayLoad[at] < tables.maxPerDay[member] && at != barred;
    }

    /** Treats the member as if their cap for the day were reached, until {@link #unbar}. */
    void bar(int member, int day) {
        barred = day * memberCount + member;
    }

    void unbar() {
        barred = Instance.NONE;
    }

    /** How much a booking would add to the gaps of a member who attends the day. It is negative inside a gap. */
    int addedGaps(int member, int day, int start, int end) {
        int at = day * memberCount + member;
        if (end <= arrival[at]) {
            return tables.openSlots(end, arrival[at]);
        }
        return start >= departure[at] ? tables.openSlots(departure[at], start) : start - end;
    }

    void book(int member, int start, int end) {
        int day = tables.slots.dayOf(start);
        int at = day * memberCount + member;
        int others = dayLoad[at]++;
        if (tracksGaps) {
            gaps += others == 0 ? 0 : addedGaps(member, day, start, end);
            arrival[at] = others == 0 ? start : Math.min(arrival[at], start);
            departure[at] = others == 0 ? end : Math.max(departure[at], end);
        }
        toggle(member, start, end);
        workload += 2L * load[member]++ + 1;
        preferences += tables.penalty(member, start, end);
        scatter += SCATTER[others + 1] - SCATTER[others];
        if (others == 0) {
            days += 2L * dayCount[member]++ + 1;
            attending[day * words + (member >> 6)] ^= 1L << member;
        }
    }

    void cancel(int member, int start, int end) {
        int day = tables.slots.dayOf(start);
        int at = day * memberCount + member;
        int others = --dayLoad[at];
        toggle(member, start, end);
        workload -= 2L * --load[member] + 1;
        preferences -= tables.penalty(member, start, end);
        scatter -= SCATTER[others + 1] - SCATTER[others];
        if (others == 0) {
            days -= 2L * --dayCount[member] + 1;
            attending[day * words + (member >> 6)] ^= 1L << member;
        } else if (tracksGaps) {
            while (!isBooked(member, arrival[at])) {
                arrival[at]++;
            }
            while (!isBooked(member, departure[at] - 1)) {
                departure[at]--;
            }
            gaps -= addedGaps(member, day, start, end);
        }
    }

    private boolean isBooked(int member, int slot) {
        int at = slot * words + (member >> 6);
        return ((tables.available[at] ^ free[at]) & (1L << member)) != 0;
    }

    private void toggle(int member, int start, int end) {
        for (int slot = start; slot < end; slot++) {
            free[slot * words + (member >> 6)] ^= 1L << member;
        }
    }
}
