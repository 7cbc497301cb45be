package io.rootward.platform.kafka;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.nio.channels.ClosedChannelException;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SerializationException;

/**
 * Tells the failures that a consumer waits out from those that a record will cause every time. Only
 * the first can be listed: they come from the database, from Kafka, or from the way to them.
 */
public final class Transient {
  private static final int MAX_DEPTH = 20;

  /** The SQL client is no dependency of this module, so its exceptions are known by their text. */
  private static final Pattern SQL_STATE =
      Pattern.compile("(?s)[\\w.]+\\.PgException: .*\\((\\w{5})\\)");

  /**
   * SQLSTATE classes for values that PostgreSQL will never take. Our tables have no CHECK, so its
   * refusal (23514) comes from a change to the database, which can be undone.
   */
  private static final Pattern BAD_DATA = Pattern.compile("(?!23514)(21|22|23|54)...");

  private static final List<Class<?>> AWAY =
      List.of(
          SocketException.class,
          UnknownHostException.class,
          ClosedChannelException.class,
          InterruptedIOException.class,
          SSLException.class,
          InterruptedException.class,
          KafkaException.class,
          java.util.concurrent.TimeoutException.class,
          java.util.concurrent.RejectedExecutionException.class,
          io.smallrye.mutiny.TimeoutException.class);

  private Transient() {}

  /** Whether the failure is no record's fault. */
  public static boolean is(Throwable failure) {
    List<Throwable> causes =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_DEPTH).toList();
    return causes.stream().noneMatch(Transient::refusesTheData)
        && causes.stream().anyMatch(Transient::comesFromOutside);
  }

  private static boolean refusesTheData(Throwable cause) {
    return cause instanceof RecordTooLargeException
        || cause instanceof InvalidRecordException
        || cause instanceof SerializationException
        || BAD_DATA.matcher(sqlState(cause)).matches()
        || String.valueOf(cause.getMessage()).contains("can not be coerced");
  }

  private static boolean comesFromOutside(Throwable cause) {
    String type = cause.getClass().getName();
    return AWAY.stream().anyMatch(away -> away.isInstance(cause))
        || cause.getClass() == IOException.class
        || !sqlState(cause).isEmpty()
        || type.startsWith("io.netty.")
        || (type.startsWith("io.vertx.") && !type.startsWith("io.vertx.core.json."));
  }

  private static String sqlState(Throwable cause) {
    if (cause instanceof SQLException sql) {
      return Objects.requireNonNullElse(sql.getSQLState(), "");
    }
    Matcher state = SQL_STATE.matcher(cause.toString());
    return state.lookingAt() ? state.group(1) : "";
  }
}
