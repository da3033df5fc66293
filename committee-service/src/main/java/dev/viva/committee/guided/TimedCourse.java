package dev.viva.committee.guided;

import static dev.viva.committee.guided.JobMix.duration;

import dev.viva.committee.search.RunContext;
import dev.viva.core.message.Lease;
import dev.viva.core.message.Report;
import dev.viva.search.state.Witness;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Paces a run by the clock: it searches, publishes and sends jobs side by side, and keeps the end for proof. */
final class TimedCourse {
    private static final double SHORTEST_JOB = 0.1;
    /** Between a message and its trace in {@link RunContext#front}. */
    private static final double LAG = 0.4;

    // The bounds are asked for once the count has had time to settle. Both are shares of the time limit.
    private static final double BOUNDS_AFTER = 0.4;
    private static final double BOUNDS_SHARE = 0.06;
    private static final double LONGEST_BOUNDS = 20;

    // The search gains most in its first seconds, and nothing that is proven then stays on the front.
    private static final double FIRST_REST_SHARE = 0.2;
    private static final double LONGEST_FIRST_REST = 10;

    // What front-service takes to verify and store a solution.
    private static final double SECONDS_A_ROW = 1e-4;
    private static final double SECONDS_A_SEAT = 7e-7;

    /** The share of the time limit that storing the last round may take. Beyond it, searching on gives a better front. */
    private static final double LAST_ROWS_SHARE = 0.08;

    private static final int FEWEST_LAST_ROWS = 300;

    private final GuidedRun guided;
    private final RunContext run;
    private final Publisher publisher;
    private final Jobs jobs;
    private final JobMix mix;
    private final Throttle throttle;
    private final double limit;
    private final double began;
    private final double secondsARow;
    private final int lastRows;
    private double nextRound;
    private boolean publishedAll;

    TimedCourse(GuidedRun guided) {
        this.guided = guided;
        run = guided.run;
        publisher = guided.publisher;
        jobs = guided.jobs;
        mix = new JobMix(guided);
        limit = run.settings().timeLimit();
        // With fixed committees the first job may prove the whole front.
        throttle = new Throttle(
                run::workers,
                guided.space.hasFixedCommittees() ? 0 : Math.min(LONGEST_FIRST_REST, FIRST_REST_SHARE * limit));
        began = remaining();
        secondsARow = SECONDS_A_ROW + SECONDS_A_SEAT * run.instance().seatCount();
        lastRows = (int) Math.max(FEWEST_LAST_ROWS, LAST_ROWS_SHARE * limit / secondsARow);
    }

    void follow() throws InterruptedException {
        while (!run.isOver() && searchTime() > 0) {
            breed();
            guided.report("searching");
            if (!guided.isSpent()) {
                publishedAll = false;
            } else if (!run.isOver() && settle()) {
                return;
            }
        }
        // A run that ran out of time all the same must not lose its findings. One that was stopped must return.
        if (!run.isOver() || remaining() == 0) {
            publisher.publishLast(guided.findings, lastRows);
            proveHighlights();
        }
    }

    private void breed() throws InterruptedException {
        int threads = guided.isSpent() ? 1 : run.threads();
        double longest = searchTime() * (double) guided.evolution.steps() / threads / Math.max(0.1, elapsed());
        // Short annealings need all the findings, and results wait for a generation's end. So the long ones go out.
        boolean shortOnly = !run.sharesCores() && mix.isAnnealing() && run.workers() >= threads;
        guided.startGeneration(threads, threads, (long) longest, shortOnly);
        do {
            collect(Duration.ZERO);
            if (searchTime() <= 0) {
                guided.annealings.halt();
            } else if (guided.evolution.generations() > 0 && !run.isOver()) {
                publishIfDue();
                sendJobs();
            }
        } while (!guided.annealings.await(GuidedRun.TICK));
        guided.endGeneration();
    }

    /** With the search spent, leaves the processors to the workers for a moment. Returns whether all is proven. */
    private boolean settle() throws InterruptedException {
        if (!publishedAll) {
            publisher.publishAll(guided.findings);
            publishedAll = true;
        }
        sendJobs();
        if (guided.isProven()) {
            return true;
        }
        // Fixed committees make one job, which leaves a core for restarts. A better timetable may take hundreds of
        // them.
        collect(guided.space.hasFixedCommittees() && run.threads() > 1 ? Duration.ZERO : GuidedRun.TICK);
        return false;
    }

    /** Rounds come quickly at first, when each changes much, and ever more slowly. */
    private void publishIfDue() throws InterruptedException {
        if (elapsed() >= nextRound) {
            guided.publishRound();
            nextRound = elapsed() + Math.min(5, Math.max(0.3, elapsed() / 6));
        }
    }

    private void sendJobs() throws InterruptedException {
        jobs.expire(System.nanoTime());
        double ceiling = searchTime();
        if (ceiling < SHORTEST_JOB) {
            return;
        }
        jobs.askCount(guided.anyFinding(), duration(Math.min(ceiling, Math.max(1, limit / 3))));
        if (guided.isSpent() || elapsed() > BOUNDS_AFTER * limit) {
            jobs.askBounds(
                    guided.findings, duration(Math.min(ceiling, Math.min(LONGEST_BOUNDS, BOUNDS_SHARE * limit))));
        }
        int allowed = run.sharesCores()
                ? throttle.onSharedCores(elapsed(), run.threads(), guided.isGaining())
                : throttle.onOwnCores(elapsed(), ceiling);
        for (int room = allowed - jobs.outstanding().size(); room > 0 && mix.sendOne(elapsed(), ceiling); ) {
            room--;
        }
    }

    /** With the front at rest, gets the recommended solution and each objective's best proven, and then some others. */
    private void proveHighlights() throws InterruptedException {
        double reserve = Math.max(remaining() / 2, 2 * LAG);
        double lastChange = elapsed() + intakeTime();
        while (remaining() > SHORTEST_JOB && !run.isOver()) {
            List<Witness> highlights = highlights();
            boolean isIdle = jobs.outstanding().isEmpty();
            if (!highlights.isEmpty()) {
                double each = Math.max(SHORTEST_JOB, remaining() / (highlights.size() + 2));
                send(highlights.stream(), jobs::maySend, highlights.size(), duration(each), each);
            } else if (isIdle && remaining() > reserve && !publisher.isProven()) {
                // Any result may move the highlights, so the last of the time is kept for them.
                double each = Math.max(SHORTEST_JOB, remaining() - reserve);
                send(publisher.toProve(), jobs::isNew, 1, duration(each), each);
            } else if (isIdle && elapsed() > lastChange + LAG) {
                break;
            }
            if (collect(GuidedRun.TICK)) {
                lastChange = Math.max(lastChange, elapsed());
            }
            guided.report("proving");
        }
    }

    /** Those known here come without delay. Thinning may lead front-service to others. */
    private List<Witness> highlights() {
        Lease.FrontState front = run.front();
        Stream<Witness> stored = front.toProve().stream()
                .limit(front.highlightsToProve())
                .map(schedule -> Witness.of(guided.space, schedule))
                .filter(publisher::awaitsProof);
        return Stream.concat(publisher.highlightsToProve().stream(), stored).toList();
    }

    private int send(Stream<Witness> witnesses, Predicate<Witness> wanted, int most, Duration each, double ceiling)
            throws InterruptedException {
        int sent = 0;
        for (var waiting = witnesses.iterator(); sent < most && waiting.hasNext(); ) {
            Witness witness = waiting.next();
            if (wanted.test(witness)) {
                jobs.sendTimetables(witness, each, duration(ceiling));
                sent++;
            }
        }
        return sent;
    }

    /** Takes every result that is in, waiting up to the given time for the first. Returns whether there was any. */
    private boolean collect(Duration wait) throws InterruptedException {
        Optional<Report.JobDone> result = run.nextResult(wait);
        boolean any = result.isPresent();
        for (; result.isPresent(); result = run.nextResult(Duration.ZERO)) {
            throttle.note(result.get(), elapsed());
            mix.credit(result.get(), guided.take(result.get()));
        }
        return any;
    }

    /** How long the search may still go on. */
    private double searchTime() {
        int objectives = run.instance().objectives().size();
        // With one objective a better value is worth more than a proof, and its job has been sent already.
        double proof = throttle.hasWorkers() && objectives > 1 && mix.proofsEnd()
                ? Math.min(0.12 * limit + LAG, 2 * LAG + 2 * (objectives + 1) * mix.meanSeconds(JobKind.TIMETABLES))
                : 0;
        return remaining() - Math.min(0.3 * limit, SHORTEST_JOB + intakeTime() + proof);
    }

    private double intakeTime() {
        return publisher.lastRows(guided.findings, lastRows) * secondsARow;
    }

    private double remaining() {
        return (double) run.remaining().toMillis() / 1000;
    }

    private double elapsed() {
        return began - remaining();
    }
}
