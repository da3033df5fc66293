package dev.viva.benchmarks.trial;

import dev.viva.api.run.RunInfo;
import dev.viva.benchmarks.trial.History.Stay;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One run, as it is kept on disk.
 *
 * @param seconds how long it took
 * @param firstSeconds when its first solution came, if any did
 * @param service absent for the peer
 */
public record Trial(
        Contender contender,
        long seed,
        double limit,
        double seconds,
        @Nullable Double firstSeconds,
        int scheduled,
        @Nullable Service service,
        List<Stay> stays) {

    /**
     * What only Viva can report.
     *
     * @param highlightsProven whether the recommended solution and each objective's best ended proven
     * @param peakMegabytes the most that the server and its database held during the run, where that can be read
     */
    public record Service(
            RunInfo run, boolean highlightsProven, @Nullable Long peakMegabytes) {}

    public List<long[]> frontAt(double time) {
        return stays.stream()
                .filter(stay -> stay.from() <= time && time < stay.until())
                .map(Stay::costs)
                .toList();
    }

    public List<long[]> finalFront() {
        return stays.stream()
                .filter(stay -> stay.until() == Stay.THE_END)
                .map(Stay::costs)
                .toList();
    }

    public String name() {
        return contender.key() + "-" + limit + "s-seed" + seed;
    }
}
