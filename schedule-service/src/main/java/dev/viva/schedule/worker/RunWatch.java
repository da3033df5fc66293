package dev.viva.schedule.worker;

import dev.viva.messaging.FrontService;
import dev.viva.messaging.FrontUnavailableException;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Asks front-service, for as long as a solve lasts, whether its run still wants the result. */
final class RunWatch implements AutoCloseable {
    private static final long INTERVAL_MILLIS = 500;

    private final CountDownLatch closed = new CountDownLatch(1);
    private volatile boolean over;

    RunWatch(FrontService front, UUID runId) {
        Thread thread = new Thread(() -> watch(front, runId), "run-watch");
        thread.setDaemon(true);
        thread.start();
    }

    boolean isOver() {
        return over;
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private void watch(FrontService front, UUID runId) {
        try {
            while (!over && !closed.await(INTERVAL_MILLIS, TimeUnit.MILLISECONDS)) {
                over = hasEnded(front, runId);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean hasEnded(FrontService front, UUID runId) throws InterruptedException {
        try {
            return !front.isLive(runId);
        } catch (FrontUnavailableException e) {
            // A run outlives an outage of front-service, and Kafka keeps the result until it is back.
            return false;
        }
    }
}
