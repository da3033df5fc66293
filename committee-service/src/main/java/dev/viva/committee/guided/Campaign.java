package dev.viva.committee.guided;

import dev.viva.committee.annealing.Annealer;
import dev.viva.committee.annealing.Findings;
import dev.viva.committee.annealing.Plan;
import dev.viva.committee.annealing.Tables;
import dev.viva.committee.annealing.Witness;
import dev.viva.committee.search.RunContext;
import dev.viva.core.message.Candidate;
import dev.viva.core.message.Report;
import dev.viva.core.run.Progress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The parts of one guided run, and the steps that are the same whether a clock or a work budget paces it. */
final class Campaign implements AutoCloseable {
    static final Duration TICK = Duration.ofMillis(20);

    private static final int IDLE_STEPS_A_DEFENCE = 60_000;
    private static final int MOST_ROWS_A_ROUND = 200;
    private static final int MOST_SEATS_A_ROUND = 150_000;

    final RunContext run;
    final Tables tables;
    final Evolution evolution;
    final Findings findings;
    final Showcase showcase;
    final Jobs jobs;
    final Nursery nursery;

    private final boolean takesFeedback;
    /** The workers' timetables wait here while annealings read the findings. */
    private final List<Witness> feedback = new ArrayList<>();

    private final Map<String, Double> stageSeconds = new LinkedHashMap<>();
    private long reportedNanos = System.nanoTime();

    Campaign(RunContext run, Set<Part> without) {
        this.run = run;
        tables = new Tables(run.instance());
        evolution = new Evolution(tables, run.settings(), without);
        findings = evolution.findings();
        showcase = new Showcase(run, tables);
        jobs = new Jobs(run, tables);
        nursery = new Nursery(evolution, () -> new Annealer(tables, without.contains(Part.ANNEALING)), run::isOver);
        takesFeedback = !without.contains(Part.FEEDBACK);
    }

    /** Starts from what is stored and from one greedy timetable, which is published at once. */
    void open(List<Candidate> stored) throws InterruptedException {
        evolution.adopt(showcase.note(stored));
        Plan greedy = evolution.firstPlan();
        evolution.adopt(List.of(evolution
                .anneal(new Annealer(tables, false), greedy, run::isOver)
                .child()));
        showcase.publishSome(findings, 0);
    }

    /** Takes in the generation that has ended, and what the workers found meanwhile. */
    void endGeneration() {
        evolution.absorb(nursery.outcomes());
        adoptFeedback();
    }

    void take(Report.JobDone result) {
        jobs.done(result);
        List<Witness> witnesses = showcase.note(result.candidates());
        if (takesFeedback) {
            feedback.addAll(witnesses);
        }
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
        showcase.publishSome(findings, Math.max(rows, showcase.backlog(findings) / 20));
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
        if (tables.hasFixedCommittees() && jobs.isGreatest(findings.scheduled()) && jobs.isExhausted(anyFinding())) {
            return true;
        }
        return !isGaining() && evolution.idleSteps() >= (long) IDLE_STEPS_A_DEFENCE * tables.viableCount();
    }

    boolean isProven() {
        return showcase.isProven() && !jobs.isCountPending();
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
        nursery.close();
    }
}
