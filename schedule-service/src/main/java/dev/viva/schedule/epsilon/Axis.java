package dev.viva.schedule.epsilon;

import java.util.OptionalLong;
import java.util.stream.LongStream;

/** The upper bounds that one cost is given in turn, from the loosest to the tightest. */
public record Axis(long worst, long best, int steps) {
    /** The bound that bounds nothing. */
    public static final long OPEN = Long.MAX_VALUE;

    /** No bound at first and then steps of 1, which finds the whole front. */
    public static final Axis EVERY_VALUE = new Axis(OPEN, Long.MIN_VALUE, 0);

    /** A vector of bounds that bounds nothing. */
    public static long[] open(int costs) {
        return LongStream.generate(() -> OPEN).limit(costs).toArray();
    }

    /** The loosest bound that rules the cost out, if the axis goes that far. With 0 steps, every whole number is one. */
    OptionalLong below(long cost) {
        if (cost <= best) {
            return OptionalLong.empty();
        }
        if (steps == 0) {
            return OptionalLong.of(cost - 1);
        }
        long range = worst - best;
        long step = range == 0 ? 0 : Math.min(steps, ((cost - best) * steps - 1) / range);
        return OptionalLong.of(best + step * range / steps);
    }
}
