package dev.viva.front.database;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;

/** Work on the database that repeats on a thread of its own, and outlives outages. */
public final class Chore implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Chore.class);
    private static final int SECONDS_TO_FINISH = 5;

    private final String name;
    private final Runnable work;
    private final ScheduledExecutorService thread;
    private final AtomicBoolean hurried = new AtomicBoolean();
    private boolean failing;

    public Chore(String name, Runnable work) {
        this.name = name;
        this.work = work;
        this.thread = Executors.newSingleThreadScheduledExecutor(task -> {
            Thread daemon = new Thread(task, "front-" + name);
            daemon.setDaemon(true);
            return daemon;
        });
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A round logs its own failure.
    public void repeatEvery(Duration pause) {
        thread.scheduleWithFixedDelay(this::round, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Adds a round now. Calls that come before it begins share it. */
    public synchronized void hurry() {
        if (!thread.isShutdown() && hurried.compareAndSet(false, true)) {
            thread.execute(this::round);
        }
    }

    private void round() {
        hurried.set(false);
        try {
            work.run();
            failing = false;
        } catch (RuntimeException e) {
            if (!failing && !thread.isShutdown()) {
                LOG.warnf(e, "The %s chore failed, and is repeated until it works", name);
            }
            failing = true;
        }
    }

    @Override
    public synchronized void close() {
        thread.shutdownNow();
        try {
            thread.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
