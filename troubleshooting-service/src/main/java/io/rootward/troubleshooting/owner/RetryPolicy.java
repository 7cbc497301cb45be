package io.rootward.troubleshooting.owner;

import io.rootward.platform.kafka.Transient;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * How a partition goes on after a failed round. Its records are retried one at a time, so that a
 * record which breaks the round is found and dead-lettered instead of stopping its domain for ever.
 */
final class RetryPolicy {
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private Instant retryAt = Instant.EPOCH;
  private long singlyThrough = -1;
  private long poisonOffset = -1;
  private String poisonReason = "";

  boolean mayRetry(Instant now) {
    return !now.isBefore(retryAt);
  }

  /**
   * The rounds in which to run these records. With no records there is one. Suspects follow an
   * empty round, so that none is blamed for what fails without it.
   */
  List<List<ConsumerRecord<String, String>>> rounds(List<ConsumerRecord<String, String>> records) {
    if (records.isEmpty() || records.get(0).offset() > singlyThrough) {
      return List.of(records);
    }
    List<List<ConsumerRecord<String, String>>> rounds = new ArrayList<>();
    rounds.add(List.of());
    records.forEach(record -> rounds.add(List.of(record)));
    return rounds;
  }

  Optional<String> poison(ConsumerRecord<String, String> record) {
    return record.offset() == poisonOffset ? Optional.of(poisonReason) : Optional.empty();
  }

  void failed(List<ConsumerRecord<String, String>> round, Throwable failure, Instant now) {
    retryAt = now.plus(PAUSE);
    if (round.isEmpty() || failure instanceof NotTheRecords || Transient.is(failure)) {
      return;
    }
    long last = round.get(round.size() - 1).offset();
    if (round.size() == 1 && last <= singlyThrough) {
      poisonOffset = last;
      poisonReason = "It could not be handled: " + failure;
    }
    singlyThrough = Math.max(singlyThrough, last);
  }
}
