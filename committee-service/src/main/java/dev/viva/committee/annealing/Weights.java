package dev.viva.committee.annealing;

import dev.viva.core.problem.Objective;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What one unit of each objective costs during an annealing.
 *
 * @param scatter guidance only. {@code days} stays flat until a member's day is empty, so a concave price on each day's
 *     load rewards the steps on the way there
 */
record Weights(
        double workload,
        double suitability,
        double preferences,
        double days,
        double gaps,
        double changes,
        double scatter) {
    static final Weights NONE = new Weights(0, 0, 0, 0, 0, 0, 0);

    /** @param guidance the price of scatter, as a multiple of that of {@code days} */
    static Weights of(List<Objective> objectives, List<Double> direction, double guidance) {
        ToDoubleFunction<Objective> weight =
                objective -> objectives.contains(objective) ? direction.get(objectives.indexOf(objective)) : 0;
        return new Weights(
                weight.applyAsDouble(Objective.WORKLOAD),
                weight.applyAsDouble(Objective.SUITABILITY),
                weight.applyAsDouble(Objective.PREFERENCES),
                weight.applyAsDouble(Objective.DAYS),
                weight.applyAsDouble(Objective.GAPS),
                weight.applyAsDouble(Objective.CHANGES),
                weight.applyAsDouble(Objective.DAYS) * guidance / 1000);
    }
}
