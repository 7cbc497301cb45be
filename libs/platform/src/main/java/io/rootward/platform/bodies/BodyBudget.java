package io.rootward.platform.bodies;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import io.quarkus.runtime.configuration.MemorySize;
import io.rootward.platform.StartFault;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/**
 * Lets a request through only when its body has arrived whole and fits the budget. Until then a
 * large body is in a temporary file, so a slow sender holds neither heap nor a thread.
 */
@Singleton
@Startup
public final class BodyBudget {
  /** Bodies up to this size stay in memory and have a lane of their own. */
  static final int SMALL = 256 << 10;

  /** Parsed, a body takes up to 16 times its size, and bodies may have a quarter of the heap. */
  private static final int HEAP_PER_BYTE = 64;

  final BodySettings settings;
  final Quota memory;
  final Quota disk;
  private final Lane small;
  private final Lane large;
  private final MeterRegistry metrics;

  BodyBudget(BodySettings settings, MeterRegistry metrics) {
    long share = Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    long inFlight = settings.inFlight().map(MemorySize::asLongValue).orElse(share);
    if (inFlight < 1
        || settings.onDisk().asLongValue() < 1
        || settings.maxWait().isNegative()
        || settings.timeout().compareTo(Duration.ofSeconds(1)) < 0) {
      throw new StartFault(
          "rootward.bodies.in-flight and on-disk must be 1 or more, max-wait 0s or more, and"
              + " timeout 1s or more");
    }
    this.settings = settings;
    this.metrics = metrics;
    this.memory = new Quota(share);
    this.disk = new Quota(settings.onDisk().asLongValue());
    this.large = new Lane(inFlight);
    this.small = new Lane(inFlight / 4);
    gauge("handled", () -> small.used() + large.used());
    gauge("memory", memory::used);
    gauge("disk", disk::used);
    // Prometheus sees no increase in a counter that begins at 1.
    List.of("408", "413", "503")
        .forEach(status -> metrics.counter("rootward.bodies.refused", "status", status));
  }

  /**
   * Receives the body, and then calls the next handler or refuses the request.
   *
   * @param sender whose share of the storage it takes
   */
  public void admit(RoutingContext context, String sender, BodyLimit limit) {
    new Reception(this, context, sender, limit).begin();
  }

  Lane laneFor(long bytes) {
    return bytes <= SMALL ? small : large;
  }

  void refused(int status) {
    metrics.counter("rootward.bodies.refused", "status", String.valueOf(status)).increment();
  }

  private void gauge(String where, Supplier<Number> bytes) {
    Gauge.builder("rootward.bodies.bytes", bytes).tag("where", where).register(metrics);
  }
}
