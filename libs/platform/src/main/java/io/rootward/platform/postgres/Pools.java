package io.rootward.platform.postgres;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.spi.PgDriver;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlConnection;
import io.vertx.sqlclient.Tuple;
import io.vertx.sqlclient.spi.ConnectionFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Makes pools that also work behind PgBouncer, which refuses most parameters in a connection's
 * start-up message. Each new connection sets them with a statement instead.
 */
public final class Pools {
  private static final Set<String> AT_START_UP =
      Set.of("application_name", "client_encoding", "datestyle", "timezone", "options");
  private static final String SET =
      "select set_config(name, value, false) from unnest($1::text[], $2::text[]) each(name, value)";

  private record Server(PgConnectOptions options, Tuple settings) {}

  private Pools() {}

  /** New connections go to each of the servers in turn. */
  @SuppressWarnings("deprecation") // Vert.x 4 has no other hook that can fail a connection.
  public static Pool create(Vertx vertx, List<PgConnectOptions> given, PoolOptions options) {
    List<Server> servers = given.stream().map(Pools::split).toList();
    PgConnectOptions first = servers.get(0).options();
    ConnectionFactory factory =
        PgDriver.INSTANCE.createConnectionFactory(vertx, () -> Future.succeededFuture(first));
    AtomicInteger turn = new AtomicInteger();
    return Pool.pool(vertx, first, options)
        .connectionProvider(
            context -> {
              Server server = servers.get(Math.floorMod(turn.getAndIncrement(), servers.size()));
              return factory
                  .connect(context, server.options())
                  .compose(connection -> set(connection, server.settings()));
            });
  }

  private static Server split(PgConnectOptions given) {
    Map<String, String> first = new HashMap<>();
    Map<String, String> later = new HashMap<>();
    given
        .getProperties()
        .forEach(
            (name, value) ->
                (AT_START_UP.contains(name.toLowerCase(Locale.ROOT)) ? first : later)
                    .put(name, value));
    return new Server(
        new PgConnectOptions(given).setProperties(first),
        Tuple.tuple()
            .addArrayOfString(later.keySet().toArray(String[]::new))
            .addArrayOfString(later.values().toArray(String[]::new)));
  }

  private static Future<SqlConnection> set(SqlConnection connection, Tuple settings) {
    return connection
        .preparedQuery(SET)
        .execute(settings)
        .onFailure(failure -> connection.close())
        .map(connection);
  }
}
