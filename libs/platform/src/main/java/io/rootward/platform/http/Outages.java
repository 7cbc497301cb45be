package io.rootward.platform.http;

import io.smallrye.mutiny.TimeoutException;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells an unreachable database from a bug in Rootward. */
final class Outages {
  private static final int MAX_DEPTH = 20;

  /** The SQL client is no dependency of this module, so its exceptions are known by their text. */
  private static final Pattern AWAY =
      Pattern.compile(
          "\\.ClosedConnectionException|PgException: .*\\((08...|57P0.|53100|53300)\\)");

  private Outages() {}

  static boolean caused(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .limit(MAX_DEPTH)
        .anyMatch(
            cause ->
                cause instanceof SocketException
                    || cause instanceof UnknownHostException
                    || cause instanceof TimeoutException
                    || AWAY.matcher(cause.toString()).find());
  }
}
