package dev.viva.schedule.model;

import dev.viva.core.instance.Instance;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What a model may choose from: the candidates for each seat, and the starts that they leave each defence. */
public final class Scope {
    private final Instance instance;
    private final int[][] candidates;
    private final int[][] starts;

    private Scope(Instance instance, int[][] candidates) {
        this.instance = instance;
        this.candidates = candidates;
        this.starts = new int[instance.defenceCount()][];
        for (int defence = 0; defence < starts.length; defence++) {
            withdrawSeatedMembers(defence);
            starts[defence] = possibleStarts(defence);
        }
    }

    /** Every eligible member for every seat. */
    public static Scope allCommittees(Instance instance) {
        int[][] candidates = new int[instance.seatCount()][];
        Arrays.setAll(candidates, instance::eligible);
        return new Scope(instance, candidates);
    }

    /**
     * A configuration's committees. A defence that it leaves out is in scope if the problem fixes its committee, so that it
     * can take another's place.
     */
    public static Scope of(Instance instance, Schedule configuration) {
        Draft draft = configuration.unpack();
        int[][] candidates = new int[instance.seatCount()][];
        for (int defence = 0; defence < instance.defenceCount(); defence++) {
            boolean fixed = seats(instance, defence).allMatch(seat -> instance.eligible(seat).length == 1);
            for (int seat = instance.firstSeat(defence); seat < instance.endSeat(defence); seat++) {
                if (draft.members[seat] != Instance.NONE) {
                    candidates[seat] = new int[] {draft.members[seat]};
                } else {
                    candidates[seat] = fixed ? instance.eligible(seat) : new int[0];
                }
            }
        }
        return new Scope(instance, candidates);
    }

    public Instance instance() {
        return instance;
    }

    /** How many defences could be held if each were the only one. No schedule in scope holds more. */
    public int placeable() {
        return (int) Arrays.stream(starts).filter(own -> own.length > 0).count();
    }

    /** Whether some defence that can be held has a choice of members. */
    public boolean hasOpenSeats() {
        return IntStream.range(0, starts.length)
                .filter(defence -> starts[defence].length > 0)
                .flatMap(defence -> seats(instance, defence))
                .anyMatch(this::isOpen);
    }

    boolean isOpen(int seat) {
        return candidates[seat].length > 1;
    }

    int[] candidates(int seat) {
        return candidates[seat];
    }

    int[] starts(int defence) {
        return starts[defence];
    }

    boolean canSit(int member, int start, int length) {
        return instance.maxDefences(member) > 0
                && instance.maxPerDay(member) > 0
                && instance.isMemberFree(member, start, length);
    }

    /** A seat's only candidate can hold no other seat of the defence. */
    private void withdrawSeatedMembers(int defence) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int seat = instance.firstSeat(defence); seat < instance.endSeat(defence); seat++) {
                for (int other = instance.firstSeat(defence); other < instance.endSeat(defence); other++) {
                    if (other != seat && candidates[seat].length == 1) {
                        changed |= withdraw(candidates[seat][0], other);
                    }
                }
            }
        }
    }

    private boolean withdraw(int member, int seat) {
        if (Arrays.binarySearch(candidates[seat], member) < 0) {
            return false;
        }
        candidates[seat] =
                Arrays.stream(candidates[seat]).filter(other -> other != member).toArray();
        return true;
    }

    private int[] possibleStarts(int defence) {
        int length = instance.length(defence);
        return Arrays.stream(instance.starts(defence))
                .filter(start -> seats(instance, defence)
                        .allMatch(seat ->
                                Arrays.stream(candidates[seat]).anyMatch(member -> canSit(member, start, length))))
                .filter(start -> Arrays.stream(instance.rooms(defence))
                        .anyMatch(room -> instance.isRoomFree(room, start, length)))
                .toArray();
    }

    private static IntStream seats(Instance instance, int defence) {
        return IntStream.range(instance.firstSeat(defence), instance.endSeat(defence));
    }
}
