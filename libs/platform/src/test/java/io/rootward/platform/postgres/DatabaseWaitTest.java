package io.rootward.platform.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rootward.platform.StartFault;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import javax.net.ssl.SSLHandshakeException;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class DatabaseWaitTest {
  private final Queue<SQLException> refusals = new ArrayDeque<>();

  @Test
  void waitsThroughRefusalsThatPass() {
    refusals.add(new SQLException("Connection refused", "08001"));
    refusals.add(new SQLException("the database system is starting up", "57P03"));
    refusals.add(new SQLException("pgbouncer cannot connect to server", "08P01"));

    await(Optional.empty());

    assertThat(refusals).isEmpty();
  }

  @Test
  void aWrongPasswordOrCertificateEndsTheStartAtOnce() {
    refusals.add(new SQLException("password authentication failed", "28P01"));
    refusals.add(new SQLException("SASL authentication failed", "08P01"));
    refusals.add(new SQLException("SSL error", "08006", new SSLHandshakeException("untrusted")));

    while (!refusals.isEmpty()) {
      String words = String.valueOf(refusals.element().getMessage());
      assertThatThrownBy(() -> await(Optional.empty()))
          .isInstanceOf(StartFault.class)
          .hasMessageContainingAll("cannot use PostgreSQL at db.example:5432", words);
    }
  }

  @Test
  void aLimitEndsTheWaitAndIsNamed() {
    refusals.add(new SQLException("Connection refused", "08001"));

    assertThatThrownBy(() -> await(Optional.of(Duration.ZERO)))
        .hasMessageContainingAll("rootward.postgres.start-timeout", "Connection refused");
  }

  private void await(Optional<Duration> limit) {
    Statement statement = fake(Statement.class, (sql, execute, text) -> true);
    DataSource database =
        fake(
            DataSource.class,
            (source, getConnection, none) -> {
              if (!refusals.isEmpty()) {
                throw refusals.remove();
              }
              return fake(Connection.class, (connection, method, nothing) -> statement);
            });
    DatabaseWait.await(database, "db.example:5432", limit);
  }

  private static <T> T fake(Class<T> type, InvocationHandler answer) {
    return type.cast(
        Proxy.newProxyInstance(
            DatabaseWaitTest.class.getClassLoader(), new Class<?>[] {type}, answer));
  }
}
