package io.rootward.troubleshooting.owner;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.rootward.events.Topics;
import io.rootward.platform.kafka.ConsumerLag;
import io.rootward.platform.kafka.DeadLetters;
import io.rootward.platform.kafka.KafkaClients;
import io.rootward.troubleshooting.MachineSettings;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.peering.Domains;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Runs the {@link PartitionConsumer} on its thread, and connects it to the rest of the service. */
@Singleton
@Readiness
final class ConsumerService implements HealthCheck, PartitionConsumer.Backend {
  private static final Logger LOG = Logger.getLogger(ConsumerService.class);
  private static final String GROUP = "rootward-troubleshooting";
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);
  private static final Map<String, Object> KAFKA_SETTINGS =
      Map.ofEntries(
          Map.entry("group.id", GROUP),
          Map.entry("client.id", GROUP),
          Map.entry("enable.auto.commit", false),
          Map.entry("auto.offset.reset", "earliest"),
          Map.entry("max.poll.records", 2000),
          Map.entry("session.timeout.ms", 10_000),
          Map.entry("heartbeat.interval.ms", 1000));

  private final KafkaConsumer<String, String> kafka;
  private final PartitionConsumer consumer;
  private final MachineSettings settings;
  private final Inventories inventories;
  private final Store store;
  private final EffectRunner effectRunner;
  private final DeadLetters deadLetters;
  private final Claims claims;
  private final Suspensions suspensions;
  private final RepairCalls repairCalls;
  private final OwnerMetrics metrics;
  private final Thread thread = new Thread(this::run, "rootward-partitions");
  private volatile boolean stopping;

  ConsumerService(
      KafkaClients clients,
      MachineSettings settings,
      Inventories inventories,
      Store store,
      EffectRunner effectRunner,
      DeadLetters deadLetters,
      Claims claims,
      Suspensions suspensions,
      RepairCalls repairCalls,
      OwnerMetrics metrics) {
    this.settings = settings;
    this.inventories = inventories;
    this.store = store;
    this.effectRunner = effectRunner;
    this.deadLetters = deadLetters;
    this.claims = claims;
    this.suspensions = suspensions;
    this.repairCalls = repairCalls;
    this.metrics = metrics;
    this.kafka = clients.consumer(KAFKA_SETTINGS);
    this.consumer =
        new PartitionConsumer(
            kafka, this, new ProgressReporter(kafka, metrics::owns), InstantSource.system());
  }

  void start(
      @Observes @Priority(Interceptor.Priority.APPLICATION + 700) StartupEvent event,
      ConsumerLag lag) {
    lag.watch(GROUP, Topics.GDT_INBOUND);
    thread.start();
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    stopping = true;
    thread.join(Duration.ofSeconds(10).toMillis());
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("troubleshooting")
        .status(thread.isAlive() && consumer.isReady())
        .build();
  }

  @Override
  public Domains currentDomains() {
    return inventories.current();
  }

  @Override
  public OwnedPartition load(TopicPartition assigned) {
    int count = kafka.partitionsFor(Topics.GDT_INBOUND).size();
    Predicate<String> owns =
        key ->
            Utils.toPositive(Utils.murmur2(key.getBytes(StandardCharsets.UTF_8))) % count
                == assigned.partition();
    Claims.Claim claim = claims.take(assigned, kafka);
    store.emptyOutbox(assigned.partition());
    return new Partition(claim, owns, settings, store, effectRunner, repairCalls, suspensions);
  }

  @Override
  public void deadLetter(ConsumerRecord<String, String> record, String reason) {
    deadLetters.publish(record, reason).await().atMost(Duration.ofSeconds(60));
  }

  @Override
  public boolean hasRunningEffects() {
    return effectRunner.areOutstanding();
  }

  @Override
  public boolean hasEffectBacklog() {
    return effectRunner.areBacklogged();
  }

  @Override
  public void failed(String message, Throwable cause) {
    if (!stopping) {
      metrics.roundFailed();
      LOG.warn(message, cause);
    }
  }

  private void run() {
    try (kafka) {
      kafka.subscribe(List.of(Topics.GDT_INBOUND), consumer);
      while (!stopping) {
        if (!consumer.step()) {
          LockSupport.parkNanos(AFTER_FAILURE.toNanos());
        }
      }
    } finally {
      if (!stopping) {
        // Only an Error gets here, and a process without this thread diagnoses nothing.
        Quarkus.asyncExit(1);
      }
    }
  }
}
