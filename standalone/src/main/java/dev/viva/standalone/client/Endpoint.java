package dev.viva.standalone.client;

import java.net.URI;

/** Where a gateway is. */
public interface Endpoint extends AutoCloseable {
    /** Its address now. After a lost connection the answer may be another. */
    URI locate();

    /** Whether it is known to be on this machine, and so worth waiting for even before it has ever answered. */
    default boolean isLocal() {
        return false;
    }

    /** Says that the caller waits for this run, and that nobody else wants it once the caller is gone. */
    default void follow(String runId) {}

    @Override
    default void close() {}
}
