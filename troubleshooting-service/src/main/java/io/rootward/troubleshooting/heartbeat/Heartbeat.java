package io.rootward.troubleshooting.heartbeat;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.scheduler.Scheduled;
import io.quarkus.scheduler.Scheduler;
import io.rootward.platform.troubles.Trouble;
import io.rootward.platform.troubles.Troubles;
import io.rootward.troubleshooting.checks.WebCalls;
import io.rootward.troubleshooting.owner.DiagnosisWatch;
import io.rootward.troubleshooting.webhooks.connectors.HttpSender;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jboss.logging.Logger;

/** Calls the switch once a period, but only while diagnosis runs. */
@Singleton
final class Heartbeat {
  private static final Logger LOG = Logger.getLogger(Heartbeat.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  /** One lost request should not wake anybody. */
  private static final Duration RETRY = Duration.ofSeconds(10);

  private final DiagnosisWatch diagnosis;
  private final Troubles troubles;
  private final HttpSender sender;
  private final MeterRegistry meters;
  private volatile long dueAt = System.nanoTime();
  private volatile boolean underWay;

  Heartbeat(DiagnosisWatch diagnosis, Troubles troubles, HttpSender sender, MeterRegistry meters) {
    this.diagnosis = diagnosis;
    this.troubles = troubles;
    this.sender = sender;
    this.meters = meters;
  }

  void start(@Observes StartupEvent event, HeartbeatSettings settings, Scheduler scheduler) {
    Duration period = checked(settings.period());
    settings
        .url()
        .map(Heartbeat::checked)
        .ifPresent(
            url ->
                scheduler
                    .newJob("heartbeat")
                    .setInterval("1s")
                    .setConcurrentExecution(Scheduled.ConcurrentExecution.SKIP)
                    .setTask(execution -> beatIfDue(url, period))
                    .schedule());
  }

  private void beatIfDue(URI url, Duration period) {
    long now = System.nanoTime();
    if (underWay || now - dueAt < 0 || !diagnosis.isLoaded() || silences(troubles.current())) {
      return;
    }
    underWay = true;
    sender
        .send(new WebCalls.Call("GET", url, WebCalls.target(url), Map.of(), null, true, 0, TIMEOUT))
        .onComplete(
            sent -> {
              boolean accepted = sent.succeeded() && sent.result().status() / 100 == 2;
              Duration wait = accepted || period.compareTo(RETRY) < 0 ? period : RETRY;
              dueAt = now + wait.toNanos();
              underWay = false;
              meters.counter("rootward.heartbeats", "accepted", "" + accepted).increment();
              if (!accepted) {
                LOG.warnf(
                    "The heartbeat to %s failed: %s",
                    url.getHost(),
                    sent.succeeded()
                        ? "it answered " + sent.result().status()
                        : WebCalls.describe(sent.cause()));
              }
            });
  }

  /** A mere warning does not. A domain's trouble does, since it may be the only domain. */
  static boolean silences(List<Trouble> troubles) {
    return troubles.stream()
        .anyMatch(
            trouble ->
                trouble.domain() != null
                    || trouble.kind().equals(Trouble.DIAGNOSIS_PAUSED)
                    || trouble.kind().equals(Trouble.DISK_FULL));
  }

  static URI checked(String text) {
    try {
      URI url = new URI(new URI(text.strip()).toASCIIString());
      if (("http".equals(url.getScheme()) || "https".equals(url.getScheme()))
          && url.getHost() != null
          && url.getPort() <= 65_535
          && url.getUserInfo() == null) {
        return url;
      }
    } catch (URISyntaxException quotesTheSecret) {
      // The message below does not.
    }
    throw new ConfigurationException(
        "rootward.heartbeat.url must be an http or https URL, without a user or a password");
  }

  static Duration checked(Duration period) {
    if (period.toSeconds() < 1 || period.compareTo(Duration.ofDays(1)) > 0) {
      throw new ConfigurationException("rootward.heartbeat.period must be from 1s to 1d");
    }
    return period;
  }
}
