package dev.viva.gateway.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.viva.core.fault.Faults;
import dev.viva.core.json.Json;
import dev.viva.core.json.UserJson;
import dev.viva.core.problem.Problem;
import dev.viva.core.problem.ProblemJson;
import dev.viva.formats.importing.AnnouncedTimetable;
import dev.viva.formats.importing.Imported;
import dev.viva.formats.importing.Importer;
import dev.viva.formats.sheet.InputFile;
import dev.viva.gateway.access.Owners;
import dev.viva.gateway.intake.Form;
import dev.viva.gateway.intake.Intake;
import dev.viva.gateway.refusal.Answer;
import dev.viva.gateway.relay.FrontClient;
import dev.viva.gateway.relay.FrontPath;
import dev.viva.gateway.relay.Relay;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns uploaded files into the JSON that front-service takes. The files themselves are kept nowhere. */
@Singleton
public final class Uploads {
    private final Intake intake;
    private final FileWork work;
    private final FrontClient front;
    private final Relay relay;

    Uploads(Intake intake, FileWork work, FrontClient front, Relay relay) {
        this.intake = intake;
        this.work = work;
        this.front = front;
        this.relay = relay;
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

    /** Re-plans a stored problem from an exported timetable. */
    public Future<Void> timetable(RoutingContext http, String id) {
        FrontPath stored = FrontPath.of("problems", id);
        return intake.form(http)
                .compose(form -> front.read(Owners.of(http), stored)
                        .compose(problem -> work.submit(() -> replanRequest(form, Json.read(problem, Problem.class)))))
                .compose(request -> relay.pass(http, FrontPath.of("problems", id, "replan"), Buffer.buffer(request)));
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

    private static byte[] replanRequest(Form form, Problem problem) {
        Faults faults = new Faults();
        form.check(faults, List.of("run"), List.of());
        if (form.files().size() > 1) {
            faults.add(
                    "the form",
                    form.files().size() + " files",
                    "It takes one timetable.",
                    "Send only the announced one.");
        }
        faults.throwIfAny();
        InputFile timetable = form.files().get(0);
        Map<String, Object> request = new HashMap<>();
        request.put("schedule", AnnouncedTimetable.read(timetable, problem));
        // With the identity that the export carries, new calendar entries replace the ones that were sent out.
        request.put("problem", AnnouncedTimetable.identify(timetable, problem));
        String run = form.value("run");
        if (run != null) {
            request.put("run", UserJson.parse(run.getBytes(UTF_8)));
        }
        return Json.bytes(request);
    }
}
