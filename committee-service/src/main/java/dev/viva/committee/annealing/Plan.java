package dev.viva.committee.annealing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Everything that decides one annealing.
 *
 * @param start where it starts; if absent, from a greedy timetable
 * @param donor the second parent, for crossover
 * @param direction what one unit of each objective costs
 * @param heat the first temperature, in the units of the direction
 * @param chill the last temperature
 * @param guidance how strongly it is drawn to gather each member's defences on few days
 */
public record Plan(
        @Nullable Witness start,
        @Nullable Witness donor,
        List<Double> direction,
        double heat,
        double chill,
        double guidance,
        int steps,
        long seed) {}
