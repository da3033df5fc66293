package dev.viva.front.event;

import dev.viva.api.http.Headers;
import dev.viva.front.http.Internal;
import dev.viva.front.http.Owner;
import dev.viva.front.http.Replies;
import dev.viva.front.http.Uuids;
import dev.viva.front.run.RunRepository;
import dev.viva.front.run.StoredRun;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The long poll from which the gateway makes a run's event stream. */
@Internal
@Path("/internal/runs/{id}")
public class EventResource {
    private static final long UNKNOWN = -1;

    private final RunRepository runs;
    private final Replay replay;
    private final Polls polls;

    EventResource(RunRepository runs, Replay replay, Polls polls) {
        this.runs = runs;
        this.replay = replay;
        this.polls = polls;
    }

    @GET
    @Path("events")
    @Blocking
    public Uni<Response> poll(
            @HeaderParam(Headers.OWNER) String owner,
            @PathParam("id") String id,
            @QueryParam("after") @Nullable String after) {
        StoredRun run = runs.get(Owner.of(owner), Uuids.run(id));
        if (after == null) {
            return Uni.createFrom().item(Replies.document(Polls.page(replay.fromNothing(run))));
        }
        long seen = after.matches("[0-9]{1,18}") ? Long.parseLong(after) : UNKNOWN;
        return Uni.createFrom().completionStage(polls.after(run, seen)).map(Replies::document);
    }
}
