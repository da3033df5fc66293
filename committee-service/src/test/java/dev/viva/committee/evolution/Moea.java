package dev.viva.committee.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.Population;

/** Carries points to and from the MOEA Framework, the independent implementation that these tests compare with. */
final class Moea {
    private Moea() {}

    static List<long[]> randomPoints(long seed, int count, int objectives, long bound) {
        Random random = new Random(seed);
        return Stream.generate(() -> random.longs(objectives, 0, bound).toArray())
                .limit(count)
                .toList();
    }

    static List<Solution> solutions(List<long[]> points) {
        List<Solution> solutions = new ArrayList<>();
        for (long[] point : points) {
            Solution solution = new Solution(0, point.length);
            for (int k = 0; k < point.length; k++) {
                solution.setObjectiveValue(k, point[k]);
            }
            solution.setAttribute("index", solutions.size());
            solutions.add(solution);
        }
        return solutions;
    }

    static List<Integer> indexes(Population population) {
        List<Integer> indexes = new ArrayList<>();
        population.forEach(solution -> indexes.add((Integer) solution.getAttribute("index")));
        return indexes;
    }
}
