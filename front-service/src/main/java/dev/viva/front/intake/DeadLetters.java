package dev.viva.front.intake;

import dev.viva.core.message.Topics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.smallrye.reactive.messaging.MutinyEmitter;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.jboss.logging.Logger;

/** Sets aside the records that cannot be used, with the headers that the other services' dead letters have. */
@Singleton
final class DeadLetters {
    private static final Logger LOG = Logger.getLogger(DeadLetters.class);

    /** A record that only just fitted its topic, or was compressed, would not fit this one with its headers. */
    private static final int MOST_BYTES = 900_000;

    private static final int LONGEST_KEY = 200;
    private static final Duration SEND_TIMEOUT = Duration.ofSeconds(10);

    private final MutinyEmitter<ProducerRecord<String, byte[]>> topic;
    private final Patience patience;
    private final Counter count;

    DeadLetters(
            @Channel("front-dead-letters") MutinyEmitter<ProducerRecord<String, byte[]>> topic,
            Patience patience,
            MeterRegistry metrics) {
        this.topic = topic;
        this.patience = patience;
        this.count = metrics.counter("viva.dead.letters", "topic", Topics.SOLUTIONS);
    }

    void send(ConsumerRecord<String, byte[]> record, String reason) {
        byte[] value = record.value() == null
                ? new byte[0]
                : Arrays.copyOf(record.value(), Math.min(record.value().length, MOST_BYTES));
        String key = record.key() == null || record.key().length() > LONGEST_KEY ? null : record.key();
        ProducerRecord<String, byte[]> letter = new ProducerRecord<>(Topics.DEAD_LETTERS, key, value);
        Map.<String, Object>of(
                        "dead-letter-reason", reason,
                        "dead-letter-topic", record.topic(),
                        "dead-letter-partition", record.partition(),
                        "dead-letter-offset", record.offset())
                .forEach((name, text) ->
                        letter.headers().add(name, text.toString().getBytes(StandardCharsets.UTF_8)));
        patience.outlast(failure -> true, () -> topic.send(letter).await().atMost(SEND_TIMEOUT));
        count.increment();
        LOG.warnf("Record %d of partition %d is a dead letter: %s", record.offset(), record.partition(), reason);
    }
}
