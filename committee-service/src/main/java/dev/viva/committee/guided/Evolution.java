package dev.viva.committee.guided;

import dev.viva.core.run.RunSettings;
import dev.viva.search.annealing.Annealer;
import dev.viva.search.front.Scale;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The search proper, a generation at a time. The findings do not change while a generation's annealings run, and their
 * outcomes are taken in the order of their plans, so the course of the search does not depend on threads or clocks.
 */
final class Evolution {
    private static final int IMMIGRANTS = 8;

    /** A short annealing has this many legs, so that it builds on itself without waiting for the next generation. */
    private static final int LEGS = 5;

    /** Annealings lengthen with the steps of no more cores than this, or one would outlast the run so far. */
    private static final double CORES_THAT_LENGTHEN = 2.5;

    // What a kind of annealing keeps when it earns nothing, beside the 1 that all share by their earnings.
    private static final double LEAST_SHARE = 0.05;
    private static final double LEAST_MAIN_SHARE = 0.3;
    private static final double LEAST_MAIN_SHARE_IF_NEEDED = 0.8;

    /** On a front of more points than this, the long kinds keep less. */
    private static final double SMALL_FRONT = 500;

    /** The volume that long annealings are expected to add, and short ones too where there is no front to fill in. */
    private static final double HOPE = 0.002;

    /** The meter is made again when the steps have grown by this factor. */
    private static final double METER_LIFE = 1.15;

    private final WitnessArchive findings;
    private final Population population;
    private final Planner planner;
    private final List<AnnealingKind> kinds;
    private final EffortShares<AnnealingKind> shares =
            new EffortShares<>(AnnealingKind.class, this::leastShare, this::hope);
    private final SplittableRandom random;
    private final boolean needsLongOnes;
    private final AnnealingKind mainLongKind;
    private final int mostFindings;
    private VolumeMeter meter;
    private List<Witness> immigrants;
    private long meterExpires;
    private long generations;
    private long steps;
    private long stepsAtLastFind;

    /** Starts from the stored witnesses and one greedy timetable. */
    Evolution(SearchSpace space, RunSettings settings, Set<Part> without, List<Witness> stored) {
        random = new SplittableRandom(settings.seed());
        findings = new WitnessArchive(space.instance.problem());
        population =
                new Population(settings.algorithm(), space.instance.objectives().size(), random);
        planner = new Planner(space, without.contains(Part.ANNEALING), random);
        kinds = Stream.of(AnnealingKind.values())
                .filter(kind -> without.contains(Part.ANNEALING)
                        ? kind == AnnealingKind.RECOMBINE
                        : kind != AnnealingKind.RECOMBINE || !without.contains(Part.CROSSOVER))
                .toList();
        needsLongOnes = space.instance.roomsMatter() || planner.hasOneObjective();
        // With one objective there is nothing to balance, and no trade-off keeps the population out of its first basin.
        mainLongKind = planner.hasOneObjective() ? AnnealingKind.RESTART : AnnealingKind.BALANCE;
        mostFindings = Pruning.limit(space.instance, settings.maxSolutions());
        adopt(stored);
        adopt(List.of(new Annealer(space)
                .anneal(planner.first(), findings, () -> true)
                .child()));
        immigrants = findings.all();
        meter = new VolumeMeter(findings, Scale.of(immigrants), planner.units(), random);
    }

    WitnessArchive findings() {
        return findings;
    }

    VolumeMeter meter() {
        return meter;
    }

    long generations() {
        return generations;
    }

    /** The workers' steps among them. */
    long steps() {
        return steps;
    }

    /** The steps since the findings last changed. */
    long idleSteps() {
        return steps - stepsAtLastFind;
    }

    /**
     * The next generation, for this many threads. No annealing may be running.
     *
     * @param longest the most steps that one annealing may take
     * @param shortOnly whether the long annealings are left to the workers
     */
    AnnealingBatch nextGeneration(int threads, long longest, boolean shortOnly) {
        if (generations == 0) {
            return planner.corners();
        }
        if (steps >= meterExpires || meter.scheduled() < findings.scheduled() || findings.size() > mostFindings) {
            survey();
        }
        // The findings hold far more than the population can, and what the annealings passed through on their way.
        population.admit(random.ints(IMMIGRANTS, 0, immigrants.size())
                .mapToObj(immigrants::get)
                .toList());
        AnnealingKind kind = nextKind(steps, longest, shortOnly ? Double.POSITIVE_INFINITY : threads);
        int length = planner.length(kind, steps);
        return kind.isLong() ? batch(kind, threads, length, 1) : batch(kind, Math.max(4, 2 * threads), length, LEGS);
    }

    /**
     * Annealings for a worker. They may be planned while a generation runs.
     *
     * @param pace a worker's steps in a second
     * @param wanted about how many seconds they are to take together
     * @param most the most annealings that fit in a job
     */
    AnnealingBatch nextJob(double pace, double elapsed, double wanted, double longest, int most) {
        long soFar = Math.min(steps, (long) (CORES_THAT_LENGTHEN * pace * elapsed));
        AnnealingKind kind = nextKind(soFar, (long) (pace * longest), 1);
        int length = planner.length(kind, soFar);
        int legs = (int) Math.max(1, pace * wanted / length);
        int count = Math.min(most, kind.isLong() ? legs : Math.max(1, legs / LEGS));
        return batch(kind, count, length, kind.isLong() ? 1 : legs / count);
    }

    void absorb(AnnealingBatch batch, List<Annealer.Outcome> outcomes) {
        planner.learn(
                batch.kind(), outcomes.stream().map(Annealer.Outcome::moves).toList());
        long taken = outcomes.stream().mapToLong(Annealer.Outcome::steps).sum();
        List<Witness> found =
                outcomes.stream().flatMap(outcome -> outcome.found().stream()).toList();
        if (generations++ == 0) {
            steps += taken;
        } else {
            credit(batch.kind(), taken, meter.add(found));
        }
        found.forEach(this::record);
        population.admit(outcomes.stream().map(Annealer.Outcome::child).toList());
    }

    /** Books annealings that have ended, here or on a worker. */
    void credit(AnnealingKind kind, long taken, double gain) {
        steps += taken;
        shares.credit(kind, (double) taken, gain);
    }

    /** Takes in witnesses from elsewhere. No annealing may be running. */
    void adopt(List<Witness> witnesses) {
        List<Witness> fresh = new ArrayList<>();
        for (Witness witness : witnesses) {
            if (record(witness)) {
                fresh.add(witness);
            }
        }
        if (!fresh.isEmpty()) {
            // Selection takes time quadratic in the newcomers, and the best of the others come in as immigrants.
            population.admit(fresh.subList(0, Math.min(fresh.size(), 2 * IMMIGRANTS)));
        }
    }

    /** @param width how many long annealings would run side by side */
    private AnnealingKind nextKind(long soFar, long longest, double width) {
        return shares.next(
                kinds.stream()
                        .filter(kind -> !kind.isLong() || planner.length(kind, soFar) <= longest)
                        .toList(),
                kind -> kind.isLong() ? planner.length(kind, soFar) * width : 0);
    }

    private AnnealingBatch batch(AnnealingKind kind, int count, int length, int legs) {
        Supplier<Witness> parents = population.parents();
        AnnealingBatch batch = new AnnealingBatch(
                kind,
                Stream.generate(() -> planner.offspring(kind, parents, findings, meter.scale(), legs * length, legs))
                        .limit(count)
                        .toList());
        shares.allot(kind, (double) batch.steps());
        return batch;
    }

    /**
     * A front of many points is far from filled in, which short annealings do best. But only long ones reshape sessions,
     * or leave the basin of a single objective.
     */
    private double leastShare(AnnealingKind kind) {
        if (!kind.isLong()) {
            return LEAST_SHARE;
        } else if (needsLongOnes) {
            return kind == mainLongKind ? LEAST_MAIN_SHARE_IF_NEEDED : LEAST_SHARE;
        }
        double smallness = Math.min(1, SMALL_FRONT / findings.size());
        return (kind == mainLongKind ? LEAST_MAIN_SHARE : LEAST_SHARE) * smallness * smallness;
    }

    private double hope(AnnealingKind kind) {
        return kind.isLong() || findings.size() == 1 ? HOPE : 0;
    }

    /** Looks at all findings, which is too slow for every generation. */
    private void survey() {
        immigrants = findings.all();
        Scale scale = Scale.of(immigrants);
        if (immigrants.size() > mostFindings) {
            Pruning.prune(findings, immigrants, scale, random);
        }
        meter = new VolumeMeter(findings, scale, planner.units(), random);
        meterExpires = (long) (METER_LIFE * (double) steps);
    }

    private boolean record(Witness witness) {
        boolean isNew = findings.add(witness);
        if (isNew) {
            stepsAtLastFind = steps;
        }
        return isNew;
    }
}
