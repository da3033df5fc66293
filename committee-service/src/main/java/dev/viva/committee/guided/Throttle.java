package dev.viva.committee.guided;

import dev.viva.core.message.Report;
import java.util.function.IntSupplier;

/** How many jobs may be out at once, learnt from the results. */
final class Throttle {
    /** Twice the lag a worker at which KEDA adds workers, so that even slow jobs call for more. */
    private static final int BACKLOG_A_WORKER = 4;

    /** One to solve, and one to go on with. */
    private static final int TO_STAY_BUSY = 2;

    private static final int CORES_TO_SPARE = 3;
    private static final int REST_FOR_EACH_SECOND_OF_WORK = 4;
    /** As a share of the run so far. */
    private static final double LONGEST_WAIT = 0.3;

    private static final double BACKLOG_SECONDS = 3;
    private static final int MOST_JOBS = 256;

    private final IntSupplier workers;
    private int results;
    private double meanSeconds;
    private double restUntil;

    /** @param firstRest for how many seconds a worker that rests between jobs does so before its first */
    Throttle(IntSupplier workers, double firstRest) {
        this.workers = workers;
        restUntil = firstRest;
    }

    /** @param now seconds into the run */
    void note(Report.JobDone result, double now) {
        double seconds = (double) result.millis() / 1000;
        results++;
        meanSeconds += (seconds - meanSeconds) / Math.min(results, 10);
        restUntil = now + REST_FOR_EACH_SECOND_OF_WORK * seconds;
    }

    boolean hasWorkers() {
        return results > 0;
    }

    /**
     * For workers on the search's own cores. On a small machine those buy more hypervolume in the search, so a lone worker
     * rests between jobs for as long as the search is gaining.
     */
    int onSharedCores(double now, int searchThreads, boolean searchIsGaining) {
        if (workers.getAsInt() == 1 && searchThreads < CORES_TO_SPARE && searchIsGaining) {
            return now < restUntil ? 0 : 1;
        }
        return forAll(jobsIn(BACKLOG_SECONDS));
    }

    /**
     * For workers with cores of their own: a backlog that an autoscaler can see, and no more, since a job is planned from
     * the front as it was when the job was sent. It shrinks as the search ends, so that the highlights' jobs do not wait
     * behind it.
     */
    int onOwnCores(double now, double searchSecondsLeft) {
        return forAll(Math.min(BACKLOG_A_WORKER, jobsIn(Math.min(LONGEST_WAIT * now, searchSecondsLeft))));
    }

    private double jobsIn(double seconds) {
        return seconds / Math.max(meanSeconds, 0.01);
    }

    /** It grows with the results, since the first few say little about the pace. */
    private int forAll(double jobsAWorker) {
        double backlog = workers.getAsInt() * Math.max(TO_STAY_BUSY, jobsAWorker);
        return (int) Math.min(Math.min(MOST_JOBS, backlog), TO_STAY_BUSY * (1.0 + results));
    }
}
