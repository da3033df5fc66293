package dev.viva.front.problem;

import dev.viva.advice.repair.Repairs;
import dev.viva.api.http.Headers;
import dev.viva.api.problem.ProblemInfo;
import dev.viva.api.problem.RepairRequest;
import dev.viva.core.message.ProblemRef;
import dev.viva.core.problem.Problem;
import dev.viva.core.problem.ProblemJson;
import dev.viva.core.solution.Repair;
import dev.viva.front.http.Internal;
import dev.viva.front.http.Owner;
import dev.viva.front.http.Replies;
import dev.viva.front.http.Uuids;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;

/** The routes about problems. */
@Internal
@Path("/internal/problems")
public class ProblemResource {
    private final Problems problems;
    private final Snapshots snapshots;

    ProblemResource(Problems problems, Snapshots snapshots) {
        this.problems = problems;
        this.snapshots = snapshots;
    }

    @POST
    public Response create(@HeaderParam(Headers.OWNER) String owner, byte[] body) {
        ProblemInfo info = problems.create(Owner.of(owner), ProblemJson.read(body));
        return Replies.located(Response.Status.CREATED, "/api/problems/" + info.id(), info);
    }

    @GET
    public Response list(@HeaderParam(Headers.OWNER) String owner) {
        return Replies.ok(problems.list(Owner.of(owner)));
    }

    @GET
    @Path("{id}")
    public Response get(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        return Replies.document(problems.document(Owner.of(owner), Uuids.problem(id)));
    }

    @PUT
    @Path("{id}")
    public Response replace(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id, byte[] body) {
        Problem edited = ProblemJson.read(body);
        return Replies.ok(problems.revise(Owner.of(owner), Uuids.problem(id), stored -> edited));
    }

    @DELETE
    @Path("{id}")
    public void delete(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        problems.delete(Owner.of(owner), Uuids.problem(id));
        snapshots.forgetDeleted();
    }

    @GET
    @Path("{id}/check")
    public Response check(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        return Replies.ok(
                problems.current(Owner.of(owner), Uuids.problem(id)).diagnosis().join());
    }

    @POST
    @Path("{id}/repairs")
    public Response repair(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id, byte[] body) {
        List<Repair.Change> changes = RepairRequest.read(body).changes();
        return Replies.ok(
                problems.revise(Owner.of(owner), Uuids.problem(id), stored -> Repairs.apply(stored, changes)));
    }

    @GET
    @Path("{id}/understood")
    public Response understood(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        return Replies.document(problems.understood(Owner.of(owner), Uuids.problem(id)));
    }

    @PUT
    @Path("{id}/understood")
    public void storeUnderstood(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id, byte[] body) {
        problems.storeUnderstood(Owner.of(owner), Uuids.problem(id), body);
    }

    /** For the search and the workers, which act for no owner. */
    @GET
    @Path("{id}/versions/{hash: [0-9a-f]+}")
    public Response version(@PathParam("id") String id, @PathParam("hash") String hash) {
        return Replies.document(snapshots.document(new ProblemRef(Uuids.problem(id), hash)));
    }
}
