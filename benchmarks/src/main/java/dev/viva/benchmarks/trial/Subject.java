package dev.viva.benchmarks.trial;

import dev.viva.core.problem.Objective;
import dev.viva.core.problem.Problem;
import dev.viva.core.problem.ProblemJson;
import dev.viva.testkit.Departments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A problem to measure on.
 *
 * @param reference the cost vectors of its best known front; empty if there is none
 */
public record Subject(String name, Problem problem, List<long[]> reference) {
    /** Reads {@code PROBLEM} or {@code PROBLEM=REFERENCE.csv}, where a problem is a file or a generated size. */
    public static Subject parse(String text, long seed) throws IOException {
        String[] parts = text.split("=", 2);
        Subject subject = switch (parts[0]) {
            case "small" -> generated("small", seed, 25, 20);
            case "large" -> generated("large", seed, 50, 40);
            case "faculty" -> generated("faculty", seed, 500, 400);
            default -> read(Path.of(parts[0]));
        };
        return parts.length == 1
                ? subject
                : new Subject(
                        subject.name, subject.problem, reference(Path.of(parts[1]), subject.problem.objectives()));
    }

    private static Subject generated(String size, long seed, int members, int defences) {
        return new Subject("generated-" + size + "-" + seed, Departments.generate(seed, members, defences), List.of());
    }

    private static Subject read(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(
                    file + " is not a file. Give a JSON problem, or small, large or faculty.");
        }
        String name = file.getFileName().toString().replaceAll("\\.json$", "").replaceAll("[^\\w-]", "_");
        return new Subject(name, ProblemJson.read(Files.readAllBytes(file)), List.of());
    }

    private static List<long[]> reference(Path file, List<Objective> objectives) throws IOException {
        String header = objectives.stream().map(Objective::key).collect(Collectors.joining(","));
        List<String> lines = Files.isRegularFile(file) ? Files.readAllLines(file) : List.of();
        List<String> rows =
                lines.stream().skip(1).filter(line -> !line.isBlank()).toList();
        String row = "-?\\d{1,18}(,-?\\d{1,18}){" + (objectives.size() - 1) + "}";
        if (rows.isEmpty() || !lines.get(0).equals(header) || !rows.stream().allMatch(line -> line.matches(row))) {
            throw new IllegalArgumentException(file + " must be a file with the header " + header
                    + " and then a row of whole numbers for each point.");
        }
        return rows.stream()
                .map(line -> line.split(","))
                .map(cells -> IntStream.range(0, cells.length)
                        .mapToLong(i -> objectives.get(i).minimised(Long.parseLong(cells[i])))
                        .toArray())
                .toList();
    }
}
