package dev.viva.benchmarks.command;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.viva.benchmarks.trial.Contender;
import dev.viva.core.json.Json;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command's options. */
final class Choices {
    @Parameters(
            paramLabel = "PROBLEM[=REFERENCE.csv]",
            description = "A JSON problem, or small, large or faculty to generate one. Default: those three.")
    List<String> problems = new ArrayList<>();

    @Option(names = "--quick", description = "Default to small and large, and one seed: about five minutes.")
    boolean quick;

    @Option(
            names = "--methods",
            split = ",",
            paramLabel = "METHOD",
            description = {
                "Default: guided,paper,monolithic,timefold. Also guided-nsga2, guided-nsga3, paper-nsga3, no-crossover, no-annealing and no-feedback."
            })
    List<Contender> methods = List.of(Contender.GUIDED, Contender.PAPER, Contender.MONOLITHIC, Contender.TIMEFOLD);

    @Option(names = "--seeds", split = ",", paramLabel = "N", description = "Default: 1,2,3,4,5.")
    List<Long> seeds = new ArrayList<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Default: 30.")
    double timeLimit = 30;

    @Option(
            names = "--limit",
            split = ",",
            paramLabel = "METHOD=SECONDS",
            description = "Another time limit for one method.")
    Map<Contender, Double> limits = new EnumMap<>(Contender.class);

    @Option(names = "--checkpoints", split = ",", paramLabel = "SECONDS", description = "Default: 1,3,5,10,30.")
    List<Double> checkpoints = List.of(1.0, 3.0, 5.0, 10.0, 30.0);

    @Option(
            names = "--settings",
            paramLabel = "JSON",
            description = "More fields for POST /api/runs, such as {\"maxSolutions\": 0}.")
    ObjectNode settings = Json.MAPPER.createObjectNode();

    @Option(names = "--problem-seed", paramLabel = "N", description = "Of generated problems. Default: 1.")
    long problemSeed = 1;

    @Option(names = "--warm-up", paramLabel = "SECONDS", description = "An unmeasured first run. Default: 10.")
    double warmUp = 10;

    @Option(names = "--server", paramLabel = "URL", description = "Use a running gateway, and start none.")
    @Nullable
    URI server;

    @Option(names = "--out", paramLabel = "DIR", description = "Where results gather. Default: target/benchmarks.")
    Path out = Path.of("target", "benchmarks");

    @Option(names = "--keep-fronts", description = "Also save each of Viva's fronts with its schedules.")
    boolean keepFronts;

    @Option(names = "--report-only", description = "Run nothing, and report the results that are there.")
    boolean reportOnly;

    @Option(names = "--help", usageHelp = true, description = "Show this.")
    boolean help;

    void check() {
        if (server != null
                && methods.stream().anyMatch(contender -> !contender.without().isEmpty())) {
            throw new IllegalArgumentException("The no-… methods need a server of their own. Leave out --server.");
        }
        if (!methods.stream().allMatch(contender -> limit(contender) > 0)
                || !checkpoints.stream().allMatch(time -> time > 0 && Double.isFinite(time))) {
            throw new IllegalArgumentException("Time limits and checkpoints must be above 0.");
        }
    }

    List<String> problems() {
        List<String> generated = quick ? List.of("small", "large") : List.of("small", "large", "faculty");
        return problems.isEmpty() ? generated : problems;
    }

    List<Long> seeds() {
        List<Long> usual = quick ? List.of(1L) : List.of(1L, 2L, 3L, 4L, 5L);
        return seeds.isEmpty() ? usual : seeds;
    }

    double limit(Contender contender) {
        return limits.getOrDefault(contender, timeLimit);
    }
}
