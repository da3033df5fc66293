package dev.viva.front.control;

import dev.viva.api.http.Headers;
import dev.viva.api.problem.ReplanRequest;
import dev.viva.front.http.Internal;
import dev.viva.front.http.Owner;
import dev.viva.front.http.Uuids;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;

/** The route that edits a problem and starts a run in one step. */
@Internal
@Path("/internal/problems")
public class ReplanResource {
    private final Replans replans;

    ReplanResource(Replans replans) {
        this.replans = replans;
    }

    @POST
    @Path("{id}/replan")
    public Response replan(@HeaderParam(Headers.OWNER) String header, @PathParam("id") String id, byte[] body) {
        Owner owner = Owner.of(header);
        ReplanRequest request = ReplanRequest.read(body);
        return RunResource.accepted(
                replans.start(owner, Uuids.problem(id), replans.announced(owner, request), request));
    }
}
