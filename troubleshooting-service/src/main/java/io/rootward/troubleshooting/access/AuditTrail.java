package io.rootward.troubleshooting.access;

import io.rootward.events.AuditEntry;
import io.rootward.events.EventJson;
import io.rootward.platform.StartFault;
import io.rootward.platform.kafka.DeadLetters;
import io.rootward.troubleshooting.background.Retry;
import io.rootward.troubleshooting.storage.Database;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Stores the audit entries of every service. Each insert also deletes the expired ones. */
@Singleton
class AuditTrail {
  private final Database database;
  private final DeadLetters deadLetters;
  private final Duration retention;

  AuditTrail(
      Database database,
      DeadLetters deadLetters,
      @ConfigProperty(name = "rootward.audit.retention", defaultValue = "400d")
          Duration retention) {
    if (retention.compareTo(Duration.ofDays(1)) < 0) {
      throw new StartFault("rootward.audit.retention must be 1d or more");
    }
    this.database = database;
    this.deadLetters = deadLetters;
    this.retention = retention;
  }

  @Incoming("troubleshooting-audit")
  @Blocking
  void consume(ConsumerRecord<String, String> record) throws InterruptedException {
    Optional<Throwable> fault =
        Retry.whileTransient("An audit entry waits to be stored", () -> store(record));
    if (fault.isPresent()) {
      Retry.runUntilDone(
          "A dead letter waits for Kafka",
          () ->
              deadLetters
                  .publish(record, "It could not be handled: " + fault.get())
                  .await()
                  .indefinitely());
    }
  }

  private void store(ConsumerRecord<String, String> record) {
    AuditEntry entry;
    try {
      entry = read(record.value());
    } catch (RuntimeException e) {
      deadLetters
          .publish(record, "It is not an audit entry: " + e.getMessage())
          .await()
          .indefinitely();
      return;
    }
    database.query(
        """
        with expired as (delete from audit where time < $5)
        insert into audit values ($1, $2, $3, $4) on conflict do nothing
        """,
        entry.id(),
        Database.timestamp(entry.time()),
        entry.name(),
        EventJson.write(entry),
        Database.timestamp(Instant.now().minus(retention)));
  }

  /** Rejects what PostgreSQL would refuse, which would otherwise be retried for ever. */
  private static AuditEntry read(String json) {
    AuditEntry entry = EventJson.read(json, AuditEntry.class);
    if (Stream.of(entry.id(), entry.time(), entry.name()).anyMatch(Objects::isNull)
        || entry.name().indexOf(0) >= 0
        || entry.time().isBefore(Instant.EPOCH)
        || entry.time().isAfter(Instant.now().plus(Duration.ofDays(365)))) {
      throw new IllegalArgumentException("its id, time or name is missing or impossible");
    }
    return entry;
  }
}
