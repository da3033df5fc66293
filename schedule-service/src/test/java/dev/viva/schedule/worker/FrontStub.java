package dev.viva.schedule.worker;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.viva.core.instance.Instance;
import dev.viva.core.json.Json;
import dev.viva.core.message.Attempt;
import dev.viva.core.message.Job;
import dev.viva.core.message.ProblemRef;
import dev.viva.core.message.Task;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The three routes of front-service that a worker calls. */
final class FrontStub implements AutoCloseable {
    final Set<UUID> endedRuns = ConcurrentHashMap.newKeySet();
    /** The runs that a worker has asked about in the middle of a solve. */
    final Set<UUID> watchedRuns = ConcurrentHashMap.newKeySet();

    final Map<UUID, Integer> attempts = new ConcurrentHashMap<>();
    final AtomicInteger callsToFail = new AtomicInteger();

    private final Map<UUID, Instance> problems = new ConcurrentHashMap<>();
    private final HttpServer server;

    FrontStub() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/internal", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** A job of a new run, with an hour to do it in. */
    Job job(Instance instance, Task task) {
        ProblemRef problem = new ProblemRef(UUID.randomUUID(), "hash");
        problems.put(problem.id(), instance);
        return new Job(UUID.randomUUID(), UUID.randomUUID(), problem, task, 3_600_000, 0, false);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String[] path = exchange.getRequestURI().getPath().split("/");
            UUID id = UUID.fromString(path[3]);
            if (callsToFail.getAndDecrement() > 0) {
                exchange.sendResponseHeaders(503, -1);
            } else if (endedRuns.contains(id)) {
                exchange.sendResponseHeaders(410, -1);
            } else if (path[4].equals("live")) {
                watchedRuns.add(id);
                exchange.sendResponseHeaders(204, -1);
            } else {
                byte[] body = Json.bytes(
                        path[4].equals("jobs")
                                ? new Attempt(attempts.merge(UUID.fromString(path[5]), 1, Integer::sum))
                                : problems.get(id).problem());
                exchange.sendResponseHeaders(200, body.length);
                exchange.getResponseBody().write(body);
            }
        }
    }
}
