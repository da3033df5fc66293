package dev.viva.committee.annealing;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.instance.Instance;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Gives each seat of a defence a different eligible member, by augmenting paths. */
final class Seating {
    private final Instance instance;
    private final int firstSeat;
    private final IntPredicate allowed;
    private final int[] committee;
    private final boolean[] visited;

    private Seating(Instance instance, int defence, IntPredicate allowed) {
        this.instance = instance;
        this.allowed = allowed;
        firstSeat = instance.firstSeat(defence);
        committee = new int[instance.endSeat(defence) - firstSeat];
        visited = new boolean[committee.length];
        Arrays.fill(committee, NONE);
    }

    /** A committee of allowed members, in seat order, if there is any. */
    static Optional<int[]> of(Instance instance, int defence, IntPredicate allowed) {
        Seating seating = new Seating(instance, defence, allowed);
        for (int seat = 0; seat < seating.committee.length; seat++) {
            Arrays.fill(seating.visited, false);
            if (!seating.fill(seat)) {
                return Optional.empty();
            }
        }
        return Optional.of(seating.committee);
    }

    private boolean fill(int seat) {
        visited[seat] = true;
        for (int member : instance.eligible(firstSeat + seat)) {
            if (allowed.test(member)) {
                int held = seatOf(member);
                if (held == NONE || (!visited[held] && fill(held))) {
                    committee[seat] = member;
                    return true;
                }
            }
        }
        return false;
    }

    private int seatOf(int member) {
        for (int seat = 0; seat < committee.length; seat++) {
            if (committee[seat] == member) {
                return seat;
            }
        }
        return NONE;
    }
}
