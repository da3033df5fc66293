package dev.viva.committee.guided;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.core.message.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThrottleTest {
    private int workers = 1;
    private final Throttle throttle = new Throttle(() -> workers, 3);

    @Test
    void aLoneWorkerOnTwoCoresRestsWhileTheSearchGains() {
        throttle.note(result(200), 10);

        assertThat(throttle.onSharedCores(10.1, 2, true)).isZero();
        assertThat(throttle.onSharedCores(12, 2, true)).isOne();
    }

    @Test
    void aLoneWorkerIsKeptBusyWhenTheSearchGainsNothingOrThereAreCoresToSpare() {
        throttle.note(result(200), 10);

        assertThat(throttle.onSharedCores(10.1, 2, false)).isGreaterThan(1);
        assertThat(throttle.onSharedCores(10.1, 8, true)).isGreaterThan(1);
    }

    @Test
    void severalWorkersGetABacklogThatShrinksWhenJobsAreSlow() {
        hear(4, 150, 0);
        assertThat(throttle.onSharedCores(30, 2, true)).isBetween(70, 90);

        hear(4, 5000, 30);
        assertThat(throttle.onSharedCores(60, 2, true)).isEqualTo(8);
    }

    @Test
    void aLoneWorkerOnTwoCoresLeavesTheFirstSecondsToTheSearch() {
        assertThat(throttle.onSharedCores(2.9, 2, true)).isZero();
        assertThat(throttle.onSharedCores(3, 2, true)).isOne();
    }

    @Test
    void otherwiseTwoJobsAreOutBeforeAnyResult() {
        assertThat(throttle.onSharedCores(0, 2, false)).isEqualTo(2);
        assertThat(throttle.onSharedCores(0, 8, true)).isEqualTo(2);
        assertThat(throttle.onOwnCores(1000, 30)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"1, 150", "1, 10000", "5, 1000", "16, 10000"})
    void howeverSlowTheJobsTheirBacklogMakesKedaDoubleTheWorkers(int workers, long millis) throws IOException {
        Matcher threshold = Pattern.compile("lagThreshold: \"(\\d+)\"")
                .matcher(Files.readString(Path.of("../deploy/kubernetes/services/autoscaling.yaml")));
        assertThat(threshold.find()).isTrue();

        hear(workers, millis, 0);

        assertThat(throttle.onOwnCores(1000, 300) / Integer.parseInt(threshold.group(1)))
                .isGreaterThanOrEqualTo(2 * workers);
    }

    @Test
    void theBacklogDrainsAsTheSearchEnds() {
        hear(2, 250, 0);

        assertThat(List.of(
                        throttle.onOwnCores(1000, 20), throttle.onOwnCores(1000, 0.75), throttle.onOwnCores(1000, 0.1)))
                .containsExactly(8, 6, 4);
    }

    @Test
    void earlyInARunNoJobWaitsUntilItsStartIsStale() {
        hear(2, 1000, 0);

        assertThat(List.of(throttle.onOwnCores(1, 300), throttle.onOwnCores(20, 300)))
                .containsExactly(4, 8);
    }

    private void hear(int workers, long millis, double at) {
        this.workers = workers;
        for (int i = 0; i < 100; i++) {
            throttle.note(result(millis), at);
        }
    }

    private static Report.JobDone result(long millis) {
        UUID id = new UUID(0, 0);
        return new Report.JobDone(id, id, "worker", Report.Outcome.COMPLETE, List.of(), null, 1, millis);
    }
}
