package dev.viva.committee.guided;

import dev.viva.committee.search.RunContext;
import dev.viva.core.message.Report;
import dev.viva.search.state.Witness;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Paces a run by its work budget, so that a seed gives one front. Search and jobs take turns, and results are taken in the
 * order in which their jobs were sent.
 */
final class RepeatableCourse {
    private static final int ROUNDS = 8;

    /** The threads that a generation is planned for, whatever the machine has. */
    private static final int WIDTH = 4;

    private static final int JOBS_A_ROUND = 4;
    private static final int JOBS_WHEN_SPENT = 256;
    private static final int ROUNDS_OF_PROOF = 4;

    // A repeatable job counts its limit in CP-SAT's deterministic time.
    private static final Duration JOB = Duration.ofSeconds(1);
    private static final Duration BOUNDS_JOB = Duration.ofSeconds(2);
    private static final Duration LONGEST_JOB = Duration.ofSeconds(8);

    /** A worker that has answered once is there, and may only be busy with other runs. */
    private static final int PATIENCE_WITH_A_KNOWN_WORKER = 20;

    private final GuidedRun guided;
    private final RunContext run;
    private final long budget;
    private final Duration patience;
    private boolean answered;
    private boolean alone;

    /** @param patience how long to wait for a first result before going on without workers */
    RepeatableCourse(GuidedRun guided, int millionsOfSteps, Duration patience) {
        this.guided = guided;
        this.patience = patience;
        run = guided.run;
        budget = millionsOfSteps * 1_000_000L;
    }

    void follow() throws InterruptedException {
        for (int round = 1; round <= ROUNDS; round++) {
            searchUntil(budget * round / ROUNDS);
            if (run.isOver()) {
                return;
            }
            boolean isSpent = guided.isSpent();
            if (isSpent || round == ROUNDS) {
                guided.publisher.publishAll(guided.findings);
            } else {
                guided.publishRound();
            }
            if (!alone && (isSpent || round == ROUNDS)) {
                guided.jobs.askBounds(guided.findings, BOUNDS_JOB);
            }
            prove(guided.publisher
                    .toProve()
                    .filter(isSpent ? guided.jobs::maySend : guided.jobs::isNew)
                    .limit(isSpent ? JOBS_WHEN_SPENT : JOBS_A_ROUND)
                    .toList());
            if (isSpent && guided.isSpent() && guided.isProven()) {
                return;
            }
        }
        for (int round = 0; round < ROUNDS_OF_PROOF && !run.isOver(); round++) {
            prove(guided.publisher.highlightsToProve());
        }
    }

    private void searchUntil(long steps) throws InterruptedException {
        while (guided.evolution.steps() < steps && !run.isOver()) {
            guided.startGeneration(WIDTH, run.threads(), (budget - guided.evolution.steps()) / WIDTH, false);
            do {
                guided.report("searching");
            } while (!guided.annealings.await(GuidedRun.TICK));
            guided.endGeneration();
            guided.report("searching");
        }
    }

    private void prove(List<Witness> witnesses) throws InterruptedException {
        if (alone) {
            return;
        }
        guided.jobs.askCount(guided.anyFinding(), LONGEST_JOB);
        for (Witness witness : witnesses) {
            if (guided.jobs.maySend(witness)) {
                guided.jobs.sendTimetables(witness, JOB, LONGEST_JOB);
            }
        }
        List<UUID> sent = guided.jobs.outstanding();
        Map<UUID, Report.JobDone> results = await(sent);
        for (UUID id : sent) {
            Optional.ofNullable(results.get(id)).ifPresent(guided::take);
        }
        guided.adoptFeedback();
    }

    private Map<UUID, Report.JobDone> await(List<UUID> sent) throws InterruptedException {
        Map<UUID, Report.JobDone> results = new HashMap<>();
        long heardNanos = System.nanoTime();
        while (!results.keySet().containsAll(sent) && !alone && !run.isOver()) {
            Optional<Report.JobDone> result = run.nextResult(GuidedRun.TICK);
            if (result.isPresent()) {
                results.put(result.get().jobId(), result.get());
                heardNanos = System.nanoTime();
                answered = true;
            }
            alone = System.nanoTime() - heardNanos > patience.toNanos() * (answered ? PATIENCE_WITH_A_KNOWN_WORKER : 1);
            guided.report("proving");
        }
        return results;
    }
}
