package io.rootward.troubleshooting.reports;

import io.rootward.events.EventJson;
import io.rootward.events.Inbound;
import io.rootward.events.Topics;
import io.rootward.platform.ApiException;
import io.rootward.platform.kafka.Acknowledged;
import io.rootward.platform.kafka.KafkaClients;
import io.rootward.troubleshooting.storage.Database;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.jspecify.annotations.Nullable;

/** Writes to the experts' inbound topic. Every call blocks until Kafka has the records. */
@Singleton
public final class Inbox {
  private static final Duration WAIT_FOR_KAFKA = Duration.ofSeconds(20);
  private static final Duration WAIT_FOR_EXPERT = Duration.ofSeconds(15);
  private static final Duration POLL = Duration.ofMillis(15);

  /** Only so many characters of records are in memory at once. */
  private static final int SLICE = 4 << 20;

  /** A record for a domain's expert. */
  public record Letter(String domain, Inbound record) {}

  private final KafkaProducer<String, String> producer;
  private final Database database;

  /** By partition, the offset after the last record that we wrote. */
  private final Map<Integer, Long> written = new ConcurrentHashMap<>();

  private final Map<Integer, Long> knownToBeRead = new ConcurrentHashMap<>();

  Inbox(KafkaClients kafka, Database database) {
    this.producer = kafka.bulkProducer(Acknowledged.within(WAIT_FOR_KAFKA, "rootward-inbox"));
    this.database = database;
  }

  /** For a request. Each report in it counts, even if it says exactly what another says. */
  public List<RecordMetadata> post(List<Letter> letters) {
    String request = UUID.randomUUID().toString();
    try {
      return deliver(letters, index -> request + "/" + index);
    } catch (InterruptException e) {
      throw ApiException.unavailable("The service is stopping.");
    } catch (KafkaException e) {
      throw ApiException.unavailable("Kafka did not take the request: " + e.getMessage());
    }
  }

  /**
   * For a consumer, which may deliver a report again: the expert takes equal records once. It
   * throws Kafka's own exceptions.
   *
   * @param ids by index, what sets a report apart from an equal one that is no repeat of it
   */
  public List<RecordMetadata> deliver(List<Letter> letters, IntFunction<@Nullable String> ids) {
    List<RecordMetadata> stored = new ArrayList<>(letters.size());
    List<ProducerRecord<String, String>> slice = new ArrayList<>();
    long size = 0;
    for (int i = 0; i < letters.size(); i++) {
      Letter letter = letters.get(i);
      String id = letter.record() instanceof Inbound.Report ? ids.apply(i) : null;
      String json = EventJson.write(letter.record());
      if (id != null) {
        json = json.substring(0, json.length() - 1) + ",\"delivery\":\"" + id + "\"}";
      }
      slice.add(new ProducerRecord<>(Topics.GDT_INBOUND, letter.domain(), json));
      size += json.length();
      if (size >= SLICE || i == letters.size() - 1) {
        stored.addAll(Acknowledged.send(producer, slice));
        slice = new ArrayList<>();
        size = 0;
      }
    }
    stored.forEach(record -> written.merge(record.partition(), record.offset() + 1, Math::max));
    return stored;
  }

  /** Returns whether the expert acted on it in time. If not, it still will. */
  public boolean postAndAwait(List<Letter> letters) {
    List<RecordMetadata> stored = post(letters);
    Instant deadline = Instant.now().plus(WAIT_FOR_EXPERT);
    for (int i = 0; i < stored.size(); i++) {
      RecordMetadata record = stored.get(i);
      while (database
          .query(
              "select 1 from partitions where id = $1 and next_offset > $2"
                  + " and not exists (select from held_records where domain = $3)",
              record.partition(),
              record.offset(),
              letters.get(i).domain())
          .isEmpty()) {
        if (Instant.now().isAfter(deadline)) {
          return false;
        }
        LockSupport.parkNanos(POLL.toNanos());
      }
    }
    return true;
  }

  /**
   * Always false.
   *
   * @deprecated the experts no longer pause for a burst of reports
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester") // Its annotation is not among our dependencies.
  public boolean isRushed(long lastReadAt) {
    return false;
  }

  /** Backpressure: whether the experts lag more than so many records behind our last write. */
  public boolean isBacklogOver(long limit) {
    if (backlog() <= limit) {
      return false;
    }
    database
        .query("select id, next_offset from partitions")
        .forEach(row -> knownToBeRead.merge(row.getInteger(0), row.getLong(1), Math::max));
    return backlog() > limit;
  }

  private long backlog() {
    return written.entrySet().stream()
        .mapToLong(
            last -> Math.max(0, last.getValue() - knownToBeRead.getOrDefault(last.getKey(), 0L)))
        .sum();
  }

  @PreDestroy
  void close() {
    producer.close(Duration.ofSeconds(2));
  }
}
