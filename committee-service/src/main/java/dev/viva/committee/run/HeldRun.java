package dev.viva.committee.run;

import dev.viva.core.message.Candidate;
import dev.viva.core.message.Job;
import dev.viva.core.message.Lease;
import dev.viva.core.message.Messages;
import dev.viva.core.message.ProblemRef;
import dev.viva.core.message.Report;
import dev.viva.core.run.Progress;
import dev.viva.core.run.RunSettings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A run whose lease this replica holds: its clock, its open jobs, and what front-service last said of it. */
final class HeldRun {
    private static final Logger LOG = Logger.getLogger(HeldRun.class);
    private static final Duration PATIENCE = Duration.ofMillis(500);

    private final UUID id;
    private final Lease lease;
    private final Outbox outbox;
    private final RunClock clock;
    private final Set<UUID> openJobs = ConcurrentHashMap.newKeySet();
    private final BlockingQueue<Report.JobDone> results = new LinkedBlockingQueue<>();
    private final AtomicInteger stalledSends = new AtomicInteger();
    private final CountDownLatch released = new CountDownLatch(1);
    private volatile Lease.FrontState front;
    private volatile Progress progress = Progress.START;

    HeldRun(UUID id, Lease lease, Outbox outbox, LongSupplier nanoTime) {
        this.id = id;
        this.lease = lease;
        this.outbox = outbox;
        this.clock = new RunClock(Duration.ofMillis(lease.elapsedMillis()), nanoTime);
        this.front = lease.front();
    }

    UUID id() {
        return id;
    }

    RunSettings settings() {
        return lease.settings();
    }

    ProblemRef problem() {
        return lease.problem();
    }

    long remainingNanos() {
        return (long) (settings().timeLimit() * 1e9) - clock.elapsedNanos();
    }

    Lease.FrontState front() {
        return front;
    }

    void report(Progress progress) {
        this.progress = progress;
    }

    Lease.Request renewal(String holder) {
        return new Lease.Request(holder, clock.elapsedMillis(), progress);
    }

    /** front-service answered. If the broker is answering too, the clock goes on. */
    void renewed(Lease renewed) {
        front = renewed.front();
        if (stalledSends.get() == 0) {
            clock.wind();
        }
    }

    /** Lets the run go: it has ended, or it is for another replica to finish. */
    void release() {
        released.countDown();
    }

    boolean isReleased() {
        return released.getCount() == 0;
    }

    /** Waits, and says whether the run is still held. */
    boolean isHeldAfter(Duration wait) throws InterruptedException {
        return !released.await(wait.toNanos(), TimeUnit.NANOSECONDS);
    }

    void publish(List<Candidate> candidates) throws InterruptedException {
        for (List<Candidate> batch : Messages.batches(candidates)) {
            deliver(() -> outbox.send(new Report.Found(id, batch)));
        }
    }

    void submit(Job job) throws InterruptedException {
        openJobs.add(job.id());
        deliver(() -> outbox.send(job));
    }

    /** A job may run twice after a rebalance; only its first result counts. */
    void received(Report.JobDone result) {
        if (openJobs.remove(result.jobId())) {
            results.add(result);
        }
    }

    Optional<Report.JobDone> nextResult(Duration wait) throws InterruptedException {
        return Optional.ofNullable(results.poll(wait.toNanos(), TimeUnit.NANOSECONDS));
    }

    void end(@Nullable String failure) throws InterruptedException {
        deliver(() -> outbox.send(new Report.SearchEnded(id, clock.elapsedMillis(), progress, failure)));
    }

    /** Returns when the broker has the message, or the run is released. Sending one twice does no harm. */
    private void deliver(Supplier<CompletionStage<Void>> send) throws InterruptedException {
        if (isReleased()) {
            return;
        }
        CompletableFuture<Void> sending = send.get().toCompletableFuture();
        if (arrives(sending)) {
            return;
        }
        stalledSends.incrementAndGet();
        try {
            while (!isReleased() && !arrives(sending)) {
                if (sending.isCompletedExceptionally() && isHeldAfter(PATIENCE)) {
                    sending = send.get().toCompletableFuture();
                }
            }
        } finally {
            stalledSends.decrementAndGet();
        }
    }

    private boolean arrives(CompletableFuture<Void> sending) throws InterruptedException {
        try {
            sending.get(PATIENCE.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException e) {
            LOG.warnf("Run %s: the broker did not take a message: %s", id, e.getCause());
            return false;
        } catch (TimeoutException e) {
            return false;
        }
    }
}
