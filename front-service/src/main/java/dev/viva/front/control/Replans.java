package dev.viva.front.control;

import static java.util.Objects.requireNonNull;

import dev.viva.advice.replan.Replan;
import dev.viva.api.problem.ReplanRequest;
import dev.viva.api.run.RunInfo;
import dev.viva.core.solution.Placement;
import dev.viva.front.http.Owner;
import dev.viva.front.http.Uuids;
import dev.viva.front.problem.Problems;
import dev.viva.front.run.RunRepository;
import dev.viva.front.run.StoredRun;
import dev.viva.front.solution.Solutions;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Starts a run from an announced solution. */
@Singleton
class Replans {
    private final Problems problems;
    private final Runs runs;
    private final RunRepository repository;
    private final Solutions solutions;

    Replans(Problems problems, Runs runs, RunRepository repository, Solutions solutions) {
        this.problems = problems;
        this.runs = runs;
        this.repository = repository;
        this.solutions = solutions;
    }

    /** In one transaction, so that a refused run leaves the problem as it was. */
    @Transactional
    RunInfo start(Owner owner, UUID problemId, List<Placement> announced, ReplanRequest request) {
        problems.revise(
                owner,
                problemId,
                stored -> Replan.of(Objects.requireNonNullElse(request.problem(), stored), announced));
        return runs.start(owner, problemId, request.settings());
    }

    /** The schedule that the request gives, or else that of the solution it names, with the rooms as they were shown. */
    List<Placement> announced(Owner owner, ReplanRequest request) {
        if (request.schedule() != null) {
            return request.schedule();
        }
        StoredRun run = repository.get(owner, Uuids.run(requireNonNull(request.runId())));
        return solutions.open(run, requireNonNull(request.solutionId())).bare().schedule();
    }
}
