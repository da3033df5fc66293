package dev.viva.gateway.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.viva.core.json.Json;
import dev.viva.core.problem.ProblemJson;
import dev.viva.formats.importing.Imported;
import dev.viva.formats.importing.Importer;
import dev.viva.gateway.access.Owners;
import dev.viva.gateway.intake.Intake;
import dev.viva.gateway.refusal.Answer;
import dev.viva.gateway.relay.FrontClient;
import dev.viva.gateway.relay.FrontPath;
import io.vertx.core.Future;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Turns uploaded files into the JSON that front-service takes. The files themselves are kept nowhere. */
@Singleton
public final class Uploads {
    private final Intake intake;
    private final FileWork work;
    private final FrontClient front;

    Uploads(Intake intake, FileWork work, FrontClient front) {
        this.intake = intake;
        this.work = work;
        this.front = front;
    }

    /** Stores the problem that the files hold, with what was understood of them. */
    public Future<Void> problem(RoutingContext http) {
        String owner = Owners.of(http);
        return intake.form(http)
                .compose(form -> work.submit(() -> Importer.read(form.files(), ImportFields.read(form))))
                .compose(imported -> store(owner, imported))
                .compose(stored -> {
                    http.response()
                            .putHeader(
                                    HttpHeaders.LOCATION,
                                    "/api/problems/" + stored.path("id").asText());
                    return Answer.json(http, 201, Json.bytes(stored));
                });
    }

    private Future<ObjectNode> store(String owner, Imported imported) {
        return front.write(owner, HttpMethod.POST, FrontPath.of("problems"), ProblemJson.write(imported.problem()))
                .map(info -> Json.read(info, ObjectNode.class))
                .compose(info -> front.write(
                                owner,
                                HttpMethod.PUT,
                                FrontPath.of("problems", info.path("id").asText(), "understood"),
                                Json.bytes(imported.understood()))
                        .map(stored -> info.putPOJO("understood", imported.understood())));
    }
}
