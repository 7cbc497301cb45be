package io.rootward.platform.kafka;

import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.jpountz.lz4.LZ4Factory;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Makes Kafka's own clients, set up as the messaging channels are. The caller closes a producer or
 * a consumer.
 */
@Singleton
public final class KafkaClients {
  static {
    try {
      // By itself LZ4 loads its native code only under the system class loader, not Quarkus's.
      LZ4Factory.nativeInstance();
    } catch (RuntimeException | LinkageError | AssertionError e) {
      Logger.getLogger(KafkaClients.class).debugf("LZ4 runs in Java, which is slower: %s", e);
    }
  }

  private final Map<String, Object> common;
  private final Map<String, Metric> lastPolls = new ConcurrentHashMap<>();
  private @Nullable Admin admin;

  KafkaClients(@Identifier("default-kafka-broker") Map<String, Object> common) {
    this.common = common;
  }

  /** The one that the whole process shares. */
  public synchronized Admin admin() {
    if (admin == null) {
      admin = Admin.create(with(Map.of("client.id", "rootward-admin")));
    }
    return admin;
  }

  @PreDestroy
  synchronized void close() {
    if (admin != null) {
      admin.close(Duration.ofSeconds(1));
    }
  }

  public KafkaProducer<String, String> producer(Map<String, ?> overrides) {
    return new KafkaProducer<>(with(overrides), new StringSerializer(), new StringSerializer());
  }

  /** A producer of many similar records, which it sends in large, compressed batches. */
  public KafkaProducer<String, String> bulkProducer(Map<String, ?> overrides) {
    Map<String, Object> settings =
        new HashMap<>(Map.of("batch.size", 128 * 1024, "compression.type", "lz4"));
    settings.putAll(overrides);
    return producer(settings);
  }

  public KafkaConsumer<String, String> consumer(Map<String, ?> overrides) {
    KafkaConsumer<String, String> consumer =
        new KafkaConsumer<>(with(overrides), new StringDeserializer(), new StringDeserializer());
    if (overrides.get("client.id") instanceof String clientId) {
      consumer.metrics().values().stream()
          .filter(metric -> metric.metricName().name().equals("last-poll-seconds-ago"))
          .forEach(metric -> lastPolls.put(clientId, metric));
    }
    return consumer;
  }

  /** How long ago the consumer with that {@code client.id} began a poll; zero if it never did. */
  public Duration sinceLastPoll(String clientId) {
    Metric metric = lastPolls.get(clientId);
    return metric != null && metric.metricValue() instanceof Number seconds
        ? Duration.ofSeconds(Math.max(0, seconds.longValue()))
        : Duration.ZERO;
  }

  private Map<String, Object> with(Map<String, ?> overrides) {
    Map<String, Object> properties = new HashMap<>(common);
    // Quarkus adds the application's name as the group, which services in one process would share.
    properties.remove("group.id");
    properties.putAll(overrides);
    return properties;
  }
}
