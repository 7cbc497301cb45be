package io.rootward.platform.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.config.Config;

/**
 * How many records each of this service's consumer groups has yet to handle. It asks the cluster,
 * because a consumer's own figure stands still when the consumer does.
 */
@Singleton
public final class ConsumerLag {
  private static final int PERIOD_SECONDS = 5;

  private final KafkaClients kafka;
  private final MeterRegistry metrics;
  private final Map<String, Stalls> stalls = new ConcurrentHashMap<>();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "rootward-lag"));

  ConsumerLag(KafkaClients kafka, MeterRegistry metrics) {
    this.kafka = kafka;
    this.metrics = metrics;
  }

  void watchChannels(@Observes StartupEvent start, Config config) {
    for (String name : config.getPropertyNames()) {
      if (name.matches("mp\\.messaging\\.incoming\\.[^.]+\\.topic")) {
        String group = config.getValue(name.replaceFirst("topic$", "group.id"), String.class);
        watch(group, config.getValue(name, String.class));
      }
    }
  }

  void stop(@Observes ShutdownEvent stop) {
    timer.shutdownNow();
  }

  /** For a consumer that is no messaging channel. The gauge is NaN while Kafka does not answer. */
  public void watch(String group, String topic) {
    AtomicReference<Double> lag = new AtomicReference<>(Double.NaN);
    Gauge.builder("rootward.consumer.lag", lag::get).tag("topic", topic).register(metrics);
    Stalls its = new Stalls();
    stalls.put(topic, its);
    var unused =
        timer.scheduleWithFixedDelay(
            () -> lag.set(measure(group, topic, its)),
            PERIOD_SECONDS,
            PERIOD_SECONDS,
            TimeUnit.SECONDS);
  }

  /** How long records of a watched topic have waited in a partition that no replica reads. */
  public Duration longestStall(String topic) {
    Stalls its = stalls.get(topic);
    return its == null ? Duration.ZERO : its.longest();
  }

  private double measure(String group, String topic, Stalls its) {
    Admin admin = kafka.admin();
    try {
      List<TopicPartition> partitions =
          soon(admin.describeTopics(List.of(topic)).allTopicNames()).values().stream()
              .flatMap(description -> description.partitions().stream())
              .map(partition -> new TopicPartition(topic, partition.partition()))
              .toList();
      Map<TopicPartition, OffsetAndMetadata> handled =
          soon(admin.listConsumerGroupOffsets(group).partitionsToOffsetAndMetadata());
      ListOffsetsResult first = offsets(partitions, OffsetSpec.earliest());
      ListOffsetsResult end = offsets(partitions, OffsetSpec.latest());
      long lag = 0;
      Map<Integer, Long> waiting = new HashMap<>();
      for (TopicPartition partition : partitions) {
        OffsetAndMetadata at = handled.get(partition);
        long next =
            Math.max(soon(first.partitionResult(partition)).offset(), at == null ? 0 : at.offset());
        long behind = soon(end.partitionResult(partition)).offset() - next;
        if (behind > 0) {
          lag += behind;
          waiting.put(partition.partition(), next);
        }
      }
      its.note(waiting, System.nanoTime());
      return (double) lag;
    } catch (ExecutionException | TimeoutException e) {
      return Double.NaN;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Double.NaN;
    }
  }

  private ListOffsetsResult offsets(List<TopicPartition> partitions, OffsetSpec which) {
    return kafka
        .admin()
        .listOffsets(partitions.stream().collect(Collectors.toMap(each -> each, each -> which)));
  }

  private static <T> T soon(Future<T> answer)
      throws ExecutionException, InterruptedException, TimeoutException {
    return answer.get(PERIOD_SECONDS, TimeUnit.SECONDS);
  }
}
