package io.rootward.errors.intake;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectReader;
import io.rootward.errors.occurrences.Occurrence;
import io.rootward.events.EventJson;
import io.rootward.events.Signalling;
import io.rootward.events.Topics;
import io.rootward.platform.kafka.DeadLetters;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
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

  private static final int BATCHES_AT_ONCE = 2;
  private static final ObjectReader WITHOUT_FIELDS =
      EventJson.MAPPER
          .copy()
          .addMixIn(Signalling.class, WithoutFields.class)
          .readerFor(Signalling.class);

  /** The decoded fields are most of a record, and no part of an occurrence. */
  @JsonIgnoreProperties("fields")
  private interface WithoutFields {}

  private final Recorder recorder;
  private final DeadLetters deadLetters;

  SignallingConsumer(Recorder recorder, DeadLetters deadLetters) {
    this.recorder = recorder;
    this.deadLetters = deadLetters;
  }

  /** A bad record becomes a dead letter. An outage is waited out, however long it lasts. */
  @Incoming("catalog-signalling")
  public Uni<Void> consume(ConsumerRecords<String, String> records) {
    return Uni.createFrom()
        .voidItem()
        .emitOn(Infrastructure.getDefaultWorkerPool())
        .invoke(() -> handle(records))
        .onFailure()
        .invoke(e -> LOG.warnf("Errors could not be recorded, and will be tried again: %s", e))
        .onFailure()
        .retry()
        .withBackOff(Duration.ofSeconds(1), Duration.ofSeconds(30))
        .indefinitely();
  }

  private void handle(ConsumerRecords<String, String> records) {
    List<Occurrence> found = new ArrayList<>();
    List<Uni<Void>> letters = new ArrayList<>();
    Set<UUID> sent = new HashSet<>();
    Deque<Uni<Long>> storing = new ArrayDeque<>();
    long dropped = 0;
    for (ConsumerRecord<String, String> record : records) {
      try {
        Sighting sighting = read(record.value());
        if (sighting != null) {
          List<Occurrence> occurrences = sighting.occurrences();
          found.addAll(occurrences);
          if (sighting.sent()) {
            occurrences.forEach(occurrence -> sent.add(occurrence.id()));
          }
          dropped += Math.max(0, sighting.errors().size() - Sighting.MAX_ERRORS);
        }
      } catch (IllegalArgumentException | UncheckedIOException e) {
        letters.add(deadLetters.publish(record, "not a signalling record: " + e.getMessage()));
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

  /** Gives nothing for a message that reports no error, as most do. */
  static @Nullable Sighting read(@Nullable String value) {
    if (value == null) {
      throw new IllegalArgumentException("it has no value");
    }
    Signalling event = EventJson.read(value, WITHOUT_FIELDS);
    if (event.schema() != Topics.SCHEMA) {
      throw new IllegalArgumentException(
          "its schema is " + event.schema() + ", not " + Topics.SCHEMA);
    }
    boolean noErrors = event.errors() != null && event.errors().isEmpty();
    return noErrors || event.malformed() != null ? null : Sighting.of(event);
  }
}
