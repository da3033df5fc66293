package dev.viva.committee.evolution;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** NSGA-III's scaling: the ideal point goes to the origin, and the plane through the extreme points cuts each axis at 1. */
final class Normalisation {
    private static final double TINY = 1e-6;

    private Normalisation() {}

    static double[][] of(List<long[]> points) {
        int objectives = points.get(0).length;
        double[][] scaled = new double[points.size()][objectives];
        double[] ranges = new double[objectives];
        for (int k = 0; k < objectives; k++) {
            long ideal = Long.MAX_VALUE;
            for (long[] point : points) {
                ideal = Math.min(ideal, point[k]);
            }
            for (int i = 0; i < scaled.length; i++) {
                scaled[i][k] = (double) (points.get(i)[k] - ideal);
                ranges[k] = Math.max(ranges[k], Math.max(TINY, scaled[i][k]));
            }
        }
        double[] intercepts = intercepts(IntStream.range(0, objectives)
                        .mapToObj(axis -> extreme(scaled, axis))
                        .toArray(double[][]::new))
                .orElse(ranges);
        for (double[] point : scaled) {
            Arrays.setAll(point, k -> point[k] / intercepts[k]);
        }
        return scaled;
    }

    /** The point that lies nearest to an axis, by the achievement scalarising function. */
    private static double[] extreme(double[][] points, int axis) {
        return Collections.min(Arrays.asList(points), Comparator.comparingDouble(point -> {
            double worst = 0;
            for (int k = 0; k < point.length; k++) {
                worst = Math.max(worst, k == axis ? point[k] : point[k] / TINY);
            }
            return worst;
        }));
    }

    /** Gauss-Jordan elimination. Empty if the extremes span no plane, or one that misses a positive axis. */
    private static Optional<double[]> intercepts(double[][] extremes) {
        int size = extremes.length;
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = Arrays.copyOf(extremes[i], size + 1);
            rows[i][size] = 1;
        }
        for (int column = 0; column < size; column++) {
            for (int i = column + 1; i < size; i++) {
                if (Math.abs(rows[i][column]) > Math.abs(rows[column][column])) {
                    Collections.swap(Arrays.asList(rows), i, column);
                }
            }
            double[] pivot = rows[column];
            if (Math.abs(pivot[column]) < TINY) {
                return Optional.empty();
            }
            for (int i = 0; i < size; i++) {
                double factor = i == column ? 0 : rows[i][column] / pivot[column];
                for (int k = column; k <= size; k++) {
                    rows[i][k] -= factor * pivot[k];
                }
            }
        }
        double[] intercepts = IntStream.range(0, size)
                .mapToDouble(k -> rows[k][k] / rows[k][size])
                .toArray();
        return Arrays.stream(intercepts).allMatch(cut -> cut > 0 && Double.isFinite(cut))
                ? Optional.of(intercepts)
                : Optional.empty();
    }
}
