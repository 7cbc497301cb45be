package io.rootward.standalone;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.rootward.platform.ProblemDocument;
import io.rootward.platform.troubles.Trouble;
import io.rootward.platform.troubles.TroubleSource;
import io.rootward.standalone.embedded.Disk;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells of a filling disk, and refuses what would be stored before the servers run out of room. */
@Singleton
final class DiskGuard implements TroubleSource {
  private static final Set<String> STORING = Set.of("POST", "PUT", "PATCH");
  private static final Pattern ROUTES = Pattern.compile("/(tmf-api|api(?!/v1/decode/?$))/.*");

  /** After the token is checked. */
  private static final int PRIORITY = 2;

  private final Disk disk = Services.plan().disk();

  void install(@Observes Filters filters, MeterRegistry meters) {
    Gauge.builder("rootward.disk.free.bytes", disk::freeBytes).register(meters);
    filters.register(this::check, PRIORITY);
  }

  private void check(RoutingContext context) {
    if (disk.refusesWrites()
        && STORING.contains(context.request().method().name())
        && ROUTES.matcher(context.normalizedPath()).matches()) {
      context.response().putHeader("Retry-After", "30");
      ProblemDocument.of(503, disk.trouble().map(Trouble::message).orElse("The disk was full."))
          .send(context);
    } else {
      context.next();
    }
  }

  @Override
  public List<Trouble> troubles() {
    return disk.trouble().stream().toList();
  }
}
