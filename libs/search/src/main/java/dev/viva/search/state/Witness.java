package dev.viva.search.state;

import static dev.viva.core.instance.Instance.NONE;

import dev.viva.core.scoring.Disturbance;
import dev.viva.core.scoring.Score;
import dev.viva.core.scoring.Scorer;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import java.util.Arrays;

/** A configuration with one valid timetable for it, and its costs. It is immutable, and equal only to itself. */
public final class Witness {
    // Shorts hold every index that the limits allow, and halve the size of an archive.
    private final short[] starts;
    private final short[] kinds;
    private final short[] members;
    private final int scheduled;
    private final long[] costs;
    private final int disturbed;

    Witness(int[] starts, int[] kinds, int[] members, int scheduled, long[] costs, int disturbed) {
        this.starts = narrow(starts);
        this.kinds = narrow(kinds);
        this.members = narrow(members);
        this.scheduled = scheduled;
        this.costs = costs;
        this.disturbed = disturbed;
    }

    /** The witness of a schedule that keeps the rules. */
    public static Witness of(SearchSpace space, Schedule schedule) {
        Draft draft = schedule.unpack();
        Score score = Scorer.score(space.instance, schedule);
        int[] kinds = Arrays.stream(draft.rooms)
                .map(room -> room == NONE ? NONE : space.rooms.kindOf(room))
                .toArray();
        return new Witness(
                draft.starts,
                kinds,
                draft.members,
                score.scheduled(),
                score.costs(space.instance.objectives()),
                Disturbance.of(space.instance, schedule));
    }

    public int scheduled() {
        return scheduled;
    }

    /** The problem's objectives, where less is better. Callers must not write to it. */
    public long[] costs() {
        return costs;
    }

    /** Its costs in one sum, given what one unit of each objective costs. */
    public double weighed(double[] direction) {
        return weigh(costs, direction);
    }

    public static double weigh(long[] costs, double[] direction) {
        double sum = 0;
        for (int k = 0; k < costs.length; k++) {
            sum += direction[k] * (double) costs[k];
        }
        return sum;
    }

    /** Its {@link Disturbance}. */
    public int disturbed() {
        return disturbed;
    }

    public int start(int defence) {
        return starts[defence];
    }

    public int kind(int defence) {
        return kinds[defence];
    }

    public int member(int seat) {
        return members[seat];
    }

    /** A digest of the committees alone. */
    public long configuration() {
        long digest = 0;
        for (short member : members) {
            digest = Long.rotateLeft((digest + member + 2) * 0x9E3779B97F4A7C15L, 29);
        }
        return digest;
    }

    public Schedule toSchedule(SearchSpace space) {
        Draft draft = Draft.empty(space.instance);
        Arrays.setAll(draft.starts, this::start);
        Arrays.setAll(draft.rooms, this::kind);
        Arrays.setAll(draft.members, this::member);
        space.rooms.name(draft);
        return draft.pack();
    }

    private static short[] narrow(int[] values) {
        short[] narrow = new short[values.length];
        for (int i = 0; i < values.length; i++) {
            narrow[i] = (short) values[i];
        }
        return narrow;
    }
}
