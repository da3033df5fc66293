package dev.viva.benchmarks.micro;

import dev.viva.core.instance.Instance;
import dev.viva.core.message.AnnealingSettings;
import dev.viva.core.message.AnnealingSettings.Guidance;
import dev.viva.search.annealing.Annealer;
import dev.viva.search.annealing.AnnealingPlan;
import dev.viva.search.annealing.MoveRecord;
import dev.viva.search.front.WitnessArchive;
import dev.viva.search.state.SearchSpace;
import dev.viva.search.state.Witness;
import dev.viva.testkit.Departments;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One move of an annealing, drawn, scored and kept or undone, at the paper's larger size and at ten times that. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
@SuppressWarnings("NullAway.Init") // JMH calls the setup.
public class AnnealingMove {
    private static final int STEPS = 8_192;
    private static final List<Double> EVEN = List.of(1.0, 1.0, 1.0, 1.0);

    @Param({"40", "400"})
    public int defences;

    private WitnessArchive known;
    private Annealer annealer;
    private MoveRecord moves;
    private Witness start;
    private long seed;

    @Setup
    public void settle() {
        SearchSpace space = new SearchSpace(new Instance(Departments.generate(1, defences * 5 / 4, defences)));
        known = new WitnessArchive(space.instance.problem());
        annealer = new Annealer(space);
        moves = new MoveRecord(space);
        Annealer.Outcome first = anneal(null, 100 * defences);
        first.found().forEach(known::add);
        moves.add(first.moves());
        start = first.child();
    }

    @Benchmark
    @OperationsPerInvocation(STEPS)
    public Annealer.Outcome move() {
        return anneal(start, STEPS);
    }

    private Annealer.Outcome anneal(@Nullable Witness from, int steps) {
        return annealer.anneal(
                new AnnealingPlan(
                        from,
                        null,
                        new AnnealingSettings(
                                EVEN, 1.5, 0.3, new Guidance(1, 0, 0), moves.odds(0.3), steps, 1, seed++)),
                known,
                () -> false);
    }
}
