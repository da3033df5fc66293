package dev.viva.standalone.process;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Ends the process after stopping what it started, in order. Shutdown hooks would all run at once. */
public final class Exit {
    private static final long MILLIS_A_STEP = 10_000;
    private static final Deque<Runnable> STEPS = new ConcurrentLinkedDeque<>();
    private static volatile boolean begun;

    private Exit() {}

    /** Adds a step, to be taken before those added earlier. */
    public static void first(Runnable step) {
        STEPS.push(step);
    }

    /** From then on, a failure is only an effect of the exit. */
    public static boolean hasBegun() {
        return begun;
    }

    /** Never returns. Of several callers, the first one's status holds. */
    public static synchronized void now(int status) {
        begun = true;
        boolean orderly = true;
        for (Runnable step = STEPS.poll(); step != null; step = STEPS.poll()) {
            orderly &= endsInTime(step);
        }
        if (!orderly) {
            // A shutdown hook would hang on the same thing.
            Runtime.getRuntime().halt(status);
        }
        System.exit(status);
    }

    private static boolean endsInTime(Runnable step) {
        Thread thread = new Thread(step, "exit");
        thread.start();
        try {
            thread.join(MILLIS_A_STEP);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return !thread.isAlive();
    }
}
