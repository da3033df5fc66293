package dev.viva.gateway.files;

import dev.viva.core.json.Json;
import dev.viva.core.problem.Problem;
import dev.viva.core.problem.ProblemJson;
import dev.viva.core.solution.Solution;
import dev.viva.formats.example.Example;
import dev.viva.formats.export.Export;
import dev.viva.formats.workbook.ProblemWorkbook;
import dev.viva.formats.workbook.Template;
import dev.viva.gateway.access.Owners;
import dev.viva.gateway.refusal.Answer;
import dev.viva.gateway.relay.FrontClient;
import dev.viva.gateway.relay.FrontPath;
import io.vertx.core.Future;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.io.IOException;

/** Answers with files, made from what front-service has stored. */
@Singleton
public final class Exports {
    private final FrontClient front;
    private final FileWork work;

    Exports(FrontClient front, FileWork work) {
        this.front = front;
        this.work = work;
    }

    public Future<Void> solution(RoutingContext http, String run, String solution, ExportChoice choice) {
        String owner = Owners.of(http);
        return front.read(owner, FrontPath.of("runs", run, "solutions", solution))
                .compose(chosen -> front.read(owner, FrontPath.of("runs", run, "problem"))
                        .compose(problem -> work.submit(() ->
                                export(Json.read(problem, Problem.class), Json.read(chosen, Solution.class), choice))))
                .compose(download -> download.send(http));
    }

    public Future<Void> problem(RoutingContext http, String id) {
        return front.read(Owners.of(http), FrontPath.of("problems", id))
                .compose(json -> work.submit(() -> {
                    Problem problem = Json.read(json, Problem.class);
                    return Download.of(
                            problem.name() + " problem", Format.XLSX, out -> ProblemWorkbook.write(problem, out));
                }))
                .compose(download -> download.send(http));
    }

    public Future<Void> template(RoutingContext http) {
        return work.submit(() -> Download.of("viva template", Format.XLSX, Template::write))
                .compose(download -> download.send(http));
    }

    public Future<Void> example(RoutingContext http) {
        return work.submit(() -> ProblemJson.write(Example.problem())).compose(json -> Answer.json(http, 200, json));
    }

    private static Download export(Problem problem, Solution solution, ExportChoice choice) throws IOException {
        Export export = Export.of(problem, solution);
        Download.Writing writing = switch (choice.format()) {
            case XLSX -> export::xlsx;
            case CSV -> export::csv;
            case ICS -> out -> export.ics(out, choice.audience());
            case ZIP -> export::zip;
            case JSON -> throw new IllegalArgumentException("JSON is relayed, not exported");
        };
        return Download.of(problem.name() + " " + choice.audience().who(), choice.format(), writing);
    }
}
