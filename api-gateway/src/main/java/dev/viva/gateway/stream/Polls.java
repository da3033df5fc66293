package dev.viva.gateway.stream;

import dev.viva.api.event.EventPage;
import dev.viva.core.json.Json;
import dev.viva.gateway.relay.FrontClient;
import dev.viva.gateway.relay.FrontPath;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Asks front-service for events. Clients at the same place in a run share one poll, however many they are. */
@Singleton
final class Polls {
    private final FrontClient front;
    private final Map<Place, Future<Batch>> open = new ConcurrentHashMap<>();

    Polls(FrontClient front) {
        this.front = front;
    }

    /** The events after that place. The future may complete on another client's event loop. */
    Future<Batch> next(Place place) {
        Promise<Batch> mine = Promise.promise();
        Future<Batch> shared = open.putIfAbsent(place, mine.future());
        if (shared != null) {
            return shared;
        }
        front.poll(place.owner(), FrontPath.of("runs", place.run(), "events").with("after", place.after()))
                .map(body -> Batch.of(Json.read(body, EventPage.class).events()))
                .onComplete(result -> {
                    open.remove(place);
                    mine.handle(result);
                });
        return mine.future();
    }
}
