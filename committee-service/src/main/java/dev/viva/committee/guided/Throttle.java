package dev.viva.committee.guided;

import dev.viva.core.message.Report;
import java.util.HashSet;
import java.util.Set;

/**
 * How many jobs may be out at once, learnt from the results. Several workers get a backlog of a few seconds' work, which
 * is what an autoscaler watches. A lone worker on a small machine shares its cores with the search, where they buy more
 * hypervolume, so it rests between jobs for as long as the search is gaining.
 */
final class Throttle {
    private static final int CORES_TO_SPARE = 3;
    private static final int REST_FOR_EACH_SECOND_OF_WORK = 4;
    private static final double BACKLOG_SECONDS = 3;
    private static final int MOST_JOBS = 256;

    private final Set<String> workers = new HashSet<>();
    private int results;
    private double meanSeconds;
    private double restUntil;

    /** @param now seconds into the run */
    void note(Report.JobDone result, double now) {
        double seconds = (double) result.millis() / 1000;
        workers.add(result.worker());
        results++;
        meanSeconds += (seconds - meanSeconds) / Math.min(results, 10);
        restUntil = now + REST_FOR_EACH_SECOND_OF_WORK * seconds;
    }

    boolean hasWorkers() {
        return results > 0;
    }

    /** How long the latest jobs took. */
    double meanSeconds() {
        return meanSeconds;
    }

    int allowance(double now, int searchThreads, boolean searchIsGaining) {
        if (!hasWorkers()) {
            return 2;
        }
        if (workers.size() == 1 && searchThreads < CORES_TO_SPARE && searchIsGaining) {
            return now < restUntil ? 0 : 1;
        }
        double backlog = workers.size() * Math.max(2, BACKLOG_SECONDS / Math.max(meanSeconds, 0.01));
        return (int) Math.min(Math.min(MOST_JOBS, backlog), 2.0 + 2.0 * results);
    }
}
