package dev.viva.committee.run;

import dev.viva.core.message.Announcement;
import dev.viva.core.message.Messages;
import dev.viva.core.message.Report;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** What committee-service reads from Kafka. */
@Singleton
final class CommitteeListeners {
    private static final Logger LOG = Logger.getLogger(CommitteeListeners.class);

    private final Conductor conductor;

    CommitteeListeners(Conductor conductor) {
        this.conductor = conductor;
    }

    @Incoming("committee-runs")
    @Blocking
    public void onAnnouncement(byte[] message) {
        conductor.announced(Messages.decode(message, Announcement.class).runId());
    }

    @Incoming("committee-results")
    @Blocking
    public void onReport(byte[] message) {
        try {
            if (Messages.decode(message, Report.class) instanceof Report.JobDone result) {
                conductor.received(result);
            }
        } catch (IllegalArgumentException e) {
            LOG.debug("Skipped an unreadable report, which front-service sends to the dead letters");
        }
    }
}
