package dev.viva.benchmarks.trial;

import dev.viva.core.json.Json;
import dev.viva.core.problem.ProblemJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One problem's directory of results. Trials gather there over several commands; one that is repeated is replaced. */
public final class Results {
    private static final String SUFFIX = ".trial.json";

    private final Path directory;

    public Results(Path out, Subject subject) throws IOException {
        directory = Files.createDirectories(out.resolve(subject.name()));
        Path file = directory.resolve("problem.json");
        byte[] problem = ProblemJson.write(subject.problem());
        if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), problem)) {
            throw new IllegalArgumentException(
                    directory + " holds the results of another problem. Choose another --out.");
        }
        Files.write(file, problem);
    }

    public Path directory() {
        return directory;
    }

    public void add(Trial trial) throws IOException {
        Files.write(directory.resolve(trial.name() + SUFFIX), Json.bytes(trial));
    }

    public List<Trial> trials() throws IOException {
        List<Trial> trials = new ArrayList<>();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.filter(path -> path.toString().endsWith(SUFFIX))
                    .sorted()
                    .toList()) {
                trials.add(Json.read(Files.readAllBytes(file), Trial.class));
            }
        }
        return trials;
    }
}
