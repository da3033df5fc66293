package dev.viva.committee.guided;

import dev.viva.core.message.AnnealingSettings;
import dev.viva.core.message.AnnealingSettings.Guidance;
import dev.viva.core.problem.Limits;
import dev.viva.core.problem.Objective;
import dev.viva.search.annealing.AnnealingPlan;
import dev.viva.search.annealing.MoveRecord;
import dev.viva.search.front.Scale;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.objectives.Totals;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Witness;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides each offspring's direction, parents, temperature and length. */
final class Planner {
    /** The least weight, so that no objective is left to drift. */
    private static final double SLIGHT = 0.002;

    /** Above 1 it favours lopsided weights, because much of a front's hypervolume lies along its edges. */
    private static final double SKEW = 1.25;

    /** The share of offspring that aim at one objective's best, and the weight that the others then keep. */
    private static final double CORNER_SHARE = 0.06;

    private static final double OFF_CORNER = 0.02;

    /** The share of offspring that start from the best finding for their direction, and not from the population. */
    private static final double CHAMPION_SHARE = 0.9;

    // How many parents compete to be the start, and the donor.
    private static final int START_DRAWS = 8;
    private static final int DONOR_DRAWS = 4;

    /** An annealing starts at a temperature between the first two, and ends at the last. All are in small changes. */
    private record Temperatures(double leastHeat, double mostHeat, double chill) {}

    /** A short annealing has no time to undo what heat does, and only a cold one settles the objectives of little weight. */
    private static final Temperatures COLD = new Temperatures(0.005, 0.1, 0.005);

    /** With one objective there is no front to fill in. Short annealings then wander among the timetables that tie. */
    private static final Temperatures WARM = new Temperatures(0.15, 0.5, 0.05);

    private static final Temperatures HOT = new Temperatures(0.3, 1, 0.03);

    /** With one objective a small change is the smallest that there is, and no cool annealing ever accepts one. */
    private static final double HEAT_FOR_ONE_OBJECTIVE = 3;

    private static final double GUIDED_SHARE = 0.75;
    private static final double MOST_GUIDANCE = 12;

    /** A greedy timetable opens a session only where it must, since merging two later is hard. */
    private static final double FIRST_SESSION_GUIDANCE = 30;

    /** A restart has a random part of that, down to this. */
    private static final double LEAST_FIRST_GUIDANCE = 0.01;

    private static final double SESSION_GUIDANCE = 4;

    // The part of the effort that is spread evenly over the moves.
    private static final double EVEN_SHARE = 0.12;
    private static final double EVEN_SHARE_OF_LONG = 0.35;

    /** The share of the annealings towards the {@link Compromise} that start from a greedy timetable. */
    private static final double BALANCE_RESTARTS = 0.25;

    private final List<Objective> objectives;
    private final boolean crossoverOnly;
    private final double[] units;
    private final boolean hasSessions;
    private final int defences;
    private final MoveRecord shortMoves;
    private final MoveRecord longMoves;
    private final SplittableRandom random;

    Planner(SearchSpace space, boolean crossoverOnly, SplittableRandom random) {
        this.crossoverOnly = crossoverOnly;
        this.random = random;
        objectives = space.instance.objectives();
        units = Totals.steps(space);
        hasSessions = space.instance.hasPanels() || objectives.contains(Objective.SESSIONS);
        defences = Math.max(1, space.viable.length);
        shortMoves = new MoveRecord(space);
        longMoves = new MoveRecord(space);
    }

    /** For each objective, about how much a small change moves it. */
    double[] units() {
        return units;
    }

    /** A greedy timetable, with no annealing. */
    AnnealingPlan first() {
        return plan(fromScratch(evenWeights()), false, 0, 1);
    }

    /** One short annealing from scratch towards each objective's best, and one towards the middle. They set the scale. */
    AnnealingBatch corners() {
        List<AnnealingPlan> plans = new ArrayList<>();
        int steps = length(AnnealingKind.POLISH, 0);
        for (int k = 0; k < objectives.size(); k++) {
            double[] weights = new double[objectives.size()];
            Arrays.fill(weights, SLIGHT);
            weights[k] = 1;
            plans.add(plan(fromScratch(weights), false, steps, 1));
        }
        plans.add(plan(fromScratch(evenWeights()), false, steps, 1));
        return new AnnealingBatch(AnnealingKind.POLISH, plans);
    }

    /** The steps of one leg. */
    int length(AnnealingKind kind, long stepsSoFar) {
        return kind.steps(defences, stepsSoFar);
    }

    AnnealingPlan offspring(
            AnnealingKind kind, Supplier<Witness> parents, WitnessArchive findings, Scale scale, int steps, int legs) {
        Aim aim = switch (kind) {
            case POLISH -> fromAParent(randomWeights(scale, SKEW), parents, findings);
            case RECOMBINE -> withDonor(fromAParent(randomWeights(scale, SKEW), parents, findings), parents);
            case REHEAT -> fromAParent(randomWeights(scale, 1), parents, findings);
            case RESTART -> fromScratch(randomWeights(scale, 1));
            case BALANCE -> towardsTheCompromise(findings, scale);
        };
        // A later leg would go back to the first best timetable.
        return plan(aim, kind.isLong(), steps, hasOneObjective() ? 1 : legs);
    }

    /** Notes which moves paid in a generation. */
    void learn(AnnealingKind kind, List<MoveRecord> records) {
        MoveRecord moves = kind.isLong() ? longMoves : shortMoves;
        moves.fade();
        records.forEach(moves::add);
    }

    /** @param unit what a small change costs, in which temperatures are measured */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Aim(@Nullable Witness start, @Nullable Witness donor, double[] weights, double unit) {}

    private Aim fromScratch(double[] weights) {
        return new Aim(null, null, weights, unit(weights));
    }

    private Aim fromAParent(double[] weights, Supplier<Witness> parents, WitnessArchive findings) {
        Witness start = !hasOneObjective() && random.nextDouble() < CHAMPION_SHARE
                ? findings.least(weights)
                : fittest(parents, weights, START_DRAWS);
        return new Aim(start, null, weights, unit(weights));
    }

    private static Aim withDonor(Aim aim, Supplier<Witness> parents) {
        return new Aim(aim.start(), fittest(parents, aim.weights(), DONOR_DRAWS), aim.weights(), aim.unit());
    }

    private Aim towardsTheCompromise(WitnessArchive findings, Scale scale) {
        double[] weights = Compromise.nearby(scale, units, random);
        Witness start = random.nextDouble() < BALANCE_RESTARTS ? null : findings.least(weights);
        return new Aim(start, null, weights, unit(Compromise.weightsForHeat(scale, units)));
    }

    /** What a small change to a timetable costs. */
    private double unit(double[] weights) {
        double unit = IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * units[k])
                .sum();
        return hasOneObjective() ? unit * HEAT_FOR_ONE_OBJECTIVE : unit;
    }

    private AnnealingPlan plan(Aim aim, boolean isLong, int steps, int legs) {
        double[] weights = aim.weights();
        Temperatures temperatures = isLong ? HOT : hasOneObjective() ? WARM : COLD;
        double heat = between(temperatures.leastHeat(), temperatures.mostHeat());
        double pull = isLong ? between(0.2, 0.7) : random.nextDouble() < GUIDED_SHARE ? random.nextDouble() : 0;
        Guidance guidance = new Guidance(
                pull * MOST_GUIDANCE * weightOf(Objective.DAYS, weights),
                sessionGuidance(aim.start() == null, steps, pull, weights, aim.unit()),
                // Less than a change, however many it disturbs, but above the rest where changes weigh most.
                weightOf(Objective.CHANGES, weights) / Limits.SEATS);
        List<Double> odds = crossoverOnly && aim.donor() != null
                ? shortMoves.crossoverOnly()
                : (isLong && !longMoves.isEmpty() ? longMoves : shortMoves)
                        .odds(isLong ? EVEN_SHARE_OF_LONG : EVEN_SHARE);
        return new AnnealingPlan(
                aim.start(),
                aim.donor(),
                new AnnealingSettings(
                        Arrays.stream(weights).boxed().toList(),
                        heat * aim.unit(),
                        temperatures.chill() * aim.unit(),
                        guidance,
                        odds,
                        steps,
                        legs,
                        random.nextLong()));
    }

    private double sessionGuidance(boolean fromScratch, int steps, double pull, double[] weights, double unit) {
        if (!hasSessions) {
            return 0;
        }
        if (!fromScratch) {
            return pull * SESSION_GUIDANCE * weightOf(Objective.SESSIONS, weights);
        }
        double share = steps == 0 ? 1 : between(LEAST_FIRST_GUIDANCE, 1);
        return share * FIRST_SESSION_GUIDANCE * unit;
    }

    /** Evenly on a logarithmic scale. */
    private double between(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    private double[] randomWeights(Scale scale, double skew) {
        double[] weights = new double[objectives.size()];
        int corner = random.nextDouble() < CORNER_SHARE ? random.nextInt(weights.length) : -1;
        for (int k = 0; k < weights.length; k++) {
            double share = StrictMath.pow(-StrictMath.log(1 - random.nextDouble()), skew);
            if (corner >= 0) {
                share = k == corner ? 1 : share * OFF_CORNER;
            }
            weights[k] = (share + SLIGHT) / Math.max(scale.width(k), units[k]);
        }
        return weights;
    }

    /** Even, except that what was announced stays. */
    private double[] evenWeights() {
        return objectives.stream()
                .mapToDouble(objective -> objective == Objective.CHANGES ? 1 / SLIGHT : 1)
                .toArray();
    }

    boolean hasOneObjective() {
        return objectives.size() == 1;
    }

    private double weightOf(Objective objective, double[] weights) {
        return objectives.contains(objective) ? weights[objectives.indexOf(objective)] : 0;
    }

    private static Witness fittest(Supplier<Witness> parents, double[] weights, int draws) {
        return Collections.min(
                Stream.generate(parents).limit(draws).toList(),
                Comparator.comparingDouble(witness -> witness.weighed(weights)));
    }
}
