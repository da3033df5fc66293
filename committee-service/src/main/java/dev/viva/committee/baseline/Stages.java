package dev.viva.committee.baseline;

import dev.viva.committee.search.RunContext;
import dev.viva.core.message.Report;
import dev.viva.core.message.Task;
import dev.viva.core.run.Progress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Takes a run through stages that share its time limit, and reports the time of each. */
public final class Stages {
    private static final Duration TICK = Duration.ofMillis(100);

    private final RunContext run;
    private final Map<String, Double> finished = new LinkedHashMap<>();
    private String stage = "";
    private long sinceNanos;
    private long generations;
    private long steps;

    public Stages(RunContext run) {
        this.run = run;
    }

    public void enter(String name) {
        if (!stage.isEmpty()) {
            finished.put(stage, seconds());
        }
        stage = name;
        sinceNanos = System.nanoTime();
        report();
    }

    /** Counts a generation, and its offspring as steps. */
    public void bred(int offspring) {
        generations++;
        steps += offspring;
        report();
    }

    /** A share of the time that is left. A repeatable run must not read the clock, so it takes a share of the limit. */
    public Duration share(double fraction) {
        double seconds = run.settings().workBudget() == null
                ? run.remaining().toMillis() / 1e3
                : run.settings().timeLimit();
        return Duration.ofMillis(Math.round(1e3 * fraction * seconds));
    }

    /** Whether this stage has used the given time or, in a repeatable run, the work budget. */
    public boolean hasUsed(Duration time) {
        Integer budget = run.settings().workBudget();
        return run.isOver() || (budget == null ? seconds() * 1e3 >= time.toMillis() : steps >= budget * 1_000_000L);
    }

    /** Has a worker do the task while no other job is out. It is empty if the run is over first. */
    public Optional<Report.JobDone> solve(Task task, Duration limit) throws InterruptedException {
        if (run.isOver()) {
            return Optional.empty();
        }
        run.submit(task, limit);
        return nextResult();
    }

    /** Waits for a job's result. It is empty if the run is over first. */
    public Optional<Report.JobDone> nextResult() throws InterruptedException {
        Optional<Report.JobDone> result = Optional.empty();
        while (result.isEmpty() && !run.isOver()) {
            result = run.nextResult(TICK);
            report();
        }
        return result;
    }

    private void report() {
        Map<String, Double> all = new LinkedHashMap<>(finished);
        all.put(stage, seconds());
        run.report(new Progress(stage, generations, steps, all));
    }

    private double seconds() {
        return Math.round((System.nanoTime() - sinceNanos) / 1e6) / 1e3;
    }
}
