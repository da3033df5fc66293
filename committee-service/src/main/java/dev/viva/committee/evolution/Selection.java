package dev.viva.committee.evolution;

import dev.viva.core.run.Algorithm;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;

/** Who lives on and who breeds. Individuals are their indexes in a list of cost vectors. */
public interface Selection {
    static Selection of(Algorithm algorithm, int objectives, int populationSize) {
        return switch (algorithm) {
            case NSGA2 -> new Nsga2();
            case NSGA3 -> new Nsga3(ReferenceDirections.atMost(populationSize, objectives));
        };
    }

    /** The best {@code count} of the pool, or all of it if it is no larger, best front first. */
    List<Integer> survivors(List<long[]> pool, int count, RandomGenerator random);

    /** Draws one parent from a population that is not empty, each time it is asked. */
    IntSupplier parents(List<long[]> population, RandomGenerator random);
}
