package io.rootward.operations;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.smallrye.health.api.HealthGroup;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * Delays shutdown until the requests in flight are answered. Quarkus's own graceful shutdown would
 * also wait for event streams and WebSockets, which never end.
 */
@Singleton
@Default
@Readiness
@HealthGroup(Serving.GROUP)
final class Drain implements HealthCheck {
  private static final Logger LOG = Logger.getLogger(Drain.class);
  private static final int FIRST = -10_000;
  private static final int SWEEP_EVERY = 64;

  private final Set<RoutingContext> underWay = ConcurrentHashMap.newKeySet();
  private final ProcessSettings.Shutdown settings;
  private final AtomicInteger requests = new AtomicInteger();
  private volatile boolean draining;

  Drain(ProcessSettings.Shutdown settings) {
    this.settings = settings;
  }

  void install(@Observes Router router) {
    router.route().order(FIRST).handler(this::track);
  }

  private void track(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (!request.headers().contains("Upgrade", "websocket", true)) {
      underWay.add(context);
      context.addEndHandler(ended -> underWay.remove(context));
      // GraphQL's handler replaces the end handlers, and each request would stay with its body.
      context.addBodyEndHandler(answered -> underWay.remove(context));
      if (requests.incrementAndGet() % SWEEP_EVERY == 0) {
        underWay.removeIf(old -> old.response().closed());
      }
      if (draining && request.version() != HttpVersion.HTTP_2) {
        // The client's next request then finds another replica.
        context.addHeadersEndHandler(last -> context.response().putHeader("Connection", "close"));
      }
    }
    context.next();
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("not stopping").status(!draining).build();
  }

  void drain(@Observes ShutdownDelayInitiatedEvent stop) throws InterruptedException {
    draining = true;
    Thread.sleep(Math.max(0, settings.delay().toMillis()));
    long deadline = System.nanoTime() + settings.timeout().toNanos();
    while (unanswered() > 0) {
      if (System.nanoTime() - deadline > 0) {
        LOG.warnf("Stopping with %d requests unanswered (rootward.shutdown.timeout)", unanswered());
        return;
      }
      Thread.sleep(20);
    }
  }

  private long unanswered() {
    return underWay.stream()
        .filter(context -> !context.response().ended() && !context.response().closed())
        .filter(context -> !context.request().path().startsWith("/api/v1/events"))
        .count();
  }
}
