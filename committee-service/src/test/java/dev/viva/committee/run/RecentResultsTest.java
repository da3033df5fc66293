package dev.viva.committee.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.viva.embedded.EmbeddedKafka;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecentResultsTest {
    @Test
    void everyPartitionGetsAPlaceAtOnceEvenWithoutARecentRecord(@TempDir Path directory) throws Exception {
        try (EmbeddedKafka broker = EmbeddedKafka.start(directory)) {
            Map<String, Object> client =
                    Map.of("bootstrap.servers", broker.bootstrapServers(), "auto.offset.reset", "none");
            try (Admin admin = Admin.create(client);
                    var producer = new KafkaProducer<>(client, new StringSerializer(), new StringSerializer());
                    var consumer = new KafkaConsumer<>(client, new StringDeserializer(), new StringDeserializer())) {
                admin.createTopics(List.of(new NewTopic("results", 3, (short) 1)))
                        .all()
                        .get();
                long old = Instant.now().minus(Duration.ofHours(1)).toEpochMilli();
                producer.send(new ProducerRecord<>("results", 1, old, "", "old"))
                        .get();
                producer.send(new ProducerRecord<>("results", 2, old, "", "old"))
                        .get();
                producer.send(new ProducerRecord<>("results", 2, "", "recent")).get();
                List<TopicPartition> partitions = IntStream.range(0, 3)
                        .mapToObj(i -> new TopicPartition("results", i))
                        .toList();
                consumer.assign(partitions);

                new RecentResults().onPartitionsAssigned(consumer, partitions);

                assertThat(partitions.stream().map(consumer::position)).containsExactly(0L, 1L, 1L);
            }
        }
    }
}
