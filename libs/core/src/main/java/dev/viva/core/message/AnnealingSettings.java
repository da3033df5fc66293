package dev.viva.core.message;

import java.util.List;

/**
 * All that decides one annealing, apart from where it starts.
 *
 * @param direction what one unit of each objective costs
 * @param heat the first temperature, in the units of the direction
 * @param chill the last temperature
 * @param odds for each move, how often it is tried, relative to the others
 * @param steps its length; a step is the work of about one move, and does not depend on the machine
 * @param legs the parts that its steps fall into, if above 1. Each after the first turns the direction a little, starts
 *     from the best state known for that, and cools anew.
 */
public record AnnealingSettings(
        List<Double> direction,
        double heat,
        double chill,
        Guidance guidance,
        List<Double> odds,
        int steps,
        int legs,
        long seed) {
    /**
     * How strongly an annealing is drawn by the terms that are no objectives, in the units of the direction.
     *
     * @param days towards few days a member
     * @param sessions towards few, full sessions: the price of a session's first defence
     * @param people towards what was announced: the price of each member who is disturbed
     */
    public record Guidance(double days, double sessions, double people) {
        public static final Guidance NONE = new Guidance(0, 0, 0);
    }
}
