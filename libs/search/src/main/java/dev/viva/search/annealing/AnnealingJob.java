package dev.viva.search.annealing;

import dev.viva.core.message.Task;
import dev.viva.core.solution.Draft;
import dev.viva.core.solution.Schedule;
import dev.viva.search.front.Rays;
import dev.viva.search.front.Scale;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Witness;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The two ends of a {@link Task.Anneal}: writing one for a worker, and doing it there. */
public final class AnnealingJob {
    private static final int MOST_ANNEALINGS = 8;

    /** The search verifies and scores each state of an answer, which costs about this many steps for each seat. */
    private static final double STEPS_A_SEAT = 0.6;

    private static final int FEWEST_STATES = 4;
    private static final int MOST_STATES = 100;

    /** Well within one record. */
    private static final int MOST_BYTES = 400_000;

    private static final int RAYS = 1000;

    private AnnealingJob() {}

    /**
     * A task of these annealings.
     *
     * @param front a sample of the front, with at least one witness
     * @param intakeSteps the work that the search can spare to take the answer in
     */
    public static Task.Anneal task(
            SearchSpace space, List<AnnealingPlan> plans, List<Witness> front, double intakeSteps) {
        double states = intakeSteps / (STEPS_A_SEAT * space.instance.seatCount());
        return new Task.Anneal(
                plans.stream()
                        .map(plan -> new Task.Annealing(
                                packed(space, plan.start()), packed(space, plan.donor()), plan.settings()))
                        .toList(),
                front.get(0).scheduled(),
                front.stream()
                        .map(witness -> Arrays.stream(witness.costs()).boxed().toList())
                        .toList(),
                (int) Math.max(FEWEST_STATES, Math.min(MOST_STATES, states)));
    }

    /** How many annealings a job may hold. Each has up to two schedules. */
    public static int mostAnnealings(SearchSpace space) {
        return Math.max(1, Math.min(MOST_ANNEALINGS, schedulesInARecord(space) / 2));
    }

    /** Runs the annealings, whose starts must keep the rules, and returns the states that add most to the task's front. */
    public static List<Schedule> run(SearchSpace space, Task.Anneal task, BooleanSupplier stop) {
        Annealer annealer = new Annealer(space);
        WitnessArchive findings = new WitnessArchive(space.instance.problem());
        for (Task.Annealing annealing : task.annealings()) {
            AnnealingPlan plan = new AnnealingPlan(
                    unpacked(space, annealing.start()), unpacked(space, annealing.donor()), annealing.settings());
            annealer.anneal(plan, findings, stop).found().forEach(findings::add);
        }
        if (findings.scheduled() < task.scheduled()) {
            return List.of();
        }
        List<long[]> known = findings.scheduled() > task.scheduled()
                ? List.of()
                : task.front().stream()
                        .map(costs -> costs.stream().mapToLong(Long::longValue).toArray())
                        .toList();
        Scale scale =
                new Scale(Stream.concat(known.stream(), findings.all().stream().map(Witness::costs))
                        .toList());
        Rays rays = new Rays(
                scale,
                RAYS,
                new SplittableRandom(task.annealings().get(0).settings().seed()));
        int most = Math.min(task.most() > 0 ? task.most() : Integer.MAX_VALUE, schedulesInARecord(space));
        return rays.mostValuable(findings, known, most).stream()
                .map(witness -> witness.toSchedule(space))
                .toList();
    }

    private static int schedulesInARecord(SearchSpace space) {
        return Math.max(1, MOST_BYTES / Draft.empty(space.instance).pack().bytes().length);
    }

    private static @Nullable Schedule packed(SearchSpace space, @Nullable Witness witness) {
        return witness == null ? null : witness.toSchedule(space);
    }

    private static @Nullable Witness unpacked(SearchSpace space, @Nullable Schedule schedule) {
        return schedule == null ? null : Witness.of(space, schedule);
    }
}
