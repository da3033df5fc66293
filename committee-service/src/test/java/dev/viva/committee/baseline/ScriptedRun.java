package dev.viva.committee.baseline;

import dev.viva.committee.search.RunContext;
import dev.viva.core.instance.Instance;
import dev.viva.core.message.Candidate;
import dev.viva.core.message.Lease;
import dev.viva.core.message.Report;
import dev.viva.core.message.Task;
import dev.viva.core.run.Algorithm;
import dev.viva.core.run.Method;
import dev.viva.core.run.Progress;
import dev.viva.core.run.RunSettings;
import dev.viva.core.solution.Schedule;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.function.Function;

/** A run whose worker is a function, and whose clock moves only while the search waits in vain. */
public final class ScriptedRun implements RunContext {
    public final List<Task> tasks = new ArrayList<>();
    public final List<Schedule> published = new ArrayList<>();
    public Progress progress = Progress.START;
    public Report.Outcome outcome = Report.Outcome.COMPLETE;
    public boolean hasWorker = true;
    public int mostJobsOut;

    private final Instance instance;
    private final RunSettings settings;
    private final Function<Task, List<Schedule>> worker;
    private final Queue<Task> out = new ArrayDeque<>();
    private Duration remaining = Duration.ofHours(1);

    public ScriptedRun(
            Instance instance, Algorithm algorithm, RunSettings.Paper paper, Function<Task, List<Schedule>> worker) {
        this.instance = instance;
        this.settings =
                new RunSettings(3600, 0, Method.PAPER, algorithm, 1, null, paper, RunSettings.DEFAULTS.monolithic());
        this.worker = worker;
    }

    public <T extends Task> List<T> tasks(Class<T> kind) {
        return tasks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    @Override
    public Instance instance() {
        return instance;
    }

    @Override
    public RunSettings settings() {
        return settings;
    }

    @Override
    public List<Candidate> stored() {
        return List.of();
    }

    @Override
    public Duration remaining() {
        return remaining;
    }

    @Override
    public boolean isOver() {
        return remaining.isZero();
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void publish(List<Schedule> schedules) {
        published.addAll(schedules);
    }

    @Override
    public UUID submit(Task task, Duration limit) {
        tasks.add(task);
        out.add(task);
        mostJobsOut = Math.max(mostJobsOut, out.size());
        return UUID.randomUUID();
    }

    @Override
    public Optional<Report.JobDone> nextResult(Duration wait) {
        if (!hasWorker || out.isEmpty()) {
            remaining = Duration.ZERO;
            return Optional.empty();
        }
        List<Candidate> found = worker.apply(out.remove()).stream()
                .map(schedule -> new Candidate(schedule, true))
                .toList();
        return Optional.of(
                new Report.JobDone(UUID.randomUUID(), UUID.randomUUID(), "worker", outcome, found, null, 1, 1));
    }

    @Override
    public Lease.FrontState front() {
        return Lease.FrontState.EMPTY;
    }

    @Override
    public void report(Progress progress) {
        this.progress = progress;
    }
}
