package dev.viva.committee.guided;

import dev.viva.committee.annealing.Findings;
import dev.viva.committee.annealing.Plan;
import dev.viva.committee.annealing.Tables;
import dev.viva.committee.annealing.Witness;
import dev.viva.core.problem.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides each offspring's direction, parents, temperature and length. */
final class Planner {
    private static final double SLIGHT = 0.002;
    private static final double SKEW = 1.5;
    private static final double HEAT = 0.6;
    private static final double HEATLO = 0.08;
    private static final double CHILL = 0.05;
    private static final double GUIDE = 4;
    private static final double GP = 0.8;
    private static final int LEN = 40;
    private static final double GROW = 0.003;
    private static final double ARCH = 0.8;
    private static final int TOUR = 8;
    private static final int DT = 4;
    private static final int LEN0 = 30;
    private static final double CORN = 0.1;
    private static final int LMAX = 2000;

    private final List<Objective> objectives;
    private final int defences;
    private final boolean crossover;
    private final SplittableRandom random;

    Planner(Tables tables, boolean crossover, SplittableRandom random) {
        this.crossover = crossover;
        this.random = random;
        objectives = tables.instance().objectives();
        defences = Math.max(1, tables.viableCount());
    }

    /** A greedy timetable, with no annealing. */
    Plan first() {
        return plan(null, null, evenWeights(), 0);
    }

    /** One annealing from scratch towards each objective's best, and one towards the middle. They set the scale. */
    List<Plan> corners() {
        List<Plan> plans = new ArrayList<>();
        int steps = LEN0 * defences;
        for (int k = 0; k < objectives.size(); k++) {
            double[] weights = new double[objectives.size()];
            Arrays.fill(weights, SLIGHT);
            weights[k] = 1;
            plans.add(plan(null, null, weights, steps));
        }
        plans.add(plan(null, null, evenWeights(), steps));
        return plans;
    }

    Plan offspring(Supplier<Witness> parents, Findings findings, Scale scale, long stepsSoFar) {
        double[] weights = new double[objectives.size()];
        int corner = random.nextDouble() < CORN ? random.nextInt(weights.length) : -1;
        for (int k = 0; k < weights.length; k++) {
            double share = StrictMath.pow(-StrictMath.log(1 - random.nextDouble()), SKEW);
            weights[k] = (corner < 0 ? share + SLIGHT : k == corner ? 1 : share * 0.02 + SLIGHT)
                    / Math.max(scale.width(k), unit(k));
        }
        Witness start = random.nextDouble() < ARCH
                ? findings.least(costs -> weigh(weights, costs))
                : fittest(parents, weights, TOUR);
        Witness donor = crossover ? fittest(parents, weights, DT) : null;
        return plan(
                start, donor, weights, (int) Math.min(LMAX * defences, LEN * defences + GROW * (double) stepsSoFar));
    }

    private Plan plan(@Nullable Witness start, @Nullable Witness donor, double[] weights, int steps) {
        double unit = 0;
        for (int k = 0; k < weights.length; k++) {
            unit += weights[k] * unit(k);
        }
        double heat = HEATLO * StrictMath.pow(HEAT / HEATLO, random.nextDouble());
        double guidance = random.nextDouble() < GP ? GUIDE * 2 * random.nextDouble() : 0;
        return new Plan(
                start,
                donor,
                Arrays.stream(weights).boxed().toList(),
                heat * unit,
                Math.min(heat, CHILL) * unit,
                guidance,
                steps,
                random.nextLong());
    }

    private double[] evenWeights() {
        return objectives.stream()
                .mapToDouble(objective -> objective == Objective.CHANGES ? 1 / SLIGHT : 1)
                .toArray();
    }

    /** About how much a small change to a timetable moves the objective. */
    private double unit(int objective) {
        return switch (objectives.get(objective)) {
            case WORKLOAD -> 2;
            case DAYS -> 3;
            case SUITABILITY, PREFERENCES, GAPS, CHANGES -> 1;
        };
    }

    private static Witness fittest(Supplier<Witness> parents, double[] weights, int draws) {
        return Collections.min(
                Stream.generate(parents).limit(draws).toList(),
                Comparator.comparingDouble(witness -> weigh(weights, witness.costs())));
    }

    private static double weigh(double[] weights, long[] costs) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] * (double) costs[k];
        }
        return sum;
    }
}
