package dev.viva.front.http;

import dev.viva.advice.diagnosis.Diagnosis;
import dev.viva.advice.edit.Edit;
import dev.viva.advice.edit.Options;
import dev.viva.advice.replan.Changes;
import dev.viva.advice.summary.Summary;
import dev.viva.api.event.FrontChange;
import dev.viva.api.front.EditResult;
import dev.viva.api.front.Front;
import dev.viva.api.http.ProblemDetails;
import dev.viva.api.problem.ProblemInfo;
import dev.viva.api.problem.RepairRequest;
import dev.viva.api.problem.ReplanRequest;
import dev.viva.api.run.RunInfo;
import dev.viva.api.run.RunRequest;
import dev.viva.core.solution.Solution;
import io.quarkus.runtime.annotations.RegisterForReflection;

/** What the routes read and write as JSON. A native executable keeps the members of these, and of the types that they hold. */
@RegisterForReflection(
        targets = {
            FrontChange.class,
            ProblemDetails.class,
            EditResult.class,
            Front.class,
            Solution.class,
            ProblemInfo.class,
            RepairRequest.class,
            ReplanRequest.class,
            RunInfo.class,
            RunRequest.class,
            Diagnosis.class,
            Changes.class,
            Edit.class,
            Options.class,
            Summary.class
        },
        classNames = "dev.viva.front.event.Entry")
final class NativeTypes {
    private NativeTypes() {}
}
