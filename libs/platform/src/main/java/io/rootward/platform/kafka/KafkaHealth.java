package io.rootward.platform.kafka;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Asks the cluster in the background, since an idle client never notices that it is gone. */
@Singleton
@Default
@Readiness
public final class KafkaHealth implements HealthCheck {
  private static final Duration PERIOD = Duration.ofSeconds(2);
  private static final Duration SILENCE = Duration.ofSeconds(10);

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "rootward-kafka-health"));
  private volatile long answered = System.nanoTime() - SILENCE.toNanos();

  KafkaHealth() {}

  void start(@Observes StartupEvent start, KafkaClients kafka, MeterRegistry metrics) {
    Gauge.builder("rootward.kafka.up", () -> isUp() ? 1 : 0).register(metrics);
    var unused =
        timer.scheduleWithFixedDelay(() -> ask(kafka), 0, PERIOD.toMillis(), TimeUnit.MILLISECONDS);
  }

  void stop(@Observes ShutdownEvent stop) {
    timer.shutdownNow();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure shows as silence.
  private void ask(KafkaClients kafka) {
    kafka
        .admin()
        .describeCluster(new DescribeClusterOptions().timeoutMs((int) SILENCE.toMillis()))
        .clusterId()
        .thenApply(id -> answered = System.nanoTime());
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("kafka").status(isUp()).build();
  }

  public boolean isUp() {
    return System.nanoTime() - answered < SILENCE.toNanos();
  }
}
