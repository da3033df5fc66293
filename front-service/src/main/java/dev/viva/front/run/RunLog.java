package dev.viva.front.run;

import java.util.UUID;
import org.jboss.logging.MDC;

/** Puts a run's id on everything that this thread logs meanwhile. */
public final class RunLog {
    private static final String KEY = "runId";

    private RunLog() {}

    public static void about(UUID runId, Runnable work) {
        Object outer = MDC.put(KEY, runId.toString());
        try {
            work.run();
        } finally {
            if (outer == null) {
                MDC.remove(KEY);
            } else {
                MDC.put(KEY, outer);
            }
        }
    }
}
