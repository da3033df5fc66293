package dev.viva.schedule.task;

/** A task does not fit its problem, so no worker could ever do it. The message holds no names. */
public final class InvalidTaskException extends RuntimeException {
    private static final long serialVersionUID = 1;

    InvalidTaskException(String message) {
        super(message);
    }
}
