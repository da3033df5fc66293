package dev.viva.front.intake;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jboss.logging.Logger;

/** Repeats work for as long as an outage lasts. Meanwhile the reports wait in Kafka, where they are safe. */
@Singleton
final class Patience {
    private static final Logger LOG = Logger.getLogger(Patience.class);
    private static final long PAUSE_MILLIS = 500;

    private final CountDownLatch stopping = new CountDownLatch(1);

    void onStop(@Observes ShutdownEvent event) {
        stopping.countDown();
    }

    /**
     * Does the work, and does it again after every failure that may pass.
     *
     * @throws GivenUp if the service shuts down first
     */
    void outlast(Predicate<Throwable> mayPass, Runnable work) {
        for (boolean first = true; ; first = false) {
            try {
                work.run();
                return;
            } catch (RuntimeException e) {
                // During shutdown anything may fail, through no fault of the report.
                if (stopping.getCount() > 0 && !mayPass.test(e)) {
                    throw e;
                }
                if (first) {
                    LOG.warnf("Intake waits for an outage to pass: %s", e.toString());
                }
                pause();
            }
        }
    }

    private void pause() {
        try {
            if (stopping.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                throw new GivenUp();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new GivenUp();
        }
    }

    /** The work is not done, and its batch must not be acknowledged. */
    static final class GivenUp extends RuntimeException {
        private static final long serialVersionUID = 1;

        GivenUp() {
            super("front-service is stopping; the batch will be read again", null, false, false);
        }
    }
}
