package dev.viva.committee.evolution;

import dev.viva.core.pareto.Dominance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Sorts points into successive Pareto fronts, by the efficient non-dominated sort of Zhang et al. (2015). */
public final class NonDominatedSort {
    private NonDominatedSort() {}

    /** The indexes of the points, front by front, best front first. Equal points share a front. */
    public static List<List<Integer>> fronts(List<long[]> points) {
        // In lexicographic order no point dominates an earlier one, so each is placed once and for all.
        List<Integer> order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.comparing(points::get, Arrays::compare))
                .toList();
        List<List<Integer>> fronts = new ArrayList<>();
        for (int index : order) {
            int rank = 0;
            while (rank < fronts.size() && dominates(fronts.get(rank), points, points.get(index))) {
                rank++;
            }
            if (rank == fronts.size()) {
                fronts.add(new ArrayList<>());
            }
            fronts.get(rank).add(index);
        }
        return fronts;
    }

    private static boolean dominates(List<Integer> front, List<long[]> points, long[] point) {
        // The latest arrivals are the most alike, and so the most likely to dominate.
        for (int i = front.size() - 1; i >= 0; i--) {
            if (Dominance.dominates(points.get(front.get(i)), point)) {
                return true;
            }
        }
        return false;
    }
}
