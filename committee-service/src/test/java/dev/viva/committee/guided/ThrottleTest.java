package dev.viva.committee.guided;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.core.message.Report;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ThrottleTest {
    private final Throttle throttle = new Throttle();

    @Test
    void aLoneWorkerOnTwoCoresRestsWhileTheSearchGains() {
        throttle.note(result("only", 200), 10);

        assertThat(throttle.allowance(10.1, 2, true)).isZero();
        assertThat(throttle.allowance(12, 2, true)).isOne();
    }

    @Test
    void aLoneWorkerIsKeptBusyWhenTheSearchGainsNothingOrThereAreCoresToSpare() {
        throttle.note(result("only", 200), 10);

        assertThat(throttle.allowance(10.1, 2, false)).isGreaterThan(1);
        assertThat(throttle.allowance(10.1, 8, true)).isGreaterThan(1);
    }

    @Test
    void severalWorkersGetABacklogThatShrinksWhenJobsAreSlow() {
        for (int i = 0; i < 100; i++) {
            throttle.note(result("worker " + i % 4, 150), i);
        }
        assertThat(throttle.allowance(100, 2, true)).isBetween(70, 90);

        for (int i = 0; i < 30; i++) {
            throttle.note(result("worker " + i % 4, 5000), 100 + i);
        }
        assertThat(throttle.allowance(130, 2, true)).isEqualTo(8);
    }

    private static Report.JobDone result(String worker, long millis) {
        UUID id = new UUID(0, 0);
        return new Report.JobDone(id, id, worker, Report.Outcome.COMPLETE, List.of(), null, 1, millis);
    }
}
