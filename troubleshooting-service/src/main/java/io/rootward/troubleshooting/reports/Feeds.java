package io.rootward.troubleshooting.reports;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.rootward.events.ErrorEvent;
import io.rootward.events.EventJson;
import io.rootward.events.PoolChange;
import io.rootward.events.Trap;
import io.rootward.platform.kafka.DeadLetters;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.unmatched.Unmatched;
import io.smallrye.common.annotation.Blocking;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.jboss.logging.Logger;

/** Consumes the topics of protocol errors, of traps and of changes in pools. */
@ApplicationScoped
class Feeds {
  private static final Logger LOG = Logger.getLogger(Feeds.class);
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private final Inventories inventories;
  private final Inbox inbox;
  private final Unmatched unmatched;
  private final DeadLetters deadLetters;
  private final Counter matchedErrors;
  private final Counter unmatchedErrors;

  Feeds(
      Inventories inventories,
      Inbox inbox,
      Unmatched unmatched,
      DeadLetters deadLetters,
      MeterRegistry metrics) {
    this.inventories = inventories;
    this.inbox = inbox;
    this.unmatched = unmatched;
    this.deadLetters = deadLetters;
    this.matchedErrors = metrics.counter("rootward.errors.matched", "matched", "true");
    this.unmatchedErrors = metrics.counter("rootward.errors.matched", "matched", "false");
  }

  @Incoming("troubleshooting-errors")
  @Blocking
  void errors(ConsumerRecords<String, String> records) throws InterruptedException {
    consume(
        records,
        "an error event",
        (domains, matches) ->
            json -> {
              ErrorEvent error = EventJson.read(json, ErrorEvent.class);
              if (error.suggests() != null) {
                boolean matched = ErrorMatcher.match(error, error.suggests(), domains, matches);
                (matched ? matchedErrors : unmatchedErrors).increment();
              }
            });
  }

  @Incoming("troubleshooting-traps")
  @Blocking
  void traps(ConsumerRecords<String, String> records) throws InterruptedException {
    consume(
        records,
        "a trap",
        (domains, matches) -> {
          TrapMatcher matcher = new TrapMatcher(domains, matches);
          return json -> matcher.match(EventJson.read(json, Trap.class));
        });
  }

  @Incoming("troubleshooting-pools")
  @Blocking
  void pools(ConsumerRecords<String, String> records) throws InterruptedException {
    consume(
        records,
        "a change in a pool",
        (domains, matches) ->
            json -> PoolMatcher.match(EventJson.read(json, PoolChange.class), domains, matches));
  }

  /** A batch is acknowledged only once its hypotheses are stored, however long that takes. */
  private void consume(
      ConsumerRecords<String, String> records,
      String expected,
      BiFunction<Domains, Matches, Consumer<String>> matcher)
      throws InterruptedException {
    Matches matches = null;
    while (true) {
      try {
        if (matches == null) {
          Matches found = new Matches();
          Consumer<String> match = matcher.apply(inventories.current(), found);
          records.forEach(record -> read(record, expected, match));
          matches = found;
        }
        matches.store(inbox, unmatched);
        return;
      } catch (RuntimeException e) {
        LOG.warnf(
            "Protocol errors, traps or changes in pools wait to be matched: %s", e.getMessage());
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }

  private void read(
      ConsumerRecord<String, String> record, String expected, Consumer<String> match) {
    try {
      match.accept(record.value());
    } catch (RuntimeException e) {
      deadLetters
          .publish(record, "It is not " + expected + ": " + e.getMessage())
          .await()
          .indefinitely();
    }
  }
}
