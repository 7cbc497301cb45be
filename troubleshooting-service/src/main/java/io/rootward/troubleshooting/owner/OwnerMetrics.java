package io.rootward.troubleshooting.owner;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.feed.Announcement;
import io.rootward.troubleshooting.feed.IncidentEvent;
import io.rootward.troubleshooting.storage.Database;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;

/** What this instance owns and has committed. Only the partition consumer's thread calls it. */
@Singleton
final class OwnerMetrics {
  private final Database database;
  private final Timer timeToRootCause;
  private final Counter reports;

  private final Counter failedRounds;
  private final MultiGauge owned;
  private Set<String> domains = Set.of();

  OwnerMetrics(Database database, MeterRegistry meters) {
    this.database = database;
    timeToRootCause =
        Timer.builder("rootward.time.to.root.cause")
            .serviceLevelObjectives(
                IntStream.of(1, 2, 3, 5, 10, 20, 30, 60, 120, 300, 1800)
                    .mapToObj(Duration::ofSeconds)
                    .toArray(Duration[]::new))
            .register(meters);
    reports = meters.counter("rootward.reports");

    failedRounds = meters.counter("rootward.failed.rounds");
    owned = MultiGauge.builder("rootward.domain.owned").register(meters);
  }

  void owns(Set<String> now) {
    if (!now.equals(domains)) {
      domains = now;
      owned.register(
          now.stream().map(name -> MultiGauge.Row.of(Tags.of("domain", name), 1)).toList());
    }
  }

  void roundFailed() {
    failedRounds.increment();
  }

  void committed(Collection<Effects> effects, List<Announcement> events) {
    for (Effects its : effects) {
      its.reports.values().forEach(count -> reports.increment(count));
    }
    UUID[] opened =
        events.stream()
            .filter(event -> event.kind() == IncidentEvent.Kind.OPENED)
            .map(event -> event.incident().id())
            .toArray(UUID[]::new);
    if (opened.length > 0) {
      database
          .query(
              "select noticed_at, opened_at from incidents where id = any($1) and noticed_at notnull",
              (Object) opened)
          .forEach(
              row ->
                  timeToRootCause.record(
                      Duration.between(row.getOffsetDateTime(0), row.getOffsetDateTime(1))));
    }
  }
}
