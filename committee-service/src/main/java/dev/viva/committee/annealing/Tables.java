package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import dev.viva.core.instance.Slots;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.stream.IntStream;

/** What the annealing looks up in its inner loops, worked out once for a problem and shared by all threads. */
public final class Tables {
    final Instance instance;
    final Slots slots;
    final RoomKinds rooms;
    /** How many longs hold a set of members. */
    final int words;
    /** By slot, the set of members who are available. */
    final long[] available;
    /** By seat, the set of members who are eligible. */
    final long[][] pool;

    final int[] defenceOf;
    /** By defence, the members of the seats that have one candidate. */
    final int[][] fixedMembers;
    /** By defence, the seats that have a choice, the narrowest first. */
    final int[][] openSeats;
    /** By defence, the starts at which it could be held if it were the only one, grouped by day. */
    final int[][][] starts;
    /** The defences that have such a start. No move spends time on the others. */
    final int[] viable;
    /** The open seats of those defences. */
    final int[] allOpenSeats;
    /** By defence, its announced members in seat order; empty if it cannot be held as announced. */
    final int[][] announced;

    final int[] maxDefences;
    final int[] maxPerDay;
    private final int[][] penaltyBefore;
    private final int[] openBefore;

    public Tables(Instance instance) {
        this.instance = instance;
        slots = instance.slots();
        rooms = new RoomKinds(instance);
        words = (instance.memberCount() + Long.SIZE - 1) / Long.SIZE;
        available = new long[slots.count() * words];
        openBefore = new int[slots.count() + 1];
        for (int slot = 0; slot < slots.count(); slot++) {
            openBefore[slot + 1] = openBefore[slot] + (instance.isClosed(slot) ? 0 : 1);
            for (int member = 0; member < instance.memberCount(); member++) {
                if (instance.isMemberFree(member, slot, 1)) {
                    available[slot * words + (member >> 6)] |= 1L << member;
                }
            }
        }
        maxDefences = members().map(instance::maxDefences).toArray();
        maxPerDay = members().map(instance::maxPerDay).toArray();
        int[] noPenalties = new int[slots.count() + 1];
        penaltyBefore = members()
                .mapToObj(member -> instance.penalty(member, 0, slots.count()) == 0 ? noPenalties : penalties(member))
                .toArray(int[][]::new);
        IdentityHashMap<int[], long[]> shared = new IdentityHashMap<>();
        pool = IntStream.range(0, instance.seatCount())
                .mapToObj(seat -> shared.computeIfAbsent(instance.eligible(seat), this::setOf))
                .toArray(long[][]::new);
        defenceOf = defences().flatMap(d -> seats(d).map(seat -> d)).toArray();
        fixedMembers = defences().mapToObj(this::findFixedMembers).toArray(int[][]::new);
        openSeats = defences().mapToObj(this::findOpenSeats).toArray(int[][]::new);
        starts = defences().mapToObj(this::findStarts).toArray(int[][][]::new);
        viable = defences().filter(d -> starts[d].length > 0).toArray();
        allOpenSeats =
                Arrays.stream(viable).flatMap(d -> Arrays.stream(openSeats[d])).toArray();
        announced = defences().mapToObj(this::findAnnounced).toArray(int[][]::new);
    }

    public Instance instance() {
        return instance;
    }

    /** No schedule holds more defences than this. */
    public int viableCount() {
        return viable.length;
    }

    /** Whether no seat has a choice, so that the problem has a single configuration. */
    public boolean hasFixedCommittees() {
        return allOpenSeats.length == 0;
    }

    boolean isEligible(int seat, int member) {
        return (pool[seat][member >> 6] & (1L << member)) != 0;
    }

    int penalty(int member, int start, int end) {
        int[] before = penaltyBefore[member];
        return before[end] - before[start];
    }

    /** How many slots from {@code start} up to {@code end} are not closed. */
    int openSlots(int start, int end) {
        return openBefore[end] - openBefore[start];
    }

    private IntStream members() {
        return IntStream.range(0, instance.memberCount());
    }

    private IntStream defences() {
        return IntStream.range(0, instance.defenceCount());
    }

    private IntStream seats(int defence) {
        return IntStream.range(instance.firstSeat(defence), instance.endSeat(defence));
    }

    private int[] penalties(int member) {
        int[] before = new int[slots.count() + 1];
        for (int slot = 0; slot < slots.count(); slot++) {
            before[slot + 1] = before[slot] + instance.penalty(member, slot, 1);
        }
        return before;
    }

    private long[] setOf(int[] members) {
        long[] set = new long[words];
        for (int member : members) {
            set[member >> 6] |= 1L << member;
        }
        return set;
    }

    private int[] findFixedMembers(int defence) {
        return seats(defence)
                .filter(seat -> instance.eligible(seat).length == 1)
                .map(seat -> instance.eligible(seat)[0])
                .toArray();
    }

    private int[] findOpenSeats(int defence) {
        return seats(defence)
                .filter(seat -> instance.eligible(seat).length != 1)
                .boxed()
                .sorted(Comparator.comparingInt(seat -> instance.eligible(seat).length))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int[][] findStarts(int defence) {
        int[] possible = Arrays.stream(instance.starts(defence))
                .filter(start -> rooms.offerAny(defence, start))
                .filter(start -> Seating.of(instance, defence, member -> canAttend(member, defence, start))
                        .isPresent())
                .toArray();
        return Arrays.stream(possible)
                .map(slots::dayOf)
                .distinct()
                .mapToObj(day -> Arrays.copyOfRange(
                        possible, firstFrom(possible, slots.firstOf(day)), firstFrom(possible, slots.endOf(day))))
                .toArray(int[][]::new);
    }

    private static int firstFrom(int[] sorted, int value) {
        int found = Arrays.binarySearch(sorted, value);
        return found >= 0 ? found : -found - 1;
    }

    boolean canAttend(int member, int defence, int start) {
        return maxDefences[member] > 0
                && maxPerDay[member] > 0
                && instance.isMemberFree(member, start, instance.length(defence));
    }

    private int[] findAnnounced(int defence) {
        int start = instance.previousStart(defence);
        int[] members = instance.previousMembers(defence);
        if (start == NONE
                || !instance.mayStart(defence, start)
                || members.length != seats(defence).count()) {
            return new int[0];
        }
        return Seating.of(
                        instance,
                        defence,
                        member -> Arrays.binarySearch(members, member) >= 0 && canAttend(member, defence, start))
                .orElse(new int[0]);
    }
}
