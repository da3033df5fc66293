package dev.viva.schedule.worker;

import dev.viva.core.message.Messages;
import dev.viva.core.message.Report;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;

/** Keys reports by run, which keeps them in order. */
@Singleton
final class KafkaOutbox implements Outbox {
    private final Emitter<Record<String, byte[]>> solutions;

    KafkaOutbox(@Channel("worker-solutions") Emitter<Record<String, byte[]>> solutions) {
        this.solutions = solutions;
    }

    @Override
    public CompletionStage<Void> send(Report report) {
        return solutions.send(Record.of(report.runId().toString(), Messages.encode(report)));
    }
}
