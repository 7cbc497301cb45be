package io.rootward.errors.storage;

import io.quarkus.flyway.FlywayConfigurationCustomizer;
import io.quarkus.flyway.FlywayDataSource;
import io.quarkus.reactive.datasource.ReactiveDataSource;
import io.quarkus.reactive.pg.client.PgPoolCreator;
import io.rootward.platform.postgres.DatabaseWait;
import io.rootward.platform.postgres.Pools;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** How the service connects to its database. */
final class Connections {
  @Produces
  @Singleton
  @ReactiveDataSource("catalog")
  PgPoolCreator pools() {
    return input -> Pools.create(input.vertx(), input.pgConnectOptionsList(), input.poolOptions());
  }

  /** Flyway is the first to connect. */
  @Produces
  @Singleton
  @FlywayDataSource("catalog")
  FlywayConfigurationCustomizer awaitTheDatabase(
      @ConfigProperty(name = "rootward.postgres.address") String address,
      @ConfigProperty(name = "rootward.postgres.start-timeout") Optional<Duration> limit) {
    return flyway -> DatabaseWait.await(flyway.getDataSource(), address, limit);
  }
}
