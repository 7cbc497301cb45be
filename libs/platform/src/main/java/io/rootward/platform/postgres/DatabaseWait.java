package io.rootward.platform.postgres;

import io.rootward.platform.StartFault;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;
import javax.sql.DataSource;
import org.jboss.logging.Logger;

/** Holds a start until the database takes connections. A refusal that would last ends the start. */
public final class DatabaseWait {
  private static final Logger LOG = Logger.getLogger(DatabaseWait.class);
  private static final Duration PAUSE = Duration.ofMillis(500);
  private static final Duration COMPLAIN_EVERY = Duration.ofSeconds(30);

  /** Unreachable; starting or stopping; out of connections. */
  private static final Pattern PASSING_STATE = Pattern.compile("0800[13]|57P0.|53300");

  /** PgBouncer gives all its errors one state, and a pool's timeout has none. */
  private static final Pattern PASSING_WORDS =
      Pattern.compile(
          "cannot connect to server|login has been failing|no more connections|(?i:timeout)");

  private DatabaseWait() {}

  /** Without a limit it waits until the process is told to stop. */
  public static void await(DataSource database, String address, Optional<Duration> limit) {
    long began = System.nanoTime();
    long complainAt = began;
    CountDownLatch stopping = new CountDownLatch(1);
    // Quarkus acts on a signal only once the start has ended.
    Runtime.getRuntime().addShutdownHook(new Thread(stopping::countDown, "rootward-database-wait"));
    while (true) {
      try (Connection connection = database.getConnection();
          Statement sql = connection.createStatement()) {
        // PgBouncer lets a client in while its server is away.
        sql.execute("select 1");
        return;
      } catch (SQLException e) {
        String where = "PostgreSQL at " + address + " (rootward.postgres.address)";
        if (!mayPass(e)) {
          throw new StartFault("cannot use " + where + ": " + e.getMessage(), e);
        }
        if (limit.isPresent() && System.nanoTime() - began >= limit.get().toNanos()) {
          throw new StartFault(
              where + " did not answer within rootward.postgres.start-timeout: " + e.getMessage(),
              e);
        }
        if (System.nanoTime() - complainAt >= 0) {
          LOG.warnf("Waiting for %s: %s", where, e.getMessage());
          complainAt = System.nanoTime() + COMPLAIN_EVERY.toNanos();
        }
        if (stopsWithinAPause(stopping)) {
          throw new StartFault("stopped while waiting for " + where, e);
        }
      }
    }
  }

  private static boolean mayPass(SQLException e) {
    return !(e.getCause() instanceof SSLException)
        && (e.getCause() instanceof IOException
            || PASSING_STATE.matcher(String.valueOf(e.getSQLState())).matches()
            || PASSING_WORDS.matcher(String.valueOf(e.getMessage())).find());
  }

  private static boolean stopsWithinAPause(CountDownLatch stopping) {
    try {
      return stopping.await(PAUSE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }
}
