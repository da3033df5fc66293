package dev.viva.schedule.worker;

import dev.viva.core.message.Job;
import dev.viva.core.message.Messages;
import dev.viva.messaging.RunTrace;
import io.quarkus.runtime.ShutdownEvent;
import io.smallrye.reactive.messaging.annotations.Blocking;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Hands the worker one job at a time. A job that is neither acknowledged nor refused goes to the next worker. */
@Singleton
final class JobListener {
    private final Worker worker;
    private final WorkerMetrics metrics;

    JobListener(Worker worker, WorkerMetrics metrics) {
        this.worker = worker;
        this.metrics = metrics;
    }

    @Incoming("worker-configurations")
    @Blocking
    public CompletionStage<Void> onJob(Message<byte[]> message) {
        try {
            Job job = Messages.decode(message.getPayload(), Job.class);
            String trace = message.getMetadata(IncomingKafkaRecordMetadata.class)
                    .map(record -> RunTrace.parentIn(record.getHeaders()))
                    .orElse(null);
            try (RunTrace unused = RunTrace.step("job", job.runId(), trace)) {
                if (worker.take(job)) {
                    return message.ack();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (RuntimeException e) {
            metrics.deadLetter();
            return message.nack(e);
        }
        return CompletableFuture.completedFuture(null);
    }

    void onStop(@Observes ShutdownEvent event) throws InterruptedException {
        worker.stop();
    }
}
