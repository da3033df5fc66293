package dev.viva.committee.guided;

/** A kind of annealing. Which of them pays depends on the problem and on how far the search has come. */
enum AnnealingKind {
    /** Short and cold, from a parent. It fills the front in. */
    POLISH(8, 0.0002, 1000),
    /** The same, with gifts from a second parent. */
    RECOMBINE(8, 0.0002, 1000),
    /** Long and hot, from a parent, which lets it leave the parent's basin. */
    REHEAT(500, 0.03, 5000),
    /** Long and hot, from a greedy timetable, so that no run depends on the luck of its first. */
    RESTART(500, 0.03, 5000),
    /** Longer still, from either, towards the {@link Compromise}. */
    BALANCE(500, 0.12, 15_000);

    private final double stepsADefence;
    private final double growth;
    private final double mostADefence;

    /** A leg takes some steps for each defence, and a share of all steps so far, up to a limit for each defence. */
    AnnealingKind(double stepsADefence, double growth, double mostADefence) {
        this.stepsADefence = stepsADefence;
        this.growth = growth;
        this.mostADefence = mostADefence;
    }

    boolean isLong() {
        return this != POLISH && this != RECOMBINE;
    }

    /** The steps of one leg. A long annealing has only one. */
    int steps(int defences, long stepsSoFar) {
        return (int) Math.min(mostADefence * defences, stepsADefence * defences + growth * (double) stepsSoFar);
    }
}
