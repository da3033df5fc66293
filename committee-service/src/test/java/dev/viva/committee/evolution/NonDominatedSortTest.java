package dev.viva.committee.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Rank;
import org.moeaframework.core.population.NondominatedSorting;
import org.moeaframework.core.population.Population;

class NonDominatedSortTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 6})
    void ranksPointsAsTheMoeaFrameworkDoes(int objectives) {
        for (int seed = 0; seed < 5; seed++) {
            List<long[]> points = Moea.randomPoints(seed, 100, objectives, 12);
            List<Solution> theirs = Moea.solutions(points);
            new NondominatedSorting().evaluate(new Population(theirs));

            List<List<Integer>> fronts = NonDominatedSort.fronts(points);

            assertThat(fronts.stream().flatMap(List::stream))
                    .containsExactlyInAnyOrderElementsOf(
                            IntStream.range(0, 100).boxed().toList());
            for (int rank = 0; rank < fronts.size(); rank++) {
                assertThat(fronts.get(rank).stream().map(i -> Rank.getAttribute(theirs.get(i))))
                        .containsOnly(rank);
            }
        }
    }

    @Test
    void noPointsMakeNoFronts() {
        assertThat(NonDominatedSort.fronts(List.of())).isEmpty();
    }
}
