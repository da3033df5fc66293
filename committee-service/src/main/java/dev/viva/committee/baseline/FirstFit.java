package dev.viva.committee.baseline;

import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A valid schedule for CP-SAT to start from: defences in random order, each at its earliest start with random free members.
 * It looks at no objective, so that it lends the baselines nothing of a search.
 */
final class FirstFit {
    private final Instance instance;
    private final Random random;
    private final Draft draft;
    private final BitSet[] memberBusy;
    private final BitSet[] roomBusy;
    private final int[] load;
    private final int[][] loadByDay;

    private FirstFit(Instance instance, Random random) {
        this.instance = instance;
        this.random = random;
        draft = Draft.empty(instance);
        memberBusy = Stream.generate(BitSet::new).limit(instance.memberCount()).toArray(BitSet[]::new);
        roomBusy = Stream.generate(BitSet::new).limit(instance.roomCount()).toArray(BitSet[]::new);
        load = new int[instance.memberCount()];
        loadByDay = new int[instance.memberCount()][instance.slots().dayCount()];
    }

    static Schedule schedule(Instance instance, Random random) {
        FirstFit fit = new FirstFit(instance, random);
        List<Integer> defences = new ArrayList<>(
                IntStream.range(0, instance.defenceCount()).boxed().toList());
        Collections.shuffle(defences, random);
        defences.forEach(fit::place);
        return fit.draft.pack();
    }

    private void place(int defence) {
        int length = instance.length(defence);
        for (int start : instance.starts(defence)) {
            OptionalInt room = Arrays.stream(instance.rooms(defence))
                    .filter(candidate ->
                            instance.isRoomFree(candidate, start, length) && isIdle(roomBusy[candidate], start, length))
                    .findFirst();
            int[] committee = new int[instance.endSeat(defence) - instance.firstSeat(defence)];
            if (room.isPresent() && fill(committee, defence, start)) {
                book(defence, start, room.getAsInt(), committee);
                return;
            }
        }
    }

    private boolean fill(int[] committee, int defence, int start) {
        for (int seat = 0; seat < committee.length; seat++) {
            int seated = seat;
            int[] free = Arrays.stream(instance.eligible(instance.firstSeat(defence) + seat))
                    .filter(member -> canSit(member, start, instance.length(defence)))
                    .filter(member -> Arrays.stream(committee, 0, seated).noneMatch(other -> other == member))
                    .toArray();
            if (free.length == 0) {
                return false;
            }
            committee[seat] = free[random.nextInt(free.length)];
        }
        return true;
    }

    private boolean canSit(int member, int start, int length) {
        return instance.isMemberFree(member, start, length)
                && isIdle(memberBusy[member], start, length)
                && load[member] < instance.maxDefences(member)
                && loadByDay[member][instance.slots().dayOf(start)] < instance.maxPerDay(member);
    }

    private void book(int defence, int start, int room, int[] committee) {
        int end = start + instance.length(defence);
        draft.place(instance, defence, start, room, committee);
        roomBusy[room].set(start, end);
        for (int member : committee) {
            memberBusy[member].set(start, end);
            load[member]++;
            loadByDay[member][instance.slots().dayOf(start)]++;
        }
    }

    private static boolean isIdle(BitSet busy, int start, int length) {
        int next = busy.nextSetBit(start);
        return next < 0 || next >= start + length;
    }
}
