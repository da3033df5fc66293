package dev.viva.front.http;

import dev.viva.api.http.Headers;
import dev.viva.api.http.ProblemDetails;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.ext.Provider;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Lets in only the callers that know the service token. */
@Internal
@Provider
public final class TokenFilter implements ContainerRequestFilter {
    private final byte[] token;

    TokenFilter(@ConfigProperty(name = "viva.service-token") String token) {
        this.token = token.getBytes(StandardCharsets.UTF_8);
    }

    @Override
    public void filter(ContainerRequestContext request) {
        String given = request.getHeaderString(Headers.SERVICE_TOKEN);
        // The time of isEqual depends only on the length of its first argument, which the caller already knows.
        if (given == null || !MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), token)) {
            request.abortWith(Replies.error(ProblemDetails.of(
                    401,
                    "Unauthorized",
                    "The service token is missing or wrong. Give every service the same VIVA_SERVICE_TOKEN.")));
        }
    }
}
