package io.rootward.troubleshooting.owner;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.rootward.troubleshooting.checks.CheckRunner;
import io.rootward.troubleshooting.expert.Effects;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/** Counts checks as they begin. A poll that passes stores nothing, so no commit would see it. */
@Singleton
final class CheckMetrics {
  private final Counter checks;
  private final Timer lateness;

  CheckMetrics(MeterRegistry meters, CheckRunner runner) {
    checks = meters.counter("rootward.checks");
    lateness =
        Timer.builder("rootward.poll.lateness")
            .description("From when a periodic check fell due until it began")
            .serviceLevelObjectives(
                IntStream.of(100, 300, 1000, 3000, 10_000, 30_000)
                    .mapToObj(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(meters);
    Gauge.builder("rootward.check.requests.waiting", runner, CheckRunner::waiting)
        .description("Requests that the limits hold back")
        .register(meters);
  }

  void begun(List<Effects.RunCheck> begun) {
    checks.increment(begun.size());
    Instant now = Instant.now();
    for (Effects.RunCheck check : begun) {
      if (check.dueAt() != null) {
        lateness.record(Duration.between(check.dueAt(), now));
      }
    }
  }
}
