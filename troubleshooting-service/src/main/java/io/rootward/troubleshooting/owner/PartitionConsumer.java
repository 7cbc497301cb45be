package io.rootward.troubleshooting.owner;

import io.rootward.agent.Deadlines;
import io.rootward.platform.kafka.Transient;
import io.rootward.troubleshooting.expert.peering.Domains;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.common.TopicPartition;

/**
 * Polls the inbound topic, and runs a round for each assigned partition that has work. It uses
 * Kafka's own consumer, because rebalances, timers and records must share a thread, and because its
 * offsets live in the database.
 */
final class PartitionConsumer implements ConsumerRebalanceListener {
  private static final Duration IDLE_POLL = Duration.ofMillis(250);
  private static final Duration BUSY_POLL = Duration.ofMillis(10);
  private static final Duration INVENTORY_POLL = Duration.ofSeconds(1);

  /** The rest of the service. */
  interface Backend {
    Domains currentDomains();

    /** Fences the former owner, and reads the partition's state. */
    OwnedPartition load(TopicPartition assigned);

    /** Returns once it is stored. */
    void deadLetter(ConsumerRecord<String, String> record, String reason);

    /** Whether any check or repair is running. */
    boolean hasRunningEffects();

    /** Whether so many are running that they, and not the experts, delay diagnosis. */
    boolean hasEffectBacklog();

    void failed(String message, Throwable cause);
  }

  private final Consumer<String, String> consumer;
  private final Backend backend;
  private final ProgressReporter progress;
  private final InstantSource clock;

  private final Map<TopicPartition, OwnedPartition> partitions = new HashMap<>();
  private final Map<TopicPartition, RetryPolicy> retries = new HashMap<>();
  private Domains domains = new Domains(List.of());
  private Instant domainsAt = Instant.EPOCH;
  private Duration busyPoll = BUSY_POLL;
  private boolean joined;
  private volatile boolean ready;

  PartitionConsumer(
      Consumer<String, String> consumer,
      Backend backend,
      ProgressReporter progress,
      InstantSource clock) {
    this.consumer = consumer;
    this.backend = backend;
    this.progress = progress;
    this.clock = clock;
  }

  /** Whether it has joined the group and loaded all its partitions. Any thread may ask. */
  boolean isReady() {
    return ready;
  }

  /** Nothing is read from a partition until it is loaded. */
  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> assigned) {
    consumer.pause(assigned);
    joined = true;
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> revoked) {
    partitions.keySet().removeAll(revoked);
  }

  /** One poll and its rounds. Returns false if it failed as a whole, so the caller should pause. */
  boolean step() {
    try {
      return pollAndRun();
    } catch (RuntimeException e) {
      backend.failed("Troubleshooting is held up", e);
      // Polled records may not have been run, so each partition must seek to its stored offset.
      consumer.assignment().forEach(this::unload);
      return false;
    }
  }

  private boolean pollAndRun() {
    ConsumerRecords<String, String> records = consumer.poll(pollTime());
    // Asking after the poll puts an inventory in force for every record that followed its PUT.
    if (!records.isEmpty() || Deadlines.reached(domainsAt.plus(INVENTORY_POLL), now())) {
      domains = backend.currentDomains();
      domainsAt = now();
    }
    long began = System.nanoTime();
    boolean loadFailed = false;
    for (TopicPartition assigned : consumer.assignment()) {
      RetryPolicy retry = retries.computeIfAbsent(assigned, unused -> new RetryPolicy());
      if (!partitions.containsKey(assigned) && retry.mayRetry(now())) {
        loadFailed |= !load(assigned, retry);
      }
      runRounds(assigned, records.records(assigned), retry);
    }
    busyPoll = records.isEmpty() && backend.hasEffectBacklog() ? pauseAfter(began) : BUSY_POLL;
    ready = joined && partitions.size() == consumer.assignment().size();
    progress.report(partitions, now());
    return !loadFailed || !partitions.isEmpty();
  }

  /** One that cannot be loaded stays paused, and the others go on. */
  private boolean load(TopicPartition assigned, RetryPolicy retry) {
    OwnedPartition partition;
    try {
      partition = backend.load(assigned);
    } catch (RuntimeException e) {
      if (Transient.is(e)) {
        // Each of the other partitions would wait for the same outage in turn.
        throw e;
      }
      backend.failed("Partition " + assigned.partition() + " cannot be loaded", e);
      if (!partitions.isEmpty()) {
        // The loop goes on without a pause for the others, so this one needs its own.
        retry.failed(List.of(), e, now());
      }
      return false;
    }
    consumer.seek(assigned, partition.nextOffset());
    consumer.resume(List.of(assigned));
    partitions.put(assigned, partition);
    return true;
  }

  private void runRounds(
      TopicPartition assigned, List<ConsumerRecord<String, String>> records, RetryPolicy retry) {
    OwnedPartition partition = partitions.get(assigned);
    if (partition == null || (records.isEmpty() && !partition.hasWork(domains, now()))) {
      return;
    }
    for (List<ConsumerRecord<String, String>> round : retry.rounds(records)) {
      try {
        round.forEach(one -> retry.poison(one).ifPresent(why -> backend.deadLetter(one, why)));
        partition.run(
            round, domains, now(), backend::deadLetter, one -> retry.poison(one).isPresent());
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        backend.failed(
            "Partition " + assigned.partition() + " is loaded again from the database", e);
        retry.failed(round, e, now());
        unload(assigned);
        return;
      }
    }
  }

  private void unload(TopicPartition assigned) {
    partitions.remove(assigned);
    consumer.pause(List.of(assigned));
    ready = false;
  }

  private Duration pollTime() {
    Instant now = now();
    if (backend.hasRunningEffects()
        || partitions.values().stream().anyMatch(partition -> partition.hasWork(domains, now))) {
      return busyPoll;
    }
    Instant until = now.plus(IDLE_POLL);
    for (OwnedPartition partition : partitions.values()) {
      until = Objects.requireNonNull(Deadlines.earliest(until, partition.nextDeadline()));
    }
    return Duration.between(now, until);
  }

  /**
   * Twice as long as the last round took. Every round has a commit to pay for, so fewer rounds
   * leave more of the processor to a backlog of checks.
   */
  private static Duration pauseAfter(long roundBegan) {
    long twice = 2 * (System.nanoTime() - roundBegan);
    return Duration.ofNanos(Math.min(IDLE_POLL.toNanos(), Math.max(BUSY_POLL.toNanos(), twice)));
  }

  private Instant now() {
    return clock.instant().truncatedTo(ChronoUnit.MILLIS);
  }
}
