package io.rootward.troubleshooting.observations;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.rootward.events.EventJson;
import io.rootward.platform.kafka.DeadLetters;
import io.rootward.troubleshooting.background.Retry;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.ledger.Ledger;
import io.rootward.troubleshooting.reports.Inbox;
import io.rootward.troubleshooting.unmatched.Unmatched;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Resolves a source's records and stores the result. Every call blocks until it is stored. */
@Singleton
public final class ObservationIntake {
  private static final Logger LOG = Logger.getLogger(ObservationIntake.class);

  private record Listing(int messages, Runnable write) {}

  private final Inventories inventories;
  private final Inbox inbox;
  private final Unmatched unmatched;
  private final Ledger ledger;
  private final DeadLetters deadLetters;
  private final Counter unlisted;

  ObservationIntake(
      Inventories inventories,
      Inbox inbox,
      Unmatched unmatched,
      Ledger ledger,
      DeadLetters deadLetters,
      MeterRegistry metrics) {
    this.unlisted = metrics.counter("rootward.unmatched.unlisted");
    this.ledger = ledger;
    this.inventories = inventories;
    this.inbox = inbox;
    this.unmatched = unmatched;
    this.deadLetters = deadLetters;
  }

  /**
   * For a request, whose sender can try again if this throws.
   *
   * @return how many went on the list of unmatched messages
   */
  public <R> int accept(ObservationSource<R> source, List<R> records) {
    Domains cached = inventories.recent();
    Resolver<R> resolved = resolve(source, records, cached);
    // Another replica may just have been given the inventory that has the missing elements.
    Domains latest =
        resolved.unplaced().isEmpty() && resolved.matches().misses.isEmpty()
            ? cached
            : inventories.current();
    if (!latest.equals(cached)) {
      resolved = resolve(source, records, latest);
    }
    inbox.post(resolved.matches().letters);
    listings(resolved).forEach(this::write);
    return resolved.matches().misses.size();
  }

  /**
   * For a batch of a topic. It retries until the batch is stored, and a record that fails becomes a
   * dead letter.
   *
   * @param expected what a record should be, such as "a trap"
   */
  public <R> void consume(
      ObservationSource<R> source,
      Class<R> type,
      String expected,
      ConsumerRecords<String, String> records)
      throws InterruptedException {
    List<ConsumerRecord<String, String>> batch = new ArrayList<>(records.count());
    Set<String> values = new HashSet<>();
    for (ConsumerRecord<String, String> record : records) {
      if (source.repeatsItself() || values.add(record.value())) {
        batch.add(record);
      }
    }
    consume(source, type, expected, batch);
  }

  /** Each step is retried by itself, so that none repeats what an earlier one has stored. */
  private <R> void consume(
      ObservationSource<R> source,
      Class<R> type,
      String expected,
      List<ConsumerRecord<String, String>> batch)
      throws InterruptedException {
    Resolver<R> resolver =
        new Resolver<>(
            source,
            Retry.untilDone("A batch of evidence waits to be matched", inventories::current));
    List<Inbox.Letter> letters = resolver.matches().letters;
    List<ConsumerRecord<String, String>> origins = new ArrayList<>();
    for (ConsumerRecord<String, String> record : batch) {
      try {
        resolver.resolve(EventJson.read(record.value(), type));
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        setAside(record, "It is not " + expected + ": " + e.getMessage());
      }
      origins.addAll(Collections.nCopies(letters.size() - origins.size(), record));
    }
    if (deliver(source, letters, origins).isPresent()) {
      for (int i = 0; i < letters.size(); i++) {
        Optional<Throwable> fault =
            deliver(source, letters.subList(i, i + 1), origins.subList(i, i + 1));
        if (fault.isPresent()) {
          setAside(origins.get(i), "It could not be handled: " + fault.get());
        }
      }
    }
    for (Listing listing : listings(resolver)) {
      Retry.runUntilDone("Unmatched messages wait to be listed", () -> write(listing));
    }
  }

  /** Waits out an outage, and returns any other failure. */
  private Optional<Throwable> deliver(
      ObservationSource<?> source,
      List<Inbox.Letter> letters,
      List<ConsumerRecord<String, String>> origins)
      throws InterruptedException {
    // A device may log the same line twice in an instant, so only its place tells it from a repeat.
    IntFunction<@Nullable String> ids =
        i ->
            source.repeatsItself()
                ? origins.get(i).partition() + "/" + origins.get(i).offset()
                : null;
    return Retry.whileTransient(
        "A batch of evidence waits to be stored", () -> inbox.deliver(letters, ids));
  }

  private void setAside(ConsumerRecord<String, String> record, String reason)
      throws InterruptedException {
    Retry.runUntilDone(
        "A dead letter waits for Kafka",
        () -> deadLetters.publish(record, reason).await().indefinitely());
  }

  /** The writes that list what matched nothing, each with the number of its messages. */
  private List<Listing> listings(Resolver<?> resolved) {
    return List.of(
        new Listing(
            resolved.matches().misses.size(), () -> unmatched.add(resolved.matches().misses)),
        new Listing(resolved.unplaced().size(), () -> ledger.add(resolved.unplaced())));
  }

  /**
   * Throws only if the whole database is away. A list that alone cannot be written must not hold up
   * the reports, so what it misses is counted.
   */
  private void write(Listing listing) {
    try {
      listing.write().run();
    } catch (RuntimeException first) {
      inventories.current();
      try {
        // An outage may have ended in between.
        listing.write().run();
      } catch (RuntimeException e) {
        unlisted.increment(listing.messages());
        LOG.warnf(
            "%d unmatched messages could not be listed: %s", listing.messages(), e.toString());
      }
    }
  }

  private static <R> Resolver<R> resolve(
      ObservationSource<R> source, List<R> records, Domains domains) {
    Resolver<R> resolver = new Resolver<>(source, domains);
    records.forEach(resolver::resolve);
    return resolver;
  }
}
