package dev.viva.gateway.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import dev.viva.api.event.Event;
import dev.viva.api.event.EventPage;
import dev.viva.core.json.Json;
import dev.viva.gateway.GatewayTest;
import dev.viva.gateway.ScriptedFront;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class EventStreamTest extends GatewayTest {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    @Inject
    MeterRegistry metrics;

    private final String run = UUID.randomUUID().toString();

    @BeforeEach
    void theRunExists() {
        front.on("/runs/" + run, exchange -> ScriptedFront.answer(exchange, 200, Map.of()));
    }

    @AfterEach
    void noStreamIsLeftOpen() {
        await().atMost(PATIENCE).until(() -> open() == 0);
    }

    @Test
    void eventsComeWithTheirIdsUntilTheEnd() throws Exception {
        onPoll(exchange -> page(exchange, after(exchange) == 0 ? event(2, "front") : event(4, "end")));

        HttpResponse<String> response = send(events());

        assertThat(response.headers().firstValue("Content-Type")).hasValue("text/event-stream");
        assertThat(response.body())
                .containsSubsequence("id: 2\nevent: front\ndata: \"a\\nb\"\n\n", "id: 4\nevent: end\n");
    }

    @Test
    void aResumedStreamGoesOnFromItsLastEvent() throws Exception {
        onPoll(exchange -> page(exchange, event(after(exchange) + 2, "end")));

        assertThat(send(events().header("Last-Event-ID", "40")).body())
                .contains("id: 42\n")
                .doesNotContain("reset");
        assertThat(send(request("/api/runs/" + run + "/events?after=6")).body()).contains("id: 8\n");
    }

    @Test
    void aClientThatLeftAmidEventsOfOneIdStartsAgain() throws Exception {
        onPoll(exchange -> page(exchange, event(2, "front"), event(2, "front"), event(after(exchange) + 4, "end")));

        assertThat(send(events()).body()).containsSubsequence("id: 2.0\n", "id: 2\n");
        assertThat(send(events().header("Last-Event-ID", "2.0")).body())
                .containsSubsequence("event: reset", "event: front", "id: 4\n");
    }

    @Test
    void anIdleStreamBeatsAndOutlastsAFrontServiceThatIsAway() throws Exception {
        AtomicBoolean back = new AtomicBoolean();
        onPoll(exchange -> {
            if (back.get()) {
                page(exchange, event(2, "end"));
            } else {
                exchange.close();
            }
        });

        try (Stream<String> lines =
                CLIENT.send(events().build(), BodyHandlers.ofLines()).body()) {
            List<String> seen = new ArrayList<>();
            lines.forEach(line -> {
                seen.add(line);
                back.set(Collections.frequency(seen, ": heartbeat") >= 3);
            });
            assertThat(seen).containsSubsequence(": heartbeat", "event: end");
        }
    }

    @Test
    void anUnknownRunIsAnErrorAndADeletedOneClosesItsStream() throws Exception {
        assertProblem(send(request("/api/runs/unknown/events")), 404);
        assertThat(send(events()).body()).doesNotContain("event:");
    }

    @Test
    void aStalledClientStopsBeingFedAndIsDropped() throws Exception {
        AtomicInteger polls = new AtomicInteger();
        JsonNode megabyte = Json.MAPPER.valueToTree("x".repeat(1 << 20));
        onPoll(exchange -> page(exchange, new Event(polls.incrementAndGet(), "front", megabyte)));
        double before =
                metrics.counter("viva.streams.closed", "reason", "stalled").count();

        try (Socket unread = raw("GET /api/runs/" + run + "/events", "Host: localhost")) {
            await().atMost(PATIENCE)
                    .until(() -> metrics.counter("viva.streams.closed", "reason", "stalled")
                                    .count()
                            == before + 1);

            // Only what the system's socket buffers hold was ever fetched.
            assertThat(polls.get()).isLessThan(40);
            assertThat(unread.getInputStream().readAllBytes().length).isLessThan(polls.get() << 20);
        }
    }

    @Test
    void clientsSharePollsAndOneTooManyIsRefused() throws Exception {
        List<HttpExchange> waiting = new CopyOnWriteArrayList<>();
        onPoll(waiting::add);
        List<Socket> clients = new ArrayList<>();
        for (int i = 0; i < ScriptedFront.MOST_STREAMS; i++) {
            clients.add(raw("GET /api/runs/" + run + "/events", "Host: localhost"));
        }
        await().atMost(PATIENCE).until(() -> open() == ScriptedFront.MOST_STREAMS && !waiting.isEmpty());

        assertProblem(send(events()), 429);
        assertThat(waiting).hasSizeLessThan(ScriptedFront.MOST_STREAMS);
        for (Socket client : clients) {
            client.close();
        }
    }

    private double open() {
        return metrics.get("viva.streams.open").gauge().value();
    }

    private HttpRequest.Builder events() {
        return request("/api/runs/" + run + "/events");
    }

    private void onPoll(com.sun.net.httpserver.HttpHandler handler) {
        front.on("/runs/" + run + "/events", handler);
    }

    private static long after(HttpExchange exchange) {
        String query = exchange.getRequestURI().getQuery();
        return query == null ? 0 : Long.parseLong(query.replace("after=", ""));
    }

    private static Event event(long id, String type) {
        return new Event(id, type, Json.MAPPER.valueToTree("a\nb"));
    }

    private static void page(HttpExchange exchange, Event... events) throws IOException {
        ScriptedFront.answer(exchange, 200, new EventPage(List.of(events)));
    }
}
