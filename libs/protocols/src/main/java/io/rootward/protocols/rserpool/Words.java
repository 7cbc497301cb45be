package io.rootward.protocols.rserpool;

import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.ReportedError;
import io.rootward.protocols.wire.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Keeps summaries short, however much a message holds. */
final class Words {
  private static final int MOST_ITEMS = 3;
  private static final int MOST_BYTES = 16;

  private Words() {}

  static String some(List<?> items) {
    StringJoiner first = new StringJoiner(", ");
    for (int i = 0; i < Math.min(items.size(), MOST_ITEMS); i++) {
      first.add(items.get(i).toString());
    }
    int more = items.size() - MOST_ITEMS;
    return more > 0 ? first + " and " + more + " more" : first.toString();
  }

  static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  static String when(boolean condition, String words) {
    return condition ? ", " + words : "";
  }

  static String shortened(Bytes bytes) {
    return bytes.length() > MOST_BYTES ? bytes.slice(0, MOST_BYTES) + "..." : bytes.toString();
  }

  static String pool(Parameter.PoolHandle pool) {
    int most = 4 * MOST_BYTES;
    Bytes name = pool.name();
    return "pool " + (name.length() > most ? SafeText.of(name.slice(0, most)) + "..." : pool);
  }

  /** An error for each cause, whose detail starts with what the message is about. */
  static List<ReportedError> errors(Parameter.@Nullable OperationError error, String subject) {
    if (error == null) {
      return List.of();
    }
    List<ReportedError> errors = new ArrayList<>();
    for (Cause cause : error.causes()) {
      String own = cause.detail().orElse("");
      String detail = subject.isEmpty() || own.isEmpty() ? subject + own : subject + ": " + own;
      errors.add(new ReportedError(cause.key(), null, null, detail.isEmpty() ? null : detail));
    }
    return List.copyOf(errors);
  }
}
