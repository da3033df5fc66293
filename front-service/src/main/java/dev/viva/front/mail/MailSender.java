package dev.viva.front.mail;

import dev.viva.front.background.FailureLog;
import dev.viva.front.database.AfterCommit;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.scheduler.Scheduled;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.SMTPException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Hands the queued messages to the mail server, one at a time. A message's row is locked or put off while the server has
 * not answered, so no two replicas send it, and only a crash between the answer and its record sends one twice.
 */
@Singleton
class MailSender {
    private static final Logger LOG = Logger.getLogger(MailSender.class);
    private static final int SECONDS_TO_RECORD = 60;
    /** A long queue is sent in several rounds, so that none keeps a worker thread for minutes. */
    private static final Duration LONGEST_ROUND = Duration.ofSeconds(20);

    private static final Duration FIRST_WAIT = Duration.ofSeconds(2);
    /** After this many doublings the wait stays at about four minutes. */
    private static final int DOUBLINGS = 7;
    /** At that pace, about three days. */
    private static final int MOST_ATTEMPTS = 1000;

    private static final int LONGEST_REPLY = 300;

    private final MailRows rows;
    private final MailSettings settings;
    private final MimeMessages mime;
    private final MailClient smtp;
    private final Vertx vertx;
    private final MeterRegistry metrics;
    private final AfterCommit afterCommit;
    private final Duration timeout;
    private final FailureLog failures = new FailureLog("Sending mail");

    /** It outlives a silent server and an outage of the database, so that neither causes a second copy. */
    private volatile @Nullable Attempt unrecorded;

    private record Attempt(OutgoingMail mail, MailHandover handover) {}

    MailSender(
            MailRows rows,
            MailSettings settings,
            MimeMessages mime,
            MailClient smtp,
            Vertx vertx,
            MeterRegistry metrics,
            AfterCommit afterCommit,
            @ConfigProperty(name = "quarkus.mailer.timeout") Duration timeout) {
        this.rows = rows;
        this.settings = settings;
        this.mime = mime;
        this.smtp = smtp;
        this.vertx = vertx;
        this.metrics = metrics;
        this.afterCommit = afterCommit;
        this.timeout = timeout;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void sendDue() {
        failures.attempt(() -> {
            Instant end = Instant.now().plus(LONGEST_ROUND);
            boolean more = settings.canSend();
            while (more && Instant.now().isBefore(end)) {
                more = QuarkusTransaction.requiringNew()
                        .timeout((int) timeout.toSeconds() + SECONDS_TO_RECORD)
                        .call(this::advance);
            }
        });
    }

    /** Says whether there may be more to do at once. */
    private boolean advance() {
        Attempt attempt = unrecorded;
        if (attempt == null) {
            Optional<OutgoingMail> next = rows.lockNextDue();
            if (next.isEmpty()) {
                return false;
            }
            attempt = handOver(next.get());
        }
        if (!attempt.handover().isOver()) {
            return false;
        }
        String outcome = record(attempt.mail(), attempt.handover());
        afterCommit.run(() -> {
            unrecorded = null;
            metrics.counter("viva.mail.attempts", "outcome", outcome).increment();
        });
        return true;
    }

    private Attempt handOver(OutgoingMail mail) {
        MailHandover handover = new MailHandover(smtp, vertx.getOrCreateContext(), () -> mime.of(mail));
        Attempt attempt = new Attempt(mail, handover);
        unrecorded = attempt;
        handover.awaitAtMost(timeout);
        if (!handover.isOver()) {
            rows.postpone(
                    mail.id(), MailHandover.LONGEST, "The mail server has not answered yet, and Viva is waiting.");
        }
        return attempt;
    }

    /** Records the outcome, and names it. */
    private String record(OutgoingMail mail, MailHandover handover) {
        Throwable failure = handover.failure();
        if (failure == null) {
            rows.markSent(mail.id());
            return "sent";
        }
        // A server's reply may quote the address, so only the organiser sees it.
        if (mail.attempts() == 0) {
            LOG.warnf(
                    "Message %s was not sent: %s", mail.id(), failure.getClass().getSimpleName());
        }
        if (handover.isInDoubt()) {
            rows.markFailed(
                    mail.id(),
                    "The mail server did not confirm it, so it may have arrived. Send it again if it has not: "
                            + reply(failure));
            return "failed";
        }
        return recordRefusal(mail, failure);
    }

    private String recordRefusal(OutgoingMail mail, Throwable cause) {
        String reply = reply(cause);
        if (cause instanceof SMTPException refusal && refusal.isPermanent()) {
            rows.markFailed(mail.id(), "The mail server refused it: " + reply);
            return "failed";
        }
        if (mail.attempts() >= MOST_ATTEMPTS) {
            rows.markFailed(mail.id(), "The mail server did not take it in three days: " + reply);
            return "failed";
        }
        rows.postpone(
                mail.id(),
                FIRST_WAIT.multipliedBy(1L << Math.min(mail.attempts(), DOUBLINGS)),
                "The mail server has not taken it yet, and Viva keeps trying: " + reply);
        return "postponed";
    }

    private static String reply(Throwable cause) {
        String text = Objects.requireNonNullElse(cause.getMessage(), "it gave no reason");
        return text.substring(0, Math.min(text.length(), LONGEST_REPLY)).replaceAll("\\p{Cc}+", " ");
    }
}
