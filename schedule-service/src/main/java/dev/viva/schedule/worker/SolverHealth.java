package dev.viva.schedule.worker;

import dev.viva.schedule.cpsat.CpSat;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.health.Startup;
import org.jboss.logging.Logger;

/** Up once CP-SAT has loaded and solved a trivial model. That happens beside the start-up, which does not wait for it. */
@Startup
@Readiness
@Singleton
final class SolverHealth implements HealthCheck {
    private static final Logger LOG = Logger.getLogger(SolverHealth.class);
    private static final String NAME = "CP-SAT";

    private volatile HealthCheckResponse state = down("loading");

    void onStart(@Observes StartupEvent event) {
        Thread thread = new Thread(this::check, "cp-sat-check");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public HealthCheckResponse call() {
        return state;
    }

    private void check() {
        try {
            CpSat.selfTest();
            state = HealthCheckResponse.up(NAME);
        } catch (RuntimeException | LinkageError e) {
            LOG.error(
                    "CP-SAT does not work here, so nothing will be proven. On Linux it needs glibc, and a java.io.tmpdir that is writable and not mounted noexec.",
                    e);
            state = down(e.toString());
        }
    }

    private static HealthCheckResponse down(String reason) {
        return HealthCheckResponse.named(NAME).down().withData("reason", reason).build();
    }
}
