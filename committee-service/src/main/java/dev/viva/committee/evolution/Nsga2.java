package dev.viva.committee.evolution;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** NSGA-II (Deb et al., 2002): the better front wins, and within a front the less crowded point. */
public final class Nsga2 implements Selection {
    @Override
    public List<Integer> survivors(List<long[]> pool, int count, RandomGenerator random) {
        return bestFirst(pool).stream().limit(count).toList();
    }

    /** The crowded binary tournament. */
    @Override
    public IntSupplier parents(List<long[]> population, RandomGenerator random) {
        List<Integer> order = bestFirst(population);
        return () -> order.get(Math.min(random.nextInt(order.size()), random.nextInt(order.size())));
    }

    private static List<Integer> bestFirst(List<long[]> points) {
        List<Integer> order = new ArrayList<>();
        for (List<Integer> front : NonDominatedSort.fronts(points)) {
            double[] distance =
                    CrowdingDistance.of(front.stream().map(points::get).toList());
            IntStream.range(0, front.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(i -> -distance[i]))
                    .forEach(i -> order.add(front.get(i)));
        }
        return order;
    }
}
