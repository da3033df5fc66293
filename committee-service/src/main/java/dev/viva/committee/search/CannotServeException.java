package dev.viva.committee.search;

/** A method cannot serve a problem. The message goes to the user, and holds no names. */
public final class CannotServeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public CannotServeException(String message) {
        super(message);
    }
}
