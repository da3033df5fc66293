package dev.viva.front.mail;

import io.vertx.core.Context;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.SMTPException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One attempt to give a message to the mail server. It can be called off only until the server is ready for the message. */
final class MailHandover {
    /** The client never reports a server that hangs up before its greeting, so the wait must end by itself. */
    static final Duration LONGEST = Duration.ofMinutes(2);

    private final CompletableFuture<Boolean> reply = new CompletableFuture<>();
    private boolean offered;

    /** Starts it. Off its event loop, the client can miss the greeting of a quick server, and then waits for ever. */
    MailHandover(MailClient smtp, Context eventLoop, Supplier<MailMessage> message) {
        eventLoop.runOnContext(unused -> {
            try {
                smtp.sendMail(new Gated(message.get()), result -> end(result.cause()));
            } catch (RuntimeException e) {
                end(e);
            }
        });
        CompletableFuture.delayedExecutor(LONGEST.toSeconds(), TimeUnit.SECONDS).execute(this::giveUp);
    }

    void awaitAtMost(Duration time) {
        reply.handle((result, failure) -> true)
                .completeOnTimeout(false, time.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }

    /** Ends the wait. A server that has not been offered the message yet never will be. */
    void giveUp() {
        end(new TimeoutException("it did not answer in time"));
    }

    boolean isOver() {
        return reply.isDone();
    }

    /** Once it is over: why the server has not confirmed the message, or nothing if it has. */
    @Nullable
    Throwable failure() {
        try {
            reply.join();
            return null;
        } catch (CompletionException e) {
            return e.getCause() == null ? e : e.getCause();
        }
    }

    /** Once it is over: whether the server was offered the message, and neither took nor refused it. */
    synchronized boolean isInDoubt() {
        Throwable failure = failure();
        return offered && failure != null && !(failure instanceof SMTPException);
    }

    private synchronized void end(@Nullable Throwable failure) {
        if (failure == null) {
            reply.complete(true);
        } else {
            reply.completeExceptionally(failure);
        }
    }

    private synchronized void offer() {
        if (isOver()) {
            throw new CancellationException("The attempt was called off");
        }
        offered = true;
    }

    /** The client has no other sign that a server is ready: it reads the text once it has connected and logged in. */
    private final class Gated extends MailMessage {
        Gated(MailMessage message) {
            super(message);
        }

        @Override
        public String getText() {
            offer();
            return super.getText();
        }
    }
}
