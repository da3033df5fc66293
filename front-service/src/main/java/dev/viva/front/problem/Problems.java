package dev.viva.front.problem;

import dev.viva.api.problem.ProblemInfo;
import dev.viva.core.json.Json;
import dev.viva.core.problem.Problem;
import dev.viva.core.problem.ProblemValidator;
import dev.viva.front.database.Sql;
import dev.viva.front.http.Owner;
import dev.viva.front.http.Refusal;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** What users do with their problems. */
@Singleton
@Transactional
public class Problems {
    private final ProblemRepository problems;
    private final Snapshots snapshots;
    private final Sql sql;

    Problems(ProblemRepository problems, Snapshots snapshots, Sql sql) {
        this.problems = problems;
        this.snapshots = snapshots;
        this.sql = sql;
    }

    ProblemInfo create(Owner owner, Problem problem) {
        StoredProblem stored = new StoredProblem(owner, problem);
        problems.persistAndFlush(stored);
        snapshots.add(stored.ref(), problem);
        return stored.info();
    }

    List<ProblemInfo> list(Owner owner) {
        return problems.newestFirst(owner).stream().map(StoredProblem::info).toList();
    }

    /** Under the lock, so that an edit cannot delete the version between the two reads. */
    byte[] document(Owner owner, UUID id) {
        return snapshots.document(problems.lock(owner, id).ref());
    }

    Snapshot current(Owner owner, UUID id) {
        return snapshots.get(problems.lock(owner, id).ref());
    }

    /** Replaces a problem with what the edit makes of it, as its next revision. Its runs keep the versions they solved. */
    public ProblemInfo revise(Owner owner, UUID id, UnaryOperator<Problem> edit) {
        StoredProblem stored = problems.lock(owner, id);
        Problem before = Json.read(snapshots.document(stored.ref()), Problem.class);
        Problem after = Revisions.next(before, edit.apply(before));
        ProblemValidator.validate(after);
        stored.describe(after);
        snapshots.add(stored.ref(), after);
        snapshots.deleteUnused(stored.ref());
        return stored.info();
    }

    void delete(Owner owner, UUID id) {
        StoredProblem stored = problems.lock(owner, id);
        // The cascade would wait for a run's lock while it kept that lock's holder from the problem's row.
        sql.update("DELETE FROM run WHERE problem_id = ?", id);
        problems.delete(stored);
    }

    void storeUnderstood(Owner owner, UUID id, byte[] json) {
        problems.lock(owner, id);
        sql.update("""
                INSERT INTO understood (problem_id, document) VALUES (?, ?)
                ON CONFLICT (problem_id) DO UPDATE SET document = excluded.document
                """, id, json);
    }

    byte[] understood(Owner owner, UUID id) {
        problems.get(owner, id);
        return sql.first("SELECT document FROM understood WHERE problem_id = ?", row -> row.getBytes(1), id)
                .orElseThrow(() -> Refusal.because(
                        Response.Status.NOT_FOUND, "This problem came as JSON, so no files were read for it."));
    }
}
