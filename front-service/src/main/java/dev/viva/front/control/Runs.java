package dev.viva.front.control;

import dev.viva.api.run.RunInfo;
import dev.viva.api.run.RunStatus;
import dev.viva.core.message.ProblemRef;
import dev.viva.core.run.RunSettings;
import dev.viva.front.database.AfterCommit;
import dev.viva.front.event.Journal;
import dev.viva.front.http.Owner;
import dev.viva.front.lease.Announcer;
import dev.viva.front.problem.ProblemRepository;
import dev.viva.front.problem.Snapshots;
import dev.viva.front.run.RunLog;
import dev.viva.front.run.RunRepository;
import dev.viva.front.run.StoredRun;
import dev.viva.messaging.RunTrace;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.jboss.logging.Logger;

/** What users do with their runs. */
@Singleton
@Transactional
class Runs {
    private static final Logger LOG = Logger.getLogger(Runs.class);

    private final RunRepository runs;
    private final ProblemRepository problems;
    private final Snapshots snapshots;
    private final RunQueue queue;
    private final Journal journal;
    private final Announcer announcer;
    private final AfterCommit afterCommit;

    Runs(
            RunRepository runs,
            ProblemRepository problems,
            Snapshots snapshots,
            RunQueue queue,
            Journal journal,
            Announcer announcer,
            AfterCommit afterCommit) {
        this.runs = runs;
        this.problems = problems;
        this.snapshots = snapshots;
        this.queue = queue;
        this.journal = journal;
        this.announcer = announcer;
        this.afterCommit = afterCommit;
    }

    /** Queues a run of the problem as it is now. Later edits do not reach it. */
    RunInfo start(Owner owner, UUID problemId, RunSettings settings) {
        ProblemRef version = problems.lock(owner, problemId).ref();
        // Compiling it now also spares the first report the wait.
        StoredRun run =
                new StoredRun(owner, version, snapshots.get(version).instance().problem(), settings);
        queue.requireRoomFor(owner);
        run.traceUnder(RunTrace.ofRequest());
        runs.add(run);
        afterCommit.run(announcer::hurry);
        afterCommit.run(() -> RunLog.about(run.id(), () -> LOG.infof("Queued for problem %s", problemId)));
        return runs.info(run);
    }

    RunInfo info(Owner owner, UUID id) {
        return runs.info(runs.get(owner, id));
    }

    /** Ends a run and keeps its front. One that has ended stays as it is. */
    RunInfo stop(Owner owner, UUID id) {
        runs.get(owner, id);
        runs.lockUnended(id).ifPresent(run -> journal.end(run, RunStatus.STOPPED, null));
        return runs.info(runs.get(id));
    }

    void delete(Owner owner, UUID id) {
        ProblemRef current =
                problems.lock(owner, runs.get(owner, id).problem().id()).ref();
        runs.delete("id", id);
        snapshots.deleteUnused(current);
    }
}
