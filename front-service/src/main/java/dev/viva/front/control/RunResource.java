package dev.viva.front.control;

import dev.viva.api.http.Headers;
import dev.viva.api.run.RunInfo;
import dev.viva.api.run.RunRequest;
import dev.viva.core.run.RunSettings;
import dev.viva.front.http.Internal;
import dev.viva.front.http.Owner;
import dev.viva.front.http.Replies;
import dev.viva.front.http.Uuids;
import dev.viva.front.problem.Snapshots;
import dev.viva.front.run.RunRepository;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The routes about runs. */
@Internal
@Path("/internal/runs")
public class RunResource {
    private final Runs runs;
    private final RunRepository repository;
    private final Snapshots snapshots;

    RunResource(Runs runs, RunRepository repository, Snapshots snapshots) {
        this.runs = runs;
        this.repository = repository;
        this.snapshots = snapshots;
    }

    @POST
    public Response start(@HeaderParam(Headers.OWNER) String owner, byte[] body) {
        RunRequest request = RunRequest.read(body);
        RunSettings settings = request.settings();
        return accepted(runs.start(Owner.of(owner), Uuids.problem(request.problemId()), settings));
    }

    @GET
    public Response list(
            @HeaderParam(Headers.OWNER) String owner, @QueryParam("problemId") @Nullable String problemId) {
        return Replies.ok(repository.newestFirst(Owner.of(owner), problemId == null ? null : Uuids.problem(problemId)));
    }

    static Response accepted(RunInfo run) {
        return Replies.located(Response.Status.ACCEPTED, "/api/runs/" + run.id(), run);
    }

    @GET
    @Path("{id}")
    public Response get(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        return Replies.ok(runs.info(Owner.of(owner), Uuids.run(id)));
    }

    @DELETE
    @Path("{id}")
    public void delete(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        runs.delete(Owner.of(owner), Uuids.run(id));
    }

    @POST
    @Path("{id}/stop")
    public Response stop(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        return Replies.ok(runs.stop(Owner.of(owner), Uuids.run(id)));
    }

    @GET
    @Path("{id}/problem")
    public Response problem(@HeaderParam(Headers.OWNER) String owner, @PathParam("id") String id) {
        return Replies.document(snapshots.document(
                repository.get(Owner.of(owner), Uuids.run(id)).problem()));
    }
}
