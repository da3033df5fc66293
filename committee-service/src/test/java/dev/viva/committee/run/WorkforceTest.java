package dev.viva.committee.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkforceTest {
    private final Workforce workforce = new Workforce();

    @Test
    void aWorkerCountsOnceUntilItHasBeenSilentForAMinute() {
        assertThat(List.of(
                        sizeAfter("a", 0),
                        sizeAfter("b", 1),
                        sizeAfter("a", 2),
                        sizeAfter("c", 50),
                        sizeAfter("c", 70)))
                .containsExactly(1, 2, 2, 3, 1);
    }

    private int sizeAfter(String worker, int second) {
        workforce.heard(worker, Duration.ofSeconds(second).toNanos());
        return workforce.size();
    }
}
