package io.rootward.troubleshooting.unmatched;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import io.rootward.events.Alert;
import io.rootward.events.ErrorEvent;
import io.rootward.events.Indication;
import io.rootward.events.Trap;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A message that matches no element.
 *
 * @param subject what it named. Misses of one kind and subject are counted together
 * @param source present for a source that has no kind of its own. Such a miss has the kind {@code
 *     alert}, since clients and older replicas know only these three
 * @param record that source's own record
 */
public record Miss(
    Kind kind,
    String subject,
    String reason,
    @Nullable Alert alert,
    @Nullable Trap trap,
    @Nullable ErrorEvent error,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String source,
    @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Object record) {

  public Miss(
      Kind kind,
      String subject,
      String reason,
      @Nullable Alert alert,
      @Nullable Trap trap,
      @Nullable ErrorEvent error) {
    this(kind, subject, reason, alert, trap, error, null, null);
  }

  /** What sort of message it is. */
  public enum Kind {
    ALERT,
    TRAP,
    ERROR;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public static Miss of(Alert alert, String subject, String reason) {
    return new Miss(Kind.ALERT, subject, reason, alert, null, null);
  }

  public static Miss of(Trap trap, String subject, String reason) {
    return new Miss(Kind.TRAP, subject, reason, null, trap, null);
  }

  public static Miss of(ErrorEvent error, String subject, String reason) {
    return new Miss(Kind.ERROR, subject, reason, null, null, error);
  }

  public static Miss of(Indication said, String subject, String reason) {
    return new Miss(Kind.ALERT, subject, reason, null, null, null, said.source(), said.record());
  }

  Miss withReason(String current) {
    return new Miss(kind, subject, current, alert, trap, error, source, record);
  }

  /** The name of its source, whether or not that is a kind. */
  String origin() {
    return source == null ? kind.toString() : source;
  }

  UUID id() {
    return UUID.nameUUIDFromBytes((origin() + " " + subject).getBytes(StandardCharsets.UTF_8));
  }
}
