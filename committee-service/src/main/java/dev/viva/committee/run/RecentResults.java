package dev.viva.committee.run;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;

/**
 * Starts the reading of results a minute back, so as to miss nothing that was sent while the consumer was joining.
 *
 * <p>Kafka's own {@code by_duration} finds no place in a partition that has no such record yet, and leaves it unread for
 * the next 30 s.
 */
@Singleton
@Identifier("recent-results")
final class RecentResults implements KafkaConsumerRebalanceListener {
    private static final Duration LOOK_BACK = Duration.ofMinutes(1);

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        long since = Instant.now().minus(LOOK_BACK).toEpochMilli();
        // The ends are read first, so a record that arrives between the two questions is not skipped.
        Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
        Map<TopicPartition, OffsetAndTimestamp> recent = consumer.offsetsForTimes(
                partitions.stream().collect(Collectors.toMap(partition -> partition, partition -> since)));
        ends.forEach((partition, end) -> {
            OffsetAndTimestamp first = recent.get(partition);
            consumer.seek(partition, first == null ? end : first.offset());
        });
    }
}
