package dev.viva.committee.run;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * The time that a run has used. It is wound by each sign of health and runs only a little past the last one, so an outage
 * costs the run next to nothing.
 */
final class RunClock {
    /** Longer than any pause between two heartbeats of a healthy system. */
    static final Duration RESERVE = Duration.ofSeconds(2);

    private final LongSupplier nanoTime;
    private volatile Winding last;

    RunClock(Duration usedBefore, LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        this.last = new Winding(usedBefore.toNanos(), nanoTime.getAsLong());
    }

    void wind() {
        last = new Winding(elapsedNanos(), nanoTime.getAsLong());
    }

    long elapsedNanos() {
        Winding winding = last;
        return winding.elapsed() + Math.min(nanoTime.getAsLong() - winding.at(), RESERVE.toNanos());
    }

    long elapsedMillis() {
        return TimeUnit.NANOSECONDS.toMillis(elapsedNanos());
    }

    private record Winding(long elapsed, long at) {}
}
