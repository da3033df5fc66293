package dev.viva.front.control;

import dev.viva.api.event.Event;
import dev.viva.front.database.Chore;
import dev.viva.front.database.Sql;
import dev.viva.front.problem.Snapshots;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.UUID;

/** Deletes what only a run in progress needs, some time after it has ended. */
@Singleton
final class Sweeper {
    private static final Duration SWEEP_EVERY = Duration.ofSeconds(10);

    /** Clients that were following the run have this long to read its last events. */
    private static final String ENDED_A_WHILE_AGO = "SELECT id FROM run WHERE ended_at < now() - interval '10 minutes'";

    private final Sql sql;
    private final Snapshots snapshots;
    private final Chore chore = new Chore("sweeper", this::sweep);

    Sweeper(Sql sql, Snapshots snapshots) {
        this.sql = sql;
        this.snapshots = snapshots;
    }

    void onStart(@Observes StartupEvent event) {
        chore.repeatEvery(SWEEP_EVERY);
    }

    void onStop(@Observes ShutdownEvent event) {
        chore.close();
    }

    void sweep() {
        snapshots.forgetDeleted();
        QuarkusTransaction.requiringNew()
                .run(() -> sql.list(
                                "UPDATE run SET swept = true WHERE id IN (" + ENDED_A_WHILE_AGO
                                        + " AND NOT swept LIMIT 20 FOR NO KEY UPDATE SKIP LOCKED) RETURNING id",
                                row -> row.getObject(1, UUID.class))
                        .forEach(this::sweep));
    }

    private void sweep(UUID runId) {
        sql.update("DELETE FROM event WHERE run_id = ? AND type <> ?", runId, Event.END);
        sql.update("DELETE FROM front_solution WHERE run_id = ? AND NOT shown", runId);
        sql.update("DELETE FROM job WHERE run_id = ?", runId);
        sql.update("DELETE FROM receipt WHERE run_id = ?", runId);
    }
}
