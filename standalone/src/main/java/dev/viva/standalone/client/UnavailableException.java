package dev.viva.standalone.client;

import dev.viva.standalone.process.FailureException;
import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;

/** The gateway gave no answer, or not all of one. Another try may succeed. */
final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnavailableException(String why) {
        super(why);
    }

    UnavailableException(IOException cause) {
        super(cause instanceof UnknownHostException ? "no such host" : FailureException.why(cause), cause);
    }

    /** Whether the request surely never arrived, so that sending it again cannot do it twice. */
    boolean neverArrived() {
        return getCause() instanceof ConnectException;
    }
}
