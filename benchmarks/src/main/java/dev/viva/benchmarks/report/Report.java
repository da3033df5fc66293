package dev.viva.benchmarks.report;

import dev.viva.benchmarks.trial.Subject;
import dev.viva.benchmarks.trial.Trial;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One problem's {@code report.md} and {@code hypervolume.svg}. */
public final class Report {
    static final double FIRST_TIME = 0.1;

    private static final double TIMES_A_DECADE = 8;

    private Report() {}

    /** Writes both files from all the trials so far, and returns the report. */
    public static String write(Path directory, Subject subject, List<Trial> trials, List<Double> checkpoints)
            throws IOException {
        Yardstick yardstick = new Yardstick(subject.reference(), trials);
        SortedSet<Double> times = times(trials, checkpoints);
        Comparator<Trial> bySeries = Comparator.comparing(Trial::contender).thenComparingDouble(Trial::limit);
        List<Series> all = trials.stream()
                .collect(Collectors.groupingBy(
                        trial -> trial, () -> new TreeMap<Trial, List<Trial>>(bySeries), Collectors.toList()))
                .values()
                .stream()
                .map(seeds -> Series.of(seeds, yardstick, times))
                .toList();
        String report = String.join(
                "\n",
                "## " + subject.name() + "\n",
                subject.problem().defences().size() + " defences and "
                        + subject.problem().members().size()
                        + " members. Figures are medians over seeds. Shares are of the hypervolume of "
                        + (subject.reference().isEmpty() ? "all these runs' fronts together" : "the reference front")
                        + ".\n",
                Tables.hypervolume(all, checkpoints),
                Tables.fronts(all, subject.problem().objectives(), yardstick),
                Tables.work(all),
                Tables.failures(all));
        Files.writeString(directory.resolve("hypervolume.svg"), Plot.of(subject.name(), all));
        Files.writeString(directory.resolve("report.md"), report + "\n![Hypervolume against time](hypervolume.svg)\n");
        return report;
    }

    private static SortedSet<Double> times(List<Trial> trials, List<Double> checkpoints) {
        SortedSet<Double> times = new TreeSet<>(checkpoints);
        trials.forEach(trial -> times.add(trial.limit()));
        for (double time = FIRST_TIME; time < times.last(); time *= Math.pow(10, 1 / TIMES_A_DECADE)) {
            times.add(time);
        }
        return times;
    }
}
