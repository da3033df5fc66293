package dev.viva.committee.guided;

import dev.viva.search.front.Coverage;
import dev.viva.search.front.Rays;
import dev.viva.search.front.Scale;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.state.Witness;
import java.util.List;
import java.util.random.RandomGenerator;

/** Estimates how much hypervolume new witnesses add to the findings. It is the one measure of what any work has earned. */
final class VolumeMeter {
    private static final int RAYS = 600;

    /** The volume that a better {@link Compromise} is worth, for each share by which it is better. */
    private static final double WORTH_OF_A_COMPROMISE = 0.2;

    private final Scale scale;
    private final int scheduled;
    private final List<Witness> sample;
    private final Coverage coverage;
    private final double[] compromise;
    private double bestCompromise;

    /** It goes out of date as the findings outgrow the scale, and is then made again. */
    VolumeMeter(WitnessArchive findings, Scale scale, double[] units, RandomGenerator random) {
        compromise = Compromise.weights(scale, units);
        bestCompromise = findings.least(compromise).weighed(compromise);
        this.scale = scale;
        scheduled = findings.scheduled();
        Rays rays = new Rays(scale, RAYS, random);
        List<Witness> champions = rays.champions(findings);
        coverage = rays.coverageBy(champions);
        sample = champions.stream().distinct().toList();
    }

    Scale scale() {
        return scale;
    }

    int scheduled() {
        return scheduled;
    }

    /** Findings that stand for them all. */
    List<Witness> sample() {
        return sample;
    }

    /** Takes the witnesses in, and returns the share of the scale's box that they add. One more defence is worth all of it. */
    double add(List<Witness> witnesses) {
        double gain = 0;
        for (Witness witness : witnesses) {
            if (witness.scheduled() > scheduled) {
                return 1;
            }
            if (witness.scheduled() == scheduled) {
                double better = Math.max(0, bestCompromise - witness.weighed(compromise));
                bestCompromise -= better;
                gain += coverage.add(witness.costs()) + WORTH_OF_A_COMPROMISE * better;
            }
        }
        return gain;
    }
}
