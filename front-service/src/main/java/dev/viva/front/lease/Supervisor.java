package dev.viva.front.lease;

import dev.viva.api.run.RunInfo;
import dev.viva.api.run.RunStatus;
import dev.viva.front.database.Chore;
import dev.viva.front.event.Journal;
import dev.viva.front.run.RunRepository;
import dev.viva.front.run.StoredRun;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Watches the unended runs: writes their progress events, ends those that cannot go on, and measures them. */
@Singleton
final class Supervisor {
    private static final Duration LOOK_EVERY = Duration.ofMillis(500);

    /** A little less than the pause, so that one replica writes in every round and two do not write twice as often. */
    private static final Duration PROGRESS_GAP = Duration.ofMillis(400);

    private final RunRepository runs;
    private final Journal journal;
    private final long mostUnanswered;
    private final Chore chore = new Chore("supervisor", this::look);
    private volatile List<RunInfo> seen = List.of();

    Supervisor(
            RunRepository runs,
            Journal journal,
            @ConfigProperty(name = "viva.runs.wait-for-search") Duration patience) {
        this.runs = runs;
        this.journal = journal;
        this.mostUnanswered = 1 + patience.dividedBy(Announcer.PERIOD);
    }

    void onStart(@Observes StartupEvent event, MeterRegistry metrics) {
        for (RunStatus status : List.of(RunStatus.QUEUED, RunStatus.RUNNING)) {
            Gauge.builder(
                            "viva.runs",
                            () -> seen.stream()
                                    .filter(run -> run.status() == status)
                                    .count())
                    .tag("status", status.key())
                    .description("Runs that have not ended")
                    .register(metrics);
        }
        Gauge.builder(
                        "viva.front.size",
                        () -> seen.stream().mapToInt(RunInfo::solutions).sum())
                .description("Solutions on the fronts of the runs that have not ended")
                .register(metrics);
        chore.repeatEvery(LOOK_EVERY);
    }

    void onStop(@Observes ShutdownEvent event) {
        chore.close();
    }

    private void look() {
        List<RunRepository.Leased> unended = runs.allUnended();
        seen = unended.stream().map(both -> both.run().info(both.lease())).toList();
        for (RunRepository.Leased both : unended) {
            Optional<Verdict> verdict = Verdict.on(both.run().settings(), both.lease(), mostUnanswered);
            // Without a search there is no news, and needless events would crowd out those that clients resume from.
            if (verdict.isPresent() || both.lease().isLive(Instant.now())) {
                QuarkusTransaction.requiringNew()
                        .run(() -> runs.lockUnended(both.run().id()).ifPresent(run -> attend(run, verdict)));
            }
        }
    }

    private void attend(StoredRun run, Optional<Verdict> verdict) {
        if (verdict.isPresent()) {
            journal.end(run, verdict.get().status(), verdict.get().failure());
        } else if (run.claimProgress(PROGRESS_GAP)) {
            journal.progress(run);
        }
    }
}
