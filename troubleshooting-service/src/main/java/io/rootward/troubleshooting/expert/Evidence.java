package io.rootward.troubleshooting.expert;

import io.rootward.events.Alert;
import io.rootward.events.ErrorEvent;
import io.rootward.events.Inbound;
import io.rootward.events.Trap;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Something that was seen or said about a problem.
 *
 * @param kind {@code check}, {@code report}, {@code error}, {@code alert}, {@code trap}, {@code
 *     pool} or {@code note}
 */
public record Evidence(
    Instant time,
    String kind,
    String text,
    @Nullable ErrorEvent error,
    @Nullable Alert alert,
    @Nullable Trap trap) {
  /** A problem keeps so many protocol errors, and only counts the rest. */
  public static final int MAX_ERRORS = 100;

  private static final List<String> DESCRIBING = List.of("summary", "description", "message");

  static Evidence check(Instant time, String text) {
    return new Evidence(time, "check", text, null, null, null);
  }

  static Evidence note(Instant time, String text) {
    return new Evidence(time, "note", text, null, null, null);
  }

  static Evidence report(Instant time, String source) {
    return new Evidence(time, "report", "Reported by " + source, null, null, null);
  }

  static Evidence of(Inbound.Report report) {
    Instant time = report.time();
    ErrorEvent error = report.error();
    Alert alert = report.alert();
    Trap trap = report.trap();
    if (error != null) {
      return new Evidence(time, "error", describe(error), error, null, null);
    }
    if (alert != null) {
      return new Evidence(time, "alert", describe(alert, report.source()), null, alert, null);
    }
    if (trap != null) {
      return new Evidence(time, "trap", describe(trap), null, null, trap);
    }
    if (report.pool() != null) {
      return new Evidence(time, "pool", report.pool().inWords(), null, null, null);
    }
    return report(time, report.source());
  }

  private static String describe(ErrorEvent error) {
    return error.messageType()
        + " from "
        + error.source()
        + ": "
        + error.name()
        + " ("
        + error.key()
        + ")";
  }

  private static String describe(Alert alert, String source) {
    String said =
        DESCRIBING.stream()
            .map(alert.annotations()::get)
            .filter(Objects::nonNull)
            .findFirst()
            .map(text -> ": " + text)
            .orElse("");
    String state = alert.status() == Alert.State.FIRING ? "firing" : "resolved";
    return "Alert " + alert.name() + " from " + source + " is " + state + said;
  }

  private static String describe(Trap trap) {
    String which =
        !trap.interfaceNames().isEmpty()
            ? " for " + trap.interfaceNames().get(0)
            : trap.ifIndex() != null ? " for ifIndex " + trap.ifIndex() : "";
    return trap.name() + " from " + trap.agent() + which;
  }
}
