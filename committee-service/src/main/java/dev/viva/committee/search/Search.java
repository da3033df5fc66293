package dev.viva.committee.search;

/** One method of finding a run's front. */
public interface Search {
    /**
     * Searches until the run {@linkplain RunContext#isOver() is over} or nothing is left to find.
     *
     * @throws CannotServeException if this method cannot serve the problem
     */
    void run(RunContext run) throws InterruptedException;
}
