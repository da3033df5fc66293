package dev.viva.committee.guided;

import dev.viva.search.front.Scale;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The direction in which a per cent of each objective's best value counts the same, however far the front reaches from it.
 * That is about how an organiser chooses. Such a schedule can take up very little of the front's volume, as when nobody is
 * absent and nobody waits, so the search looks for it on purpose.
 */
final class Compromise {
    /** A best value near 0 counts as this many small changes, which makes its objective nearly a rule. */
    private static final double LEAST_BEST = 12;

    /** Temperatures go by this, since the other objectives would never settle at one that suits a near rule. */
    private static final double LEAST_BEST_FOR_HEAT = 100;

    /** By up to this factor, either way, a weight of a nearby direction strays. */
    private static final double SPREAD = 2;

    private Compromise() {}

    /** @param units for each objective, about how much a small change moves it */
    static double[] weights(Scale scale, double[] units) {
        return weights(scale, units, LEAST_BEST);
    }

    static double[] nearby(Scale scale, double[] units, RandomGenerator random) {
        return Arrays.stream(weights(scale, units))
                .map(weight -> weight * StrictMath.pow(SPREAD, 2 * random.nextDouble() - 1))
                .toArray();
    }

    static double[] weightsForHeat(Scale scale, double[] units) {
        return weights(scale, units, LEAST_BEST_FOR_HEAT);
    }

    private static double[] weights(Scale scale, double[] units, double leastBest) {
        return IntStream.range(0, units.length)
                .mapToDouble(k -> 1 / Math.max(Math.abs(scale.best(k)), leastBest * units[k]))
                .toArray();
    }
}
