package dev.viva.committee.search;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.Candidate;
import dev.viva.core.message.Lease;
import dev.viva.core.message.Report;
import dev.viva.core.message.Task;
import dev.viva.core.run.Progress;
import dev.viva.core.run.RunSettings;
import dev.viva.core.solution.Schedule;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** A search's view of its run, with no Kafka or HTTP in sight. Every method is safe to call from any thread. */
public interface RunContext {
    Instance instance();

    RunSettings settings();

    /** The front as it was stored when this search began: empty unless the run is being resumed. */
    List<Candidate> stored();

    /** What is left of the time limit. The clock stands still while the broker or front-service is down. */
    Duration remaining();

    /**
     * Whether the search must return now: the run was stopped or deleted, another replica holds it, this one is shutting
     * down, or the time is up. A run with a work budget has no time limit. It is cheap enough for an inner loop.
     */
    boolean isOver();

    /** This run's share of the processors, at least 1. It changes as other runs come and go. */
    int threads();

    /** How many workers have lately done jobs for any run, at least 1. */
    default int workers() {
        return 1;
    }

    /** Whether a worker's time is taken from the search, as it is on one machine. */
    default boolean sharesCores() {
        return true;
    }

    /** Offers valid schedules to the front, and returns when the broker has them. */
    void publish(List<Schedule> schedules) throws InterruptedException;

    /** Sends a job to the workers and returns its id. Their solutions reach the front without the search's help. */
    UUID submit(Task task, Duration limit) throws InterruptedException;

    /** The next result of a job from {@link #submit}, each once, waiting up to the given time. There may be no worker. */
    Optional<Report.JobDone> nextResult(Duration wait) throws InterruptedException;

    /** The stored front, as of a quarter of a second ago at most. It trails what was published by the intake's lag. */
    Lease.FrontState front();

    void report(Progress progress);
}
