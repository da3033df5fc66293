package dev.viva.front.database;

import io.quarkus.narayana.jta.QuarkusTransactionException;
import jakarta.transaction.RollbackException;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Tells failures that may pass if one waits from those that would only happen again. */
public final class Outage {
    private static final String DISK_FULL = "53100";

    /** The classes of SQLSTATE in which the data is at fault: bad values, broken constraints and exceeded limits. */
    private static final Set<String> BAD_DATA = Set.of("22", "23", "54");

    private Outage() {}

    /** When in doubt it says yes, since waiting loses nothing. */
    public static boolean explains(Throwable failure) {
        return states(failure).noneMatch(state -> BAD_DATA.stream().anyMatch(state::startsWith))
                && causes(failure)
                        .anyMatch(cause -> cause instanceof SQLException
                                || cause instanceof RollbackException
                                || cause instanceof QuarkusTransactionException);
    }

    /** The cause in a user's words. */
    public static String describe(Throwable failure) {
        return states(failure).anyMatch(DISK_FULL::equals)
                ? "The database's disk is full. Free some space on it."
                : "The database is not available. Try again in a moment.";
    }

    private static Stream<String> states(Throwable failure) {
        return causes(failure)
                .filter(SQLException.class::isInstance)
                .map(cause -> String.valueOf(((SQLException) cause).getSQLState()));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
    }
}
