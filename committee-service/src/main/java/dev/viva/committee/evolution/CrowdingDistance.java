package dev.viva.committee.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** How much room each point of a front has around it (Deb et al., 2002). */
public final class CrowdingDistance {
    private CrowdingDistance() {}

    /**
     * The distance of each point, infinite at the ends of each objective that varies. A repeat of an earlier point has
     * 0: whole-number costs repeat often, and two copies would otherwise crowd each other out.
     */
    public static double[] of(List<long[]> front) {
        double[] distance = new double[front.size()];
        Set<long[]> seen = new TreeSet<>(Arrays::compare);
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < front.size(); i++) {
            if (seen.add(front.get(i))) {
                order.add(i);
            }
        }
        if (order.size() == 1) {
            distance[0] = Double.POSITIVE_INFINITY;
        } else if (!order.isEmpty()) {
            for (int objective = 0; objective < front.get(0).length; objective++) {
                addAlong(objective, front, order, distance);
            }
        }
        return distance;
    }

    private static void addAlong(int objective, List<long[]> front, List<Integer> order, double[] distance) {
        order.sort(Comparator.comparingLong(index -> front.get(index)[objective]));
        long[] values =
                order.stream().mapToLong(index -> front.get(index)[objective]).toArray();
        int last = values.length - 1;
        double range = (double) (values[last] - values[0]);
        if (range == 0) {
            return;
        }
        distance[order.get(0)] = Double.POSITIVE_INFINITY;
        distance[order.get(last)] = Double.POSITIVE_INFINITY;
        for (int i = 1; i < last; i++) {
            distance[order.get(i)] += (double) (values[i + 1] - values[i - 1]) / range;
        }
    }
}
