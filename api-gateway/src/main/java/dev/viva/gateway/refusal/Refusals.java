package dev.viva.gateway.refusal;

import jakarta.inject.Singleton;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.NotSupportedException;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/**
 * Answers what is refused before a resource has begun its work. It maps no general type, because front-service may share
 * the server and has mappers of its own.
 */
@Singleton
final class Refusals {
    private static final String ROUTES = "/q/openapi lists the routes.";

    @ServerExceptionMapper
    Response refused(Refusal refusal) {
        Response.ResponseBuilder response = Response.status(refusal.status()).entity(refusal.body());
        refusal.headers().forEach(response::header);
        return response.build();
    }

    @ServerExceptionMapper(NotFoundException.class)
    Response noRoute() {
        return refused(Refusal.of(404, "There is no such route. " + ROUTES));
    }

    @ServerExceptionMapper(NotAllowedException.class)
    Response wrongMethod() {
        return refused(Refusal.of(405, "This route does not take that method. " + ROUTES));
    }

    @ServerExceptionMapper(NotSupportedException.class)
    Response unreadableType() {
        return refused(Refusal.of(415, "The Content-Type cannot be read. Use application/json."));
    }
}
