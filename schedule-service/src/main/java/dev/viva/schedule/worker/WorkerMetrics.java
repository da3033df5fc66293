package dev.viva.schedule.worker;

import dev.viva.core.message.Report.Outcome;
import dev.viva.core.message.Topics;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;

/** What a worker counts and times. */
@Singleton
final class WorkerMetrics {
    private final MeterRegistry meters;
    private final Timer solveTime;

    WorkerMetrics(MeterRegistry meters) {
        this.meters = meters;
        solveTime = Timer.builder("viva.worker.solve")
                .description("The time that a job took to solve")
                .serviceLevelObjectives(Stream.of(10, 30, 100, 300, 1_000, 3_000, 10_000, 30_000, 100_000)
                        .map(Duration::ofMillis)
                        .toArray(Duration[]::new))
                .register(meters);
    }

    void solved(Duration time) {
        solveTime.record(time);
    }

    void done(Outcome outcome) {
        count(outcome.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** The job's run was over, or another worker had done it. */
    void dropped() {
        count("dropped");
    }

    void deadLetter() {
        meters.counter("viva.dead.letters", "topic", Topics.CONFIGURATIONS).increment();
    }

    private void count(String outcome) {
        meters.counter("viva.worker.jobs", "outcome", outcome).increment();
    }
}
