package dev.viva.committee.run;

import dev.viva.core.message.Job;
import dev.viva.core.message.Messages;
import dev.viva.core.message.Report;
import io.smallrye.reactive.messaging.kafka.Record;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;

/** Keys reports by run, which keeps them in order, and jobs by their own id, which spreads them over the workers. */
@Singleton
final class KafkaOutbox implements Outbox {
    private final Emitter<Record<String, byte[]>> solutions;
    private final Emitter<Record<String, byte[]>> configurations;

    KafkaOutbox(
            @Channel("committee-solutions") Emitter<Record<String, byte[]>> solutions,
            @Channel("committee-configurations") Emitter<Record<String, byte[]>> configurations) {
        this.solutions = solutions;
        this.configurations = configurations;
    }

    @Override
    public CompletionStage<Void> send(Report report) {
        return solutions.send(Record.of(report.runId().toString(), Messages.encode(report)));
    }

    @Override
    public CompletionStage<Void> send(Job job) {
        return configurations.send(Record.of(job.id().toString(), Messages.encode(job)));
    }
}
