package dev.viva.committee.evolution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.random.RandomGenerator;

/** NSGA-III (Deb and Jain, 2014): the better front wins, and the last front fills the emptiest reference directions. */
public final class Nsga3 implements Selection {
    private final List<double[]> directions;

    public Nsga3(List<double[]> directions) {
        this.directions = List.copyOf(directions);
    }

    @Override
    public List<Integer> survivors(List<long[]> pool, int count, RandomGenerator random) {
        List<Integer> chosen = new ArrayList<>();
        for (List<Integer> front : NonDominatedSort.fronts(pool)) {
            if (chosen.size() + front.size() <= count) {
                chosen.addAll(front);
            } else {
                fillNiches(pool, chosen, front, count, random);
                break;
            }
        }
        return chosen;
    }

    /** Parents are drawn evenly, because niching has already spread the population. */
    @Override
    public IntSupplier parents(List<long[]> population, RandomGenerator random) {
        int size = population.size();
        return () -> random.nextInt(size);
    }

    private void fillNiches(
            List<long[]> pool, List<Integer> chosen, List<Integer> lastFront, int count, RandomGenerator random) {
        List<Integer> all = new ArrayList<>(chosen);
        all.addAll(lastFront);
        double[][] points = Normalisation.of(all.stream().map(pool::get).toList());
        List<Niche> niches =
                new ArrayList<>(directions.stream().map(unused -> new Niche()).toList());
        for (int i = 0; i < points.length; i++) {
            int nearest = nearestDirection(points[i]);
            if (i < chosen.size()) {
                niches.get(nearest).held++;
            } else {
                niches.get(nearest).waiting.add(new Waiting(all.get(i), distance(points[i], directions.get(nearest))));
            }
        }
        while (chosen.size() < count) {
            niches.removeIf(niche -> niche.waiting.isEmpty());
            int fewest = niches.stream().mapToInt(niche -> niche.held).min().orElseThrow();
            List<Niche> emptiest =
                    niches.stream().filter(niche -> niche.held == fewest).toList();
            chosen.add(emptiest.get(random.nextInt(emptiest.size())).admit(random));
        }
    }

    private int nearestDirection(double[] point) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < directions.size(); i++) {
            double distance = distance(point, directions.get(i));
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    /** The square of the distance from the point to the line through the origin along the direction. */
    private static double distance(double[] point, double[] direction) {
        double along = 0;
        double directionSquared = 0;
        double pointSquared = 0;
        for (int k = 0; k < point.length; k++) {
            along += point[k] * direction[k];
            directionSquared += direction[k] * direction[k];
            pointSquared += point[k] * point[k];
        }
        return pointSquared - along * along / directionSquared;
    }

    private record Waiting(int index, double distance) {}

    private static final class Niche {
        private final List<Waiting> waiting = new ArrayList<>();
        private int held;

        /** An empty niche takes its nearest point, and any other a random one. */
        int admit(RandomGenerator random) {
            Waiting admitted = held == 0
                    ? Collections.min(waiting, Comparator.comparingDouble(Waiting::distance))
                    : waiting.get(random.nextInt(waiting.size()));
            waiting.remove(admitted);
            held++;
            return admitted.index();
        }
    }
}
