package io.rootward.troubleshooting.alerts;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.rootward.events.Alert;
import io.rootward.platform.ApiException;
import io.rootward.platform.ProblemDocument;
import io.rootward.platform.StartFault;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.observations.ObservationIntake;
import io.rootward.troubleshooting.reports.Inbox;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Stores the alerts of a request, or refuses it with 503: Alertmanager retries that, but not 429.
 */
@Singleton
final class AlertIntake {
  private static final Logger LOG = Logger.getLogger(AlertIntake.class);

  /** Who sent it: Prometheus itself, or Alertmanager's webhook receiver. */
  enum Format {
    PUSH,
    WEBHOOK
  }

  /** What has become of a request's slices so far. */
  private static final class Totals {
    final List<ProblemDocument.Fault> faults = new ArrayList<>();
    int stored;
    int missed;
    int wrong;
  }

  private final AlertSettings settings;
  private final Semaphore permits;
  private final ObservationIntake observations;
  private final Inbox inbox;
  private final MeterRegistry metrics;

  AlertIntake(
      AlertSettings settings, ObservationIntake observations, Inbox inbox, MeterRegistry metrics) {
    this.settings = settings;
    this.permits = new Semaphore(settings.maxRequests());
    this.observations = observations;
    this.inbox = inbox;
    this.metrics = metrics;
  }

  void checkSettings(@Observes StartupEvent event) {
    if (settings.maxRequests() < 1 || settings.maxBacklog() < 1) {
      throw new StartFault("rootward.alerts.max-requests and max-backlog must be 1 or more");
    }
    settings
        .types()
        .forEach(
            (name, type) -> {
              if (ProblemType.parse(type).isEmpty()) {
                throw new StartFault(
                    "rootward.alerts.types."
                        + name
                        + " must be one of "
                        + List.of(ProblemType.values()));
              }
            });
  }

  AlertsResource.Receipt take(byte @Nullable [] body, Format format, String source) {
    if (!permits.tryAcquire()) {
      throw refusal("requests", "Too many requests are under way (rootward.alerts.max-requests).");
    }
    try {
      Instant now = Instant.now();
      Totals totals = new Totals();
      AlertSlices.each(
          body,
          format == Format.PUSH ? null : "alerts",
          (slice, first) -> {
            AlertReader.Batch batch =
                format == Format.PUSH
                    ? AlertReader.pushed(slice, first, now)
                    : AlertReader.notified(slice, first, now);
            add(batch, store(batch.alerts(), source, now, first == 0), totals);
          });
      if (totals.wrong > 0) {
        ProblemDocument.Fault first = totals.faults.get(0);
        throw new ApiException(
            400,
            "%s: %s. Wrong alerts: %d. Other alerts, which were stored: %d."
                .formatted(first.field(), first.detail(), totals.wrong, totals.stored),
            totals.faults);
      }
      return new AlertsResource.Receipt(totals.stored, totals.missed);
    } finally {
      permits.release();
    }
  }

  private void add(AlertReader.Batch batch, int missed, Totals totals) {
    count("matched", batch.alerts().size() - missed);
    count("unmatched", missed);
    count("invalid", batch.wrong());
    totals.stored += batch.alerts().size();
    totals.missed += missed;
    totals.wrong += batch.wrong();
    int room = Math.min(batch.faults().size(), AlertReader.MAX_FAULTS - totals.faults.size());
    totals.faults.addAll(batch.faults().subList(0, room));
  }

  /** Returns how many matched no element. A request that has begun is not stopped by backlog. */
  private int store(List<Alert> alerts, String source, Instant now, boolean firstSlice) {
    try {
      if (!firstSlice || !inbox.isBacklogOver(settings.maxBacklog())) {
        return observations.accept(new AlertSource(settings, source, now), alerts);
      }
    } catch (RuntimeException e) {
      LOG.warnf("Alerts could not be stored: %s", e.toString());
      throw refusal("storage", "Kafka or the database did not take the alerts.");
    }
    throw refusal("backlog", "Diagnosis is too far behind (rootward.alerts.max-backlog).");
  }

  private void count(String outcome, int alerts) {
    metrics.counter("rootward.alerts", "outcome", outcome).increment(alerts);
  }

  private ApiException refusal(String reason, String detail) {
    metrics.counter("rootward.alerts.refused.requests", "reason", reason).increment();
    return ApiException.unavailable(detail + " Send them again.");
  }
}
