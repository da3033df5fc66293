package dev.viva.committee.guided;

import dev.viva.committee.search.RunContext;
import dev.viva.core.message.Candidate;
import dev.viva.core.message.Report;
import dev.viva.core.run.Progress;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Witness;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of one guided run, and the steps that are the same whether a clock or a work budget paces it. */
final class GuidedRun implements AutoCloseable {
    static final Duration TICK = Duration.ofMillis(20);

    private static final int IDLE_STEPS_A_DEFENCE = 60_000;
    private static final int MOST_ROWS_A_ROUND = 200;
    private static final int MOST_SEATS_A_ROUND = 150_000;

    final RunContext run;
    final SearchSpace space;
    final Evolution evolution;
    final WitnessArchive findings;
    final Publisher publisher;
    final Jobs jobs;
    final AnnealingThreads annealings;

    private final boolean takesFeedback;
    /** The workers' timetables wait here while annealings read the findings. */
    private final List<Witness> feedback = new ArrayList<>();

    private final Map<String, Double> stageSeconds = new LinkedHashMap<>();
    private AnnealingBatch generation = new AnnealingBatch(AnnealingKind.POLISH, List.of());
    private long reportedNanos = System.nanoTime();

    /** Starts from the stored solutions and one greedy timetable. */
    GuidedRun(RunContext run, Set<Part> without, List<Candidate> stored) {
        this.run = run;
        space = new SearchSpace(run.instance());
        publisher = new Publisher(run, space);
        evolution = new Evolution(space, run.settings(), without, publisher.note(stored));
        findings = evolution.findings();
        jobs = new Jobs(run, space);
        annealings = new AnnealingThreads(findings, space, run::isOver);
        takesFeedback = !without.contains(Part.FEEDBACK);
    }

    /** @param width how many threads the generation is planned for */
    void startGeneration(int width, int threads, long longest, boolean shortOnly) {
        generation = evolution.nextGeneration(width, longest, shortOnly);
        annealings.start(generation.plans(), threads);
    }

    /** Takes in the generation that has ended, and what the workers found meanwhile. */
    void endGeneration() {
        evolution.absorb(generation, annealings.outcomes());
        adoptFeedback();
    }

    /** Takes in a worker's result, and returns the volume that it adds. */
    double take(Report.JobDone result) {
        jobs.done(result);
        List<Witness> witnesses = new ArrayList<>(publisher.note(result.candidates()));
        result.witnesses().forEach(schedule -> witnesses.add(Witness.of(space, schedule)));
        if (takesFeedback) {
            feedback.addAll(witnesses);
        }
        return evolution.meter().add(witnesses);
    }

    /** No annealing may be running. */
    void adoptFeedback() {
        evolution.adopt(feedback);
        feedback.clear();
    }

    /** Publishes a round's worth. A front with no cap, or a very high one, goes faster so that it can keep up. */
    void publishRound() throws InterruptedException {
        int rows = Math.min(
                MOST_ROWS_A_ROUND,
                MOST_SEATS_A_ROUND / Math.max(1, run.instance().seatCount()));
        publisher.publishSome(findings, Math.max(rows, publisher.backlog(findings) / 20));
    }

    Witness anyFinding() {
        return findings.least(costs -> 0);
    }

    /** Whether the search has found something in the latter half of its work. */
    boolean isGaining() {
        return 2 * evolution.idleSteps() <= evolution.steps();
    }

    /** Whether much further search, for the problem's size, has added nothing, or a worker has shown that none can. */
    boolean isSpent() {
        if (space.hasFixedCommittees() && jobs.isGreatest(findings.scheduled()) && jobs.isExhausted(anyFinding())) {
            return true;
        }
        return !isGaining() && evolution.idleSteps() >= (long) IDLE_STEPS_A_DEFENCE * space.viable.length;
    }

    boolean isProven() {
        return publisher.isProven() && !jobs.isQuestionPending();
    }

    /** Reports progress, and books the time since the last report to the stage. */
    void report(String stage) {
        long now = System.nanoTime();
        stageSeconds.merge(stage, (double) (now - reportedNanos) / 1e9, Double::sum);
        reportedNanos = now;
        run.report(new Progress(stage, evolution.generations(), evolution.steps(), new LinkedHashMap<>(stageSeconds)));
    }

    @Override
    public void close() {
        annealings.close();
    }
}
