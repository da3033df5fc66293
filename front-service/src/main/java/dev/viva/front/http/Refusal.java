package dev.viva.front.http;

import dev.viva.api.http.ProblemDetails;
import jakarta.ws.rs.core.Response;

/** A request cannot be met. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient ProblemDetails details;

    Refusal(ProblemDetails details) {
        super(details.title(), null, false, false);
        this.details = details;
    }

    public static Refusal because(Response.Status status, String detail) {
        return new Refusal(ProblemDetails.of(status.getStatusCode(), status.getReasonPhrase(), detail));
    }

    /** The same answer serves for what is another owner's, so that nobody learns of it. */
    public static Refusal noSuch(String thing) {
        return because(
                Response.Status.NOT_FOUND, "There is no such " + thing + ". Check the id; it may have been deleted.");
    }

    public ProblemDetails details() {
        return details;
    }
}
