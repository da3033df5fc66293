package dev.viva.gateway.relay;

import dev.viva.gateway.access.Owners;
import dev.viva.gateway.intake.Intake;
import dev.viva.gateway.refusal.Answer;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Passes a request to front-service, and its answer back as fast as the client reads it. */
@Singleton
public final class Relay {
    private final FrontClient front;
    private final Intake intake;

    Relay(FrontClient front, Intake intake) {
        this.front = front;
        this.intake = intake;
    }

    /** Relays a request that has no body. */
    public CompletionStage<Void> plain(RoutingContext http, FrontPath path) {
        return Answer.when(http, pass(http, path, null));
    }

    /** Relays a request with its JSON body, which front-service checks. */
    public CompletionStage<Void> withBody(RoutingContext http, FrontPath path) {
        return Answer.when(http, intake.json(http).compose(body -> pass(http, path, body)));
    }

    /** Relays a request with the given body in place of its own. */
    public Future<Void> pass(RoutingContext http, FrontPath path, @Nullable Buffer json) {
        // The answer to a HEAD has no body, and a refusal's is needed here. The server leaves it out again.
        HttpMethod asked = http.request().method();
        return front.open(Owners.of(http), asked.equals(HttpMethod.HEAD) ? HttpMethod.GET : asked, path, json)
                .compose(answer -> copy(answer, http.response()));
    }

    private static Future<Void> copy(HttpClientResponse answer, HttpServerResponse response) {
        response.setStatusCode(answer.statusCode());
        String location = answer.getHeader(HttpHeaders.LOCATION);
        if (location != null) {
            response.putHeader(HttpHeaders.LOCATION, location.replaceFirst("^.*?/(internal|api)/", "/api/"));
        }
        if (answer.statusCode() != 204) {
            response.putHeader(HttpHeaders.CONTENT_TYPE, "application/json").setChunked(true);
        }
        return answer.pipe().endOnFailure(false).to(response).recover(failure -> {
            answer.request().reset();
            return FrontClient.unavailable(failure);
        });
    }
}
