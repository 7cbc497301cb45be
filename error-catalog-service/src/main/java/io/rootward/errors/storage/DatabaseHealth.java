package io.rootward.errors.storage;

import io.quarkus.reactive.datasource.ReactiveDataSource;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.rootward.operations.Serving;
import io.rootward.platform.postgres.DatabasePulse;
import io.smallrye.health.api.HealthGroup;
import io.vertx.core.Vertx;
import io.vertx.sqlclient.Pool;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;

/** A replica without its database has nothing to serve. */
@Singleton
@Default
@HealthGroup(Serving.GROUP)
final class DatabaseHealth implements HealthCheck {
  private final DatabasePulse pulse;
  private long timer;

  DatabaseHealth(@ReactiveDataSource("catalog") Pool pool) {
    this.pulse = new DatabasePulse(pool);
  }

  void start(@Observes StartupEvent event, Vertx vertx) {
    timer = vertx.setPeriodic(1000, id -> pulse.ask());
  }

  void stop(@Observes ShutdownEvent event, Vertx vertx) {
    vertx.cancelTimer(timer);
  }

  @Override
  public HealthCheckResponse call() {
    return HealthCheckResponse.named("catalog database").status(pulse.answers()).build();
  }
}
