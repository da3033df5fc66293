package dev.viva.front.problem;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import dev.viva.core.instance.Instance;
import dev.viva.core.json.Json;
import dev.viva.core.message.ProblemRef;
import dev.viva.core.problem.Limits;
import dev.viva.core.problem.Problem;
import dev.viva.core.problem.ProblemJson;
import dev.viva.front.database.Sql;
import dev.viva.front.http.Refusal;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** The versions of problems: stored as JSON, and compiled while they are in use. A version never changes. */
@Singleton
public final class Snapshots {
    private final Sql sql;

    /** The weights are defences times members, in step with the memory that an instance takes. */
    private final Cache<ProblemRef, Snapshot> compiled = Caffeine.newBuilder()
            .maximumWeight(4L * Limits.DEFENCES * Limits.MEMBERS)
            .<ProblemRef, Snapshot>weigher((ref, snapshot) -> Math.max(
                    100_000,
                    snapshot.instance().defenceCount() * snapshot.instance().memberCount()))
            .expireAfterAccess(Duration.ofMinutes(10))
            .scheduler(Scheduler.systemScheduler())
            .build();

    Snapshots(Sql sql) {
        this.sql = sql;
    }

    public byte[] document(ProblemRef ref) {
        return sql.first(
                        "SELECT document FROM problem_version WHERE problem_id = ? AND hash = ?",
                        row -> row.getBytes(1),
                        ref.id(),
                        ref.hash())
                .orElseThrow(() -> Refusal.noSuch("problem"));
    }

    public Snapshot get(ProblemRef ref) {
        // Not loaded under the cache's lock: those who wait for it may hold all the connections that the load needs.
        Snapshot cached = compiled.getIfPresent(ref);
        if (cached != null) {
            return cached;
        }
        byte[] document = document(ref);
        return compiled.get(ref, unused -> new Snapshot(new Instance(Json.read(document, Problem.class))));
    }

    void add(ProblemRef ref, Problem problem) {
        sql.update(
                "INSERT INTO problem_version (problem_id, hash, document) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                ref.id(),
                ref.hash(),
                ProblemJson.write(problem));
    }

    /** Deletes a problem's versions that are neither the current one nor a run's. The problem must be locked. */
    public void deleteUnused(ProblemRef current) {
        sql.update("""
                DELETE FROM problem_version v WHERE problem_id = ? AND hash <> ?
                AND NOT EXISTS (SELECT FROM run WHERE problem_id = v.problem_id AND problem_hash = v.hash)
                """, current.id(), current.hash());
    }

    /** Drops the copies in memory of versions that have been deleted, here or by another replica. */
    public void forgetDeleted() {
        Set<ProblemRef> deleted = new HashSet<>(compiled.asMap().keySet());
        if (!deleted.isEmpty()) {
            Object ids = deleted.stream().map(ProblemRef::id).toArray(UUID[]::new);
            sql.list(
                            "SELECT problem_id, hash FROM problem_version WHERE problem_id = ANY (?)",
                            row -> new ProblemRef(row.getObject(1, UUID.class), row.getString(2)),
                            ids)
                    .forEach(deleted::remove);
            compiled.invalidateAll(deleted);
        }
    }
}
