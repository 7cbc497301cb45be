package io.rootward.errors.intake;

import io.rootward.errors.intake.SignallingReader.Reading;
import io.rootward.errors.occurrences.Occurrence;
import io.rootward.platform.kafka.DeadLetters;
import io.rootward.platform.kafka.Transient;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Records the errors in what the gateways decode. Offsets commit only after a batch is recorded.
 */
@Singleton
public class SignallingConsumer {
  private static final Logger LOG = Logger.getLogger(SignallingConsumer.class);

  private static final int BATCHES_AT_ONCE = 3;

  private final Recorder recorder;
  private final DeadLetters deadLetters;

  SignallingConsumer(Recorder recorder, DeadLetters deadLetters) {
    this.recorder = recorder;
    this.deadLetters = deadLetters;
  }

  /** A bad record becomes a dead letter. An outage is waited out, however long it lasts. */
  @Incoming("catalog-signalling")
  public Uni<Void> consume(ConsumerRecords<String, Reading> records) {
    return Uni.createFrom()
        .voidItem()
        .emitOn(Infrastructure.getDefaultWorkerPool())
        .invoke(() -> handleOrIsolate(records))
        .onFailure()
        .invoke(e -> LOG.warnf("Errors could not be recorded, and will be tried again: %s", e))
        .onFailure()
        .retry()
        .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(30))
        .indefinitely();
  }

  /** After a failure that is no outage the records go singly, and those that fail are set aside. */
  private void handleOrIsolate(ConsumerRecords<String, Reading> records) {
    if (attempt(records).isPresent()) {
      for (ConsumerRecord<String, Reading> record : records) {
        attempt(List.of(record))
            .map(fault -> refuse(record, null, "its errors cannot be stored: " + fault))
            .ifPresent(letter -> letter.await().indefinitely());
      }
    }
  }

  private Optional<Throwable> attempt(Iterable<ConsumerRecord<String, Reading>> records) {
    // Without the definitions every record would fail, and none of them would be to blame.
    recorder.vocabulary();
    try {
      handle(records);
      return Optional.empty();
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      if (Transient.is(e)) {
        throw e;
      }
      return Optional.of(e);
    }
  }

  private void handle(Iterable<ConsumerRecord<String, Reading>> records) {
    List<Occurrence> found = new ArrayList<>();
    List<Uni<Void>> letters = new ArrayList<>();
    Set<UUID> sent = new HashSet<>();
    Deque<Uni<Long>> storing = new ArrayDeque<>();
    long dropped = 0;
    for (ConsumerRecord<String, Reading> record : records) {
      if (record.value() instanceof SignallingReader.Found errors) {
        found.addAll(errors.occurrences());
        if (errors.sent()) {
          errors.occurrences().forEach(occurrence -> sent.add(occurrence.id()));
        }
        dropped += errors.dropped();
      } else if (record.value() instanceof SignallingReader.Refused bad) {
        letters.add(refuse(record, bad.value(), bad.reason()));
      } else {
        letters.add(refuse(record, null, "it has no value"));
      }
      if (found.size() >= Batches.MAX_COUNT) {
        begin(found, sent, storing);
      }
    }
    begin(found, sent, storing);
    storing.forEach(batch -> batch.await().indefinitely());
    if (!letters.isEmpty()) {
      Uni.join().all(letters).usingConcurrencyOf(16).andFailFast().await().indefinitely();
    }
    recorder.count("dropped", dropped);
  }

  /** Takes what was found. The database stores it while the next records are read. */
  private void begin(List<Occurrence> found, Set<UUID> sent, Deque<Uni<Long>> storing) {
    for (Iterator<Occurrence> left = found.iterator(); left.hasNext(); ) {
      if (storing.size() >= BATCHES_AT_ONCE) {
        storing.remove().await().indefinitely();
      }
      storing.add(recorder.begin(Batches.next(left), sent));
    }
    found.clear();
  }

  private Uni<Void> refuse(
      ConsumerRecord<String, Reading> record, @Nullable String value, String reason) {
    return deadLetters.publish(
        new ConsumerRecord<>(
            record.topic(), record.partition(), record.offset(), record.key(), value),
        "not a signalling record: " + reason);
  }
}
