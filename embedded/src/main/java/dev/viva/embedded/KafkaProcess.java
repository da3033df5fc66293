package dev.viva.embedded;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;

/** A broker in a process of its own, which a test can kill. It runs on this process's class path. */
public final class KafkaProcess implements AutoCloseable {
    static final String READY = "The broker is ready.";

    private final Path directory;
    private final int port = Loopback.freePort();
    private Process process;

    private KafkaProcess(Path directory) {
        this.directory = directory;
        this.process = launch(directory, port);
    }

    /** Returns once the broker takes clients. */
    public static KafkaProcess start(Path directory) {
        return new KafkaProcess(directory);
    }

    public String bootstrapServers() {
        return EmbeddedKafka.bootstrapServers(port);
    }

    /** Ends the broker as a crash would. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** Starts the broker again on the same port and files, after killing it if it still runs. */
    public void restart() {
        kill();
        process = launch(directory, port);
    }

    @Override
    public void close() {
        kill();
    }

    private static Process launch(Path directory, int port) {
        try {
            Path home = Directories.createPrivate(directory);
            Path log = home.resolve("broker.log");
            ProcessBuilder command = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx384m",
                            "-XX:+UseSerialGC",
                            "-XX:TieredStopAtLevel=1",
                            EmbeddedKafka.class.getName(),
                            home.resolve("topics").toString(),
                            String.valueOf(port))
                    .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()));
            command.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            Process process = command.start();
            try (BufferedReader output = process.inputReader(UTF_8)) {
                if (output.lines().noneMatch(READY::equals)) {
                    throw new CannotStartException("The message broker did not start. See " + log + ".");
                }
            }
            return process;
        } catch (IOException e) {
            throw new CannotStartException("The message broker did not start: " + e.getMessage(), e);
        }
    }
}
