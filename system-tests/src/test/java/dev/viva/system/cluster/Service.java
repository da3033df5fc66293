package dev.viva.system.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.viva.embedded.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** One packaged service in a process of its own, set up by environment variables alone. */
public final class Service implements AutoCloseable {
    private final String module;
    private final Path log;
    private final int port = Loopback.freePort();
    private final Map<String, String> environment = new HashMap<>();
    private Process process;

    Service(String module, Path log) {
        this.module = module;
        this.log = log;
        set(Map.of("quarkus.http.port", Integer.toString(port)));
    }

    /** Sets properties for its next start. */
    public Service set(Map<String, String> properties) {
        properties.forEach(
                (name, value) -> environment.put(name.replaceAll("\\W", "_").toUpperCase(Locale.ROOT), value));
        return this;
    }

    public URI url() {
        return URI.create("http://127.0.0.1:" + port);
    }

    /** Starts it, unless it runs, and returns at once. */
    public Service launch() {
        if (isAlive()) {
            return this;
        }
        ProcessBuilder command = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + temporaryFiles(),
                        "-jar",
                        Path.of("..", module, "target", "quarkus-app", "quarkus-run.jar")
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        command.environment().keySet().removeIf(name -> name.matches("(VIVA|QUARKUS|KAFKA)_.*"));
        command.environment().putAll(environment);
        try {
            Files.createDirectories(temporaryFiles());
            process = command.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Service awaitReady() {
        Patience.waitFor(module + " to be ready")
                .failFast("It exited; see " + log, () -> !isAlive())
                .ignoreException(UncheckedIOException.class)
                .until(() -> new Client(url()).get("/q/health/ready").status() == 200);
        return this;
    }

    public int awaitExit() {
        Patience.waitFor(module + " to exit").until(() -> !isAlive());
        return process.exitValue();
    }

    public boolean isAlive() {
        return process != null && process.isAlive();
    }

    /** Asks it to stop, as an autoscaler does. */
    public void terminate() {
        process.destroy();
    }

    /** Ends it as a crash would. */
    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** The sum of the series that start so, in Prometheus' spelling. */
    public double metric(String start) {
        return new Client(url())
                .get("/q/metrics")
                .text()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public long pid() {
        return process.pid();
    }

    public Path temporaryFiles() {
        return log.resolveSibling(log.getFileName() + ".tmp").toAbsolutePath();
    }

    @Override
    public void close() {
        kill();
    }
}
