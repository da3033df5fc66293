package dev.viva.gateway.stream;

import org.jspecify.annotations.Nullable;

/**
 * How far a client has read.
 *
 * @param after the id of its last event; absent if it has nothing yet
 */
record Place(String owner, String run, @Nullable Long after) {
    Place past(Batch batch) {
        return batch.lastId() == null ? this : new Place(owner, run, batch.lastId());
    }
}
