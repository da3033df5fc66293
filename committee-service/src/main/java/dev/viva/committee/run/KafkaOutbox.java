package dev.viva.committee.run;

import dev.viva.core.message.Job;
import dev.viva.core.message.Messages;
import dev.viva.core.message.Report;
import dev.viva.core.message.Topics;
import dev.viva.messaging.RunTrace;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;

/** Keys reports by run, which keeps them in order, and jobs by their own id, which spreads them over the workers. */
@Singleton
final class KafkaOutbox implements Outbox {
    private final Emitter<ProducerRecord<String, byte[]>> solutions;
    private final Emitter<ProducerRecord<String, byte[]>> configurations;

    KafkaOutbox(
            @Channel("committee-solutions") Emitter<ProducerRecord<String, byte[]>> solutions,
            @Channel("committee-configurations") Emitter<ProducerRecord<String, byte[]>> configurations) {
        this.solutions = solutions;
        this.configurations = configurations;
    }

    @Override
    public CompletionStage<Void> send(Report report) {
        return solutions.send(
                RunTrace.record(Topics.SOLUTIONS, report.runId(), report.runId(), Messages.encode(report)));
    }

    @Override
    public CompletionStage<Void> send(Job job) {
        return configurations.send(RunTrace.record(Topics.CONFIGURATIONS, job.id(), job.runId(), Messages.encode(job)));
    }
}
