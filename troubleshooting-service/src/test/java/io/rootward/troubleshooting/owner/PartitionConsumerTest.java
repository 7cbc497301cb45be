package io.rootward.troubleshooting.owner;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParseException;
import io.rootward.events.Topics;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.simulation.Site;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClosedConnectionException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The consumer's loop, between a mock of Kafka and partitions that only note what they commit. */
class PartitionConsumerTest implements PartitionConsumer.Backend {
  private static final TopicPartition A = new TopicPartition(Topics.GDT_INBOUND, 0);
  private static final TopicPartition B = new TopicPartition(Topics.GDT_INBOUND, 1);

  private final Map<TopicPartition, List<String>> log = Map.of(A, list(), B, list());
  private final Map<TopicPartition, List<String>> committed = Map.of(A, list(), B, list());
  private final Map<TopicPartition, Long> storedOffsets = new HashMap<>(Map.of(A, 0L, B, 0L));
  private final Map<String, RuntimeException> failOn = new HashMap<>();
  private final List<String> deadLetters = list();
  private final List<TopicPartition> loads = new ArrayList<>();
  private Domains inventories = new Domains(List.of());
  private Domains lastInForce;
  private Set<String> owned = Set.of();
  private Instant now = Instant.parse("2030-01-01T00:00:00Z");
  private Instant timer;
  private Duration lastPoll;
  private boolean databaseDown;
  private boolean checksRunning;
  private boolean everyRoundFails;
  private TopicPartition unloadable;

  /** The mock forgets what it has returned, whereas a broker serves it again after a seek. */
  private final MockConsumer<String, String> kafka =
      new MockConsumer<>("earliest") {
        @Override
        public synchronized ConsumerRecords<String, String> poll(Duration timeout) {
          lastPoll = timeout;
          for (TopicPartition id : assignment()) {
            for (long at = position(id); !paused().contains(id) && at < log.get(id).size(); at++) {
              addRecord(
                  new ConsumerRecord<>(
                      id.topic(), id.partition(), at, "key", log.get(id).get((int) at)));
            }
          }
          return super.poll(timeout);
        }
      };

  private final PartitionConsumer consumer =
      new PartitionConsumer(
          kafka, this, new ProgressReporter(kafka, domains -> owned = domains), () -> now);

  PartitionConsumerTest() {
    kafka.updateBeginningOffsets(Map.of(A, 0L, B, 0L));
    kafka.subscribe(List.of(Topics.GDT_INBOUND), consumer);
  }

  @Test
  void isReadyOnlyOnceItHasJoinedAndLoaded() {
    consumer.step();
    assertThat(consumer.isReady()).isFalse();

    databaseDown = true;
    kafka.rebalance(List.of(A, B));
    assertThat(consumer.step()).isFalse();
    assertThat(consumer.isReady()).isFalse();
    assertThat(kafka.paused()).containsExactlyInAnyOrder(A, B);

    databaseDown = false;
    assertThat(consumer.step()).isTrue();
    assertThat(consumer.isReady()).isTrue();
  }

  @Test
  void startsAtTheDatabasesOffsetAndReportsItsProgress() {
    log.get(A).addAll(List.of("done", "done too", "new"));
    storedOffsets.put(A, 2L);
    kafka.rebalance(List.of(A));
    runSeconds(3);

    assertThat(committed.get(A)).containsExactly("new");
    assertThat(kafka.committed(Set.of(A)).get(A).offset()).isEqualTo(3);
    assertThat(owned).containsExactly("domain-0");
  }

  @Test
  void loadsAPartitionAgainWhenItReturnsFromAnotherOwner() {
    log.get(A).add("ours");
    kafka.rebalance(List.of(A, B));
    runSeconds(2);
    kafka.rebalance(List.of(B));
    runSeconds(2);
    assertThat(owned).containsExactly("domain-1");

    log.get(A).addAll(List.of("theirs", "ours again"));
    storedOffsets.put(A, 2L);
    kafka.rebalance(List.of(A, B));
    runSeconds(2);
    assertThat(committed.get(A)).containsExactly("ours", "ours again");
    assertThat(loads).containsExactlyInAnyOrder(A, B, A);
  }

  static Stream<RuntimeException> faultsOfARecord() {
    return Stream.of(
        new NullPointerException("no element"),
        new IllegalStateException("a state that cannot be"),
        new ClassCastException(),
        new UnsupportedOperationException(),
        new UncheckedIOException(new JsonParseException("a stored value")),
        new RecordTooLargeException(),
        new PgException("invalid byte sequence", "ERROR", "22021", null));
  }

  @ParameterizedTest
  @MethodSource("faultsOfARecord")
  void setsAsideOnlyTheRecordThatBreaksItsRound(RuntimeException fault) {
    log.get(A).addAll(List.of("before", "poison", "after"));
    failOn.put("poison", fault);
    kafka.rebalance(List.of(A));
    runSeconds(10);

    assertThat(committed.get(A)).containsExactly("before", "after");
    assertThat(deadLetters).singleElement().asString().startsWith("poison: It could not be");
    assertThat(consumer.isReady()).isTrue();
  }

  static Stream<RuntimeException> outages() {
    return Stream.of(
        new NotTheRecords("Another instance has taken the partition over", null),
        new CompletionException(new ConnectException("Connection refused")),
        ClosedConnectionException.INSTANCE,
        new org.apache.kafka.common.errors.TimeoutException("no broker"),
        new PgException("could not extend file", "ERROR", "53100", null),
        new PgException("the database system is shutting down", "FATAL", "57P03", null));
  }

  @ParameterizedTest
  @MethodSource("outages")
  void blamesNoRecordForAnOutageAndKeepsOtherPartitionsGoing(RuntimeException outage) {
    log.get(A).add("waits");
    log.get(B).add("goes on");
    failOn.put("waits", outage);
    kafka.rebalance(List.of(A, B));
    runSeconds(10);
    assertThat(committed.get(A)).isEmpty();
    assertThat(committed.get(B)).containsExactly("goes on");

    failOn.clear();
    runSeconds(3);
    assertThat(committed.get(A)).containsExactly("waits");
    assertThat(deadLetters).isEmpty();
  }

  @Test
  void setsAsideARecordThatOverflowsTheStack() {
    log.get(A).addAll(List.of("endless", "after"));
    kafka.rebalance(List.of(A));
    runSeconds(10);
    assertThat(committed.get(A)).containsExactly("after");
    assertThat(deadLetters).singleElement().asString().contains("StackOverflowError");
  }

  @Test
  void blamesNoRecordForWhatFailsWithoutIt() {
    log.get(A).add("innocent");
    everyRoundFails = true;
    kafka.rebalance(List.of(A));
    runSeconds(10);
    everyRoundFails = false;
    runSeconds(3);
    assertThat(committed.get(A)).containsExactly("innocent");
    assertThat(deadLetters).isEmpty();
  }

  @Test
  void aPartitionThatCannotBeLoadedLeavesTheOthersLoaded() {
    unloadable = A;
    log.get(B).add("goes on");
    kafka.rebalance(List.of(A, B));
    runSeconds(10);
    assertThat(committed.get(B)).containsExactly("goes on");
    assertThat(loads).containsExactly(B);
  }

  @Test
  void waitsASecondBeforeItLoadsAFailedPartitionAgain() {
    log.get(A).add("waits");
    failOn.put("waits", new IllegalStateException());
    kafka.rebalance(List.of(A));
    for (int i = 0; i < 20; i++) {
      consumer.step();
    }
    assertThat(loads).hasSize(1);
    assertThat(consumer.isReady()).isFalse();

    now = now.plusSeconds(1);
    consumer.step();
    assertThat(loads).hasSize(2);
  }

  @Test
  void losesNoRecordThatWasPolledJustBeforeAFailure() {
    kafka.rebalance(List.of(A));
    runSeconds(1);
    log.get(A).add("polled");
    databaseDown = true;
    assertThat(consumer.step()).isFalse();

    databaseDown = false;
    runSeconds(2);
    assertThat(committed.get(A)).containsExactly("polled");
  }

  @Test
  void aRecordMeetsTheInventoryThatWasStoredBeforeIt() {
    kafka.rebalance(List.of(A));
    consumer.step();
    inventories = new Domains(List.of(Site.network("domain: a.example\nelements: [{name: r}]")));
    log.get(A).add("about r");
    consumer.step();
    assertThat(lastInForce).isSameAs(inventories);
  }

  @Test
  void pollsNoLongerThanUntilTheNextTimerOrResult() {
    kafka.rebalance(List.of(A));
    runSeconds(1);
    assertThat(lastPoll).hasMillis(250);

    timer = now.plusMillis(40);
    consumer.step();
    assertThat(lastPoll).hasMillis(40);
    assertThat(timer).isNotNull();
    now = timer;
    consumer.step();
    assertThat(timer).as("a round has run the timer").isNull();

    checksRunning = true;
    consumer.step();
    assertThat(lastPoll).hasMillis(10);
  }

  private void runSeconds(int seconds) {
    for (int i = 0; i < 2 * seconds; i++) {
      consumer.step();
      now = now.plusMillis(500);
    }
  }

  private static List<String> list() {
    return new ArrayList<>();
  }

  @Override
  public Domains currentDomains() {
    needDatabase();
    return inventories;
  }

  @Override
  public OwnedPartition load(TopicPartition assigned) {
    needDatabase();
    if (assigned.equals(unloadable)) {
      throw new IllegalArgumentException("Its outbox cannot be read");
    }
    loads.add(assigned);
    return new NotingPartition(assigned);
  }

  @Override
  public void deadLetter(ConsumerRecord<String, String> record, String reason) {
    deadLetters.add(record.value() + ": " + reason);
  }

  @Override
  public boolean hasRunningEffects() {
    return checksRunning;
  }

  @Override
  public boolean hasEffectBacklog() {
    return false;
  }

  @Override
  public void failed(String message, Throwable cause) {}

  private void needDatabase() {
    if (databaseDown) {
      throw new IllegalStateException("The database is down");
    }
  }

  private final class NotingPartition implements OwnedPartition {
    private final TopicPartition id;

    NotingPartition(TopicPartition id) {
      this.id = id;
    }

    @Override
    public long nextOffset() {
      return storedOffsets.get(id);
    }

    @Override
    public Stream<String> domains() {
      return Stream.of("domain-" + id.partition());
    }

    @Override
    public boolean hasWork(Domains inForce, Instant at) {
      return timer != null && !at.isBefore(timer);
    }

    @Override
    public Instant nextDeadline() {
      return timer;
    }

    /** All of a round is committed, or none of it. */
    @Override
    public void run(
        List<ConsumerRecord<String, String>> records,
        Domains inForce,
        Instant at,
        BiConsumer<ConsumerRecord<String, String>, String> refuse,
        Predicate<ConsumerRecord<String, String>> skip) {
      List<String> taken =
          records.stream().filter(skip.negate()).map(ConsumerRecord::value).toList();
      if (everyRoundFails) {
        throw new IllegalStateException("A timer is broken");
      }
      if (taken.contains("endless")) {
        throw new StackOverflowError();
      }
      for (String value : taken) {
        if (failOn.containsKey(value)) {
          throw failOn.get(value);
        }
      }
      committed.get(id).addAll(taken);
      records.forEach(record -> storedOffsets.put(id, record.offset() + 1));
      lastInForce = inForce;
      timer = null;
    }
  }
}
