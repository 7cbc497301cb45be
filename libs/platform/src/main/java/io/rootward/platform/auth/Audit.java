package io.rootward.platform.auth;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.rootward.events.AuditEntry;
import io.rootward.events.EventJson;
import io.rootward.events.Topics;
import io.rootward.platform.kafka.KafkaClients;
import io.rootward.protocols.wire.SafeText;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jboss.logging.Logger;

/** Writes who did what to the log at once, and to Kafka without holding up the request. */
@Singleton
public final class Audit {
  private static final Logger LOG = Logger.getLogger("io.rootward.audit");
  private static final int WAITING = 10_000;
  private static final int MAX_ACTION = 500;

  private final Producer<String, String> producer;
  private final Counter lost;
  private final ExecutorService sender;

  Audit(KafkaClients kafka, MeterRegistry metrics) {
    producer =
        kafka.producer(
            Map.of(
                "client.id",
                "rootward-audit",
                "delivery.timeout.ms",
                "3600000",
                "max.block.ms",
                "3600000",
                "buffer.memory",
                "4194304"));
    lost = metrics.counter("rootward.audit.lost");
    sender =
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new ArrayBlockingQueue<>(WAITING),
            task -> new Thread(task, "rootward-audit"),
            (task, full) -> lost.increment());
  }

  public void record(Identity who, String action, int status, String source) {
    String text = SafeText.of(SafeText.cut(action, MAX_ACTION, ""));
    AuditEntry entry =
        new AuditEntry(
            Topics.SCHEMA,
            UUID.randomUUID(),
            Instant.now(),
            who.name(),
            who.role().label(),
            text,
            status,
            source);
    LOG.infof("%s (%s) from %s: %s, answered %d", entry.name(), entry.role(), source, text, status);
    sender.execute(() -> send(entry));
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback has the result.
  private void send(AuditEntry entry) {
    try {
      producer.send(
          new ProducerRecord<>(Topics.AUDIT, entry.name(), EventJson.write(entry)),
          (where, failure) -> lost.increment(failure == null ? 0 : 1));
    } catch (RuntimeException e) {
      lost.increment();
    }
  }

  @PreDestroy
  void close() {
    sender.shutdown();
    try {
      if (!sender.awaitTermination(2, TimeUnit.SECONDS)) {
        sender.shutdownNow();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    producer.close(Duration.ofSeconds(2));
  }
}
