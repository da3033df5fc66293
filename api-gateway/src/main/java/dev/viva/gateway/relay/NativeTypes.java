package dev.viva.gateway.relay;

import dev.viva.api.event.EventPage;
import dev.viva.api.event.FrontChange;
import dev.viva.api.http.ProblemDetails;
import dev.viva.api.http.Session;
import dev.viva.api.problem.ProblemInfo;
import dev.viva.api.problem.ReplanRequest;
import dev.viva.api.run.RunInfo;
import dev.viva.core.problem.Problem;
import dev.viva.core.solution.Solution;
import dev.viva.formats.importing.Understood;
import io.quarkus.runtime.annotations.RegisterForReflection;

/** What the gateway reads and writes itself as JSON. A native executable keeps the members of these, and of the types that they hold. */
@RegisterForReflection(
        targets = {
            EventPage.class,
            FrontChange.class,
            ProblemDetails.class,
            Problem.class,
            ProblemInfo.class,
            ReplanRequest.class,
            RunInfo.class,
            Session.class,
            Solution.class,
            Understood.class
        })
final class NativeTypes {
    private NativeTypes() {}
}
