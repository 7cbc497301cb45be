package io.rootward.troubleshooting.owner;

import io.rootward.agent.Deadlines;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/**
 * Tells monitoring what this instance owns. Kafka's copy of the offsets serves only for the lag.
 */
final class Progress {
  private static final Duration PERIOD = Duration.ofSeconds(1);

  private final KafkaConsumer<String, String> consumer;
  private final OwnerMetrics metrics;
  private Instant toldAt = Instant.EPOCH;
  private Map<TopicPartition, OffsetAndMetadata> told = Map.of();

  Progress(KafkaConsumer<String, String> consumer, OwnerMetrics metrics) {
    this.consumer = consumer;
    this.metrics = metrics;
  }

  /** On the consumer's thread, as often as it likes. */
  void tell(Map<TopicPartition, Partition> partitions, Instant now) {
    if (!Deadlines.reached(toldAt.plus(PERIOD), now)) {
      return;
    }
    toldAt = now;
    metrics.owns(
        partitions.values().stream().flatMap(Partition::domains).collect(Collectors.toSet()));
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    partitions.forEach((id, its) -> offsets.put(id, new OffsetAndMetadata(its.nextOffset())));
    if (!offsets.equals(told)) {
      consumer.commitAsync(offsets, (sent, failure) -> told = failure == null ? offsets : Map.of());
    }
  }
}
