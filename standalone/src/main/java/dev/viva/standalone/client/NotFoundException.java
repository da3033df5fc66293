package dev.viva.standalone.client;

import dev.viva.standalone.process.FailureException;

/** The gateway has no such run or solution. */
public final class NotFoundException extends FailureException {
    private static final long serialVersionUID = 1;

    NotFoundException(String message) {
        super(message);
    }
}
