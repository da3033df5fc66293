package dev.viva.front.event;

import com.fasterxml.jackson.annotation.JsonRawValue;
import dev.viva.front.database.Columns;

/** An {@link dev.viva.api.event.Event} whose data stays the JSON that was stored, since it is only passed on. */
record Entry(long id, String type, @JsonRawValue String data) {
    static Entry of(long id, String type, Object data) {
        return new Entry(id, type, Columns.json(data));
    }
}
