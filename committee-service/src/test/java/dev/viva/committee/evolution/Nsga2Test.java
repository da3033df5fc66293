package dev.viva.committee.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedSorting;
import org.moeaframework.core.population.NondominatedSortingPopulation;
import org.moeaframework.core.population.Population;

class Nsga2Test {
    private static final double INFINITE = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void keepsTheSurvivorsThatTheMoeaFrameworkKeeps(int objectives) {
        for (int seed = 0; seed < 10; seed++) {
            List<long[]> pool = Moea.randomPoints(seed, 200, objectives, 1_000_000_000);
            List<List<Integer>> fronts = NonDominatedSort.fronts(pool);
            // The cut falls behind the second front's ends, among which any choice would be right.
            int count = fronts.get(0).size()
                    + Math.max(2 * objectives, fronts.get(1).size() / 2);
            NondominatedSortingPopulation theirs = new NondominatedSortingPopulation(Moea.solutions(pool));
            theirs.truncate(count);

            assertThat(new Nsga2().survivors(pool, count, new Random(seed)))
                    .containsExactlyInAnyOrderElementsOf(Moea.indexes(theirs));
        }
    }

    @Test
    void measuresCrowdingAsTheMoeaFrameworkDoes() {
        List<long[]> points = Moea.randomPoints(1, 60, 4, 1_000_000_000);
        List<Solution> theirs = Moea.solutions(points);
        new NondominatedSorting().updateCrowdingDistance(new Population(theirs));

        assertThat(CrowdingDistance.of(points))
                .containsExactly(
                        theirs.stream()
                                .mapToDouble(org.moeaframework.core.attribute.CrowdingDistance::getAttribute)
                                .toArray(),
                        within(1e-9));
    }

    @Test
    void aRepeatAndAConstantObjectiveEarnNoDistance() {
        List<long[]> front =
                List.of(new long[] {7, 1, 3}, new long[] {7, 0, 4}, new long[] {7, 1, 3}, new long[] {7, 4, 0});

        assertThat(CrowdingDistance.of(front)).containsExactly(2, INFINITE, 0, INFINITE);
    }

    @Test
    void theBetterOfTwoWinsThreeTournamentsInFour() {
        IntSupplier parents = new Nsga2().parents(List.of(new long[] {2, 2}, new long[] {1, 1}), new Random(1));

        assertThat(IntStream.generate(parents).limit(4000).filter(i -> i == 1).count())
                .isBetween(2900L, 3100L);
    }
}
