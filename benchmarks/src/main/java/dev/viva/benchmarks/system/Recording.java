package dev.viva.benchmarks.system;

import dev.viva.api.event.Event;
import dev.viva.api.event.FrontChange;
import dev.viva.api.front.Point;
import dev.viva.api.run.RunInfo;
import dev.viva.benchmarks.trial.History;
import dev.viva.core.json.Json;
import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A run's event stream, with the time at which each event came. It is parsed afterwards, to leave the run the cores. */
final class Recording {
    final History history = new History();
    final RunInfo end;

    private @Nullable Double firstSeconds;

    private Recording(List<Heard> events, long askedNanos) throws IOException {
        end = Json.MAPPER.readValue(events.get(events.size() - 1).data, RunInfo.class);
        // Each clock is only compared with itself. The request's own travel counts against the run.
        long startNanos = askedNanos
                + Duration.between(end.createdAt(), Objects.requireNonNullElse(end.startedAt(), end.createdAt()))
                        .toNanos();
        for (Heard event : events) {
            double seconds = (event.nanos - startNanos) / 1e9;
            if (event.type.equals(Event.FRONT)) {
                apply(seconds, Json.MAPPER.readValue(event.data, FrontChange.class));
            } else if (event.type.equals(Event.RESET)) {
                throw new IOException("The benchmark fell behind the event stream, so its times are worthless");
            }
        }
    }

    /** Reads to the end of the run that was asked for at the given {@link System#nanoTime}. */
    static Recording of(BufferedReader stream, long askedNanos, Runnable onEvent) throws IOException {
        List<Heard> events = new ArrayList<>();
        String type = "";
        for (String line = stream.readLine(); line != null; line = stream.readLine()) {
            if (line.startsWith("event:")) {
                type = line.substring("event:".length()).strip();
            } else if (line.startsWith("data:")) {
                events.add(new Heard(System.nanoTime(), type, line.substring("data:".length())));
                if (type.equals(Event.END)) {
                    return new Recording(events, askedNanos);
                }
                onEvent.run();
            }
        }
        throw new IOException("The event stream ended before its run did");
    }

    @Nullable
    Double firstSeconds() {
        return firstSeconds;
    }

    private void apply(double seconds, FrontChange change) {
        Map<String, long[]> added = new LinkedHashMap<>();
        change.added().forEach(point -> added.put(point.id(), costs(point)));
        history.change(seconds, change.removed(), added);
        if (firstSeconds == null && !added.isEmpty()) {
            firstSeconds = seconds;
        }
    }

    private long[] costs(Point point) {
        return end.objectives().stream()
                .mapToLong(objective -> objective.minimised(
                        Objects.requireNonNull(point.objectives().get(objective.key()))))
                .toArray();
    }

    private record Heard(long nanos, String type, String data) {}
}
