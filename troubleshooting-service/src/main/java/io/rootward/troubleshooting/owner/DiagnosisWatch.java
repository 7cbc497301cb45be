package io.rootward.troubleshooting.owner;

import io.quarkus.scheduler.Scheduled;
import io.rootward.events.Topics;
import io.rootward.platform.kafka.ConsumerLag;
import io.rootward.platform.kafka.KafkaClients;
import io.rootward.platform.kafka.KafkaHealth;
import io.rootward.platform.troubles.Trouble;
import io.rootward.platform.troubles.TroubleSource;
import io.rootward.troubleshooting.storage.DatabaseHealth;
import jakarta.enterprise.inject.Any;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** Says when diagnosis is paused, and why. */
@Singleton
public final class DiagnosisWatch implements TroubleSource {
  private static final String CONSUMER = "rootward-troubleshooting";

  private final KafkaHealth kafka;
  private final DatabaseHealth database;
  private final ConsumerService consumer;
  private final KafkaClients clients;
  private final ConsumerLag lag;
  private volatile long loadedAt = System.nanoTime();

  DiagnosisWatch(
      KafkaHealth kafka,
      DatabaseHealth database,
      @Any ConsumerService consumer,
      KafkaClients clients,
      ConsumerLag lag) {
    this.kafka = kafka;
    this.database = database;
    this.consumer = consumer;
    this.clients = clients;
    this.lag = lag;
  }

  @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void look() {
    if (isLoaded()) {
      loadedAt = System.nanoTime();
    }
  }

  /** Whether this replica has loaded its share of the domains. A start has not, for a moment. */
  public boolean isLoaded() {
    return consumer.call().getStatus() == HealthCheckResponse.Status.UP;
  }

  @Override
  public List<Trouble> troubles() {
    return new Vitals(
            kafka.isUp(),
            database.answers(),
            isLoaded() ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - loadedAt),
            clients.sinceLastPoll(CONSUMER),
            lag.longestStall(Topics.GDT_INBOUND))
        .trouble().stream().toList();
  }
}
