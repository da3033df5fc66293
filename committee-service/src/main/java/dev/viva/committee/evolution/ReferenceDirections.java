package dev.viva.committee.evolution;

import java.util.ArrayList;
import java.util.List;

/** Evenly spread directions on the unit simplex (Das and Dennis, 1998). */
public final class ReferenceDirections {
    private ReferenceDirections() {}

    /** The finest lattice with no more than {@code count} directions; the axes, at the least. */
    public static List<double[]> atMost(int count, int objectives) {
        int divisions = 1;
        while (objectives > 1 && lattice(divisions + 1, objectives).size() <= count) {
            divisions++;
        }
        return lattice(divisions, objectives);
    }

    /** Every direction whose weights are multiples of {@code 1 / divisions} and add up to 1. */
    public static List<double[]> lattice(int divisions, int objectives) {
        List<double[]> directions = new ArrayList<>();
        share(divisions, divisions, new double[objectives], 0, directions);
        return directions;
    }

    private static void share(int left, int divisions, double[] weights, int objective, List<double[]> directions) {
        if (objective == weights.length - 1) {
            weights[objective] = (double) left / divisions;
            directions.add(weights.clone());
            return;
        }
        for (int part = 0; part <= left; part++) {
            weights[objective] = (double) part / divisions;
            share(left - part, divisions, weights, objective + 1, directions);
        }
    }
}
