package dev.viva.committee.paper;

import dev.viva.core.instance.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Makes feasible committees: different eligible members who share a start time. No other defence is looked at. */
final class Committees {
    private static final int TRIES = 50;

    private final Instance instance;
    private final BitSet[] startsWithARoom;
    private final Map<Integer, BitSet[]> membersStartsByLength = new HashMap<>();

    Committees(Instance instance) {
        this.instance = instance;
        startsWithARoom = IntStream.range(0, instance.defenceCount())
                .mapToObj(defence -> bits(Arrays.stream(instance.starts(defence))
                        .filter(start -> Arrays.stream(instance.rooms(defence))
                                .anyMatch(room -> instance.isRoomFree(room, start, instance.length(defence))))))
                .toArray(BitSet[]::new);
    }

    Committee of(int defence, int[] members) {
        BitSet shared = (BitSet) startsWithARoom[defence].clone();
        int suitability = 0;
        for (int member : members) {
            shared.and(starts(member, defence));
            suitability += instance.suitability(defence, member);
        }
        return new Committee(defence, Arrays.stream(members).boxed().toList(), suitability, shared.cardinality());
    }

    /** A random committee for the same defence, or the given one where others are too rare to be drawn. */
    Committee redraw(Committee known, RandomGenerator random) {
        for (int tries = 0; tries < TRIES; tries++) {
            Optional<Committee> drawn = draw(known.defence(), random);
            if (drawn.isPresent()) {
                return drawn.get();
            }
        }
        return known;
    }

    /** Fills the seats in turn, each from those who leave the committee a start. */
    private Optional<Committee> draw(int defence, RandomGenerator random) {
        BitSet shared = (BitSet) startsWithARoom[defence].clone();
        List<Integer> members = new ArrayList<>();
        for (int seat = instance.firstSeat(defence); seat < instance.endSeat(defence); seat++) {
            int[] fitting = Arrays.stream(instance.eligible(seat))
                    .filter(member -> !members.contains(member) && shared.intersects(starts(member, defence)))
                    .toArray();
            if (fitting.length == 0) {
                return Optional.empty();
            }
            int member = fitting[random.nextInt(fitting.length)];
            members.add(member);
            shared.and(starts(member, defence));
        }
        return Optional.of(
                of(defence, members.stream().mapToInt(Integer::intValue).toArray()));
    }

    private BitSet starts(int member, int defence) {
        return membersStartsByLength.computeIfAbsent(instance.length(defence), this::membersStarts)[member];
    }

    private BitSet[] membersStarts(int length) {
        return IntStream.range(0, instance.memberCount())
                .mapToObj(member -> bits(IntStream.range(0, instance.slots().count())
                        .filter(start ->
                                instance.maxDefences(member) > 0 && instance.isMemberFree(member, start, length))))
                .toArray(BitSet[]::new);
    }

    private static BitSet bits(IntStream indexes) {
        return indexes.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
