package dev.viva.committee.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.population.ReferencePointNondominatedSortingPopulation;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;

class Nsga3Test {
    /** Niching draws lots, so two implementations can agree only on who always survives and who ever does. */
    @ParameterizedTest
    @CsvSource({"2, 9, 1", "2, 9, 2", "3, 4, 3", "3, 4, 4", "4, 4, 5", "4, 4, 6", "3, 3, 7"})
    void givesEachPointTheFateThatTheMoeaFrameworkGivesIt(int objectives, int divisions, long seed) {
        List<long[]> pool = withIdealAtOrigin(Moea.randomPoints(seed, 50, objectives, 1_000_000));
        List<double[]> directions = ReferenceDirections.lattice(divisions, objectives);
        int count = directions.size();
        Random random = new Random(seed);
        PRNG.setSeed(seed);

        Fates ours = Fates.of(() -> new Nsga3(directions).survivors(pool, count, random));
        Fates theirs = Fates.of(() -> {
            var population = new ReferencePointNondominatedSortingPopulation(
                    objectives, new NormalBoundaryDivisions(divisions), Moea.solutions(pool));
            population.truncate(count);
            return Moea.indexes(population);
        });

        assertThat(ours).isEqualTo(theirs);
    }

    @Test
    void laysOutTheDirectionsThatTheMoeaFrameworkDoes() {
        assertThat(ReferenceDirections.atMost(40, 4))
                .containsExactlyInAnyOrderElementsOf(
                        new NormalBoundaryIntersectionGenerator(4, new NormalBoundaryDivisions(4)).generate());
    }

    @Test
    void selectsAmongEqualPoints() {
        List<long[]> pool = Collections.nCopies(9, new long[] {3, 3, 3});

        assertThat(new Nsga3(ReferenceDirections.atMost(4, 3)).survivors(pool, 4, new Random(1)))
                .hasSize(4)
                .doesNotHaveDuplicates();
    }

    @Test
    void withOneObjectiveKeepsTheLeast() {
        List<long[]> pool = List.of(new long[] {5}, new long[] {1}, new long[] {5}, new long[] {9});

        assertThat(new Nsga3(ReferenceDirections.atMost(2, 1)).survivors(pool, 2, new Random(1)))
                .hasSize(2)
                .startsWith(1)
                .doesNotContain(3);
    }

    /** Where the extremes span no plane, they scale by the worst values and we by the ranges. This makes the two equal. */
    private static List<long[]> withIdealAtOrigin(List<long[]> points) {
        for (int k = 0; k < points.get(0).length; k++) {
            int objective = k;
            long ideal =
                    points.stream().mapToLong(point -> point[objective]).min().orElseThrow();
            points.forEach(point -> point[objective] -= ideal);
        }
        return points;
    }

    private record Fates(Set<Integer> always, Set<Integer> ever) {
        static Fates of(Supplier<List<Integer>> survivors) {
            Fates fates = new Fates(new HashSet<>(survivors.get()), new HashSet<>());
            for (int draw = 0; draw < 300; draw++) {
                List<Integer> drawn = survivors.get();
                fates.always.retainAll(drawn);
                fates.ever.addAll(drawn);
            }
            return fates;
        }
    }
}
