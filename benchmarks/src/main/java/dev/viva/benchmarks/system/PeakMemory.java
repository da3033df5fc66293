package dev.viva.benchmarks.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The most that a process and its children were seen to hold, with shared pages counted once. Only Linux tells. */
final class PeakMemory {
    private static final long INTERVAL_NANOS = 2_000_000_000L;

    private final Optional<ProcessHandle> root;
    private long nextNanos = System.nanoTime();
    private long kilobytes;

    PeakMemory(Optional<ProcessHandle> root) {
        this.root = root;
    }

    /** Reading a large process's pages takes milliseconds, so most calls do nothing. */
    void sample() {
        if (System.nanoTime() - nextNanos >= 0) {
            nextNanos = System.nanoTime() + INTERVAL_NANOS;
            kilobytes = Math.max(
                    kilobytes,
                    root.stream()
                            .flatMap(process -> Stream.concat(Stream.of(process), process.descendants()))
                            .mapToLong(PeakMemory::kilobytes)
                            .sum());
        }
    }

    @Nullable
    Long megabytes() {
        return kilobytes == 0 ? null : kilobytes / 1024;
    }

    private static long kilobytes(ProcessHandle process) {
        try (Stream<String> lines = Files.lines(Path.of("/proc", String.valueOf(process.pid()), "smaps_rollup"))) {
            return lines.filter(line -> line.startsWith("Pss:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException e) {
            return 0;
        }
    }
}
