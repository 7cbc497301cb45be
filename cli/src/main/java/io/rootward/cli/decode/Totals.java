package io.rootward.cli.decode;

import io.rootward.catalog.Catalog;
import io.rootward.catalog.Entry;
import io.rootward.catalog.Severity;
import io.rootward.protocols.decode.CaptureSummary;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.ReportedError;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The closing summary: what the capture held, with the worst errors first. */
final class Totals {
  private static final int MAX_KEYS = 10_000;
  private static final int SHOWN_KEYS = 30;

  private static final class Seen {
    final Entry entry;
    final long firstFrame;
    long count;

    Seen(Entry entry, long firstFrame) {
      this.entry = entry;
      this.firstFrame = firstFrame;
    }
  }

  private final Map<Protocol, Long> messages = new EnumMap<>(Protocol.class);
  private final Map<String, Seen> byKey = new HashMap<>();
  private long errors;
  private long malformed;
  private long warned;

  void add(CapturedMessage message, List<ReportedError> reported) {
    messages.merge(message.protocol(), 1L, Long::sum);
    malformed += message.decoded().malformed() == null ? 0 : 1;
    warned += message.decoded().warnings().isEmpty() ? 0 : 1;
    for (ReportedError error : reported) {
      errors++;
      Seen seen = byKey.get(error.key());
      if (seen == null && byKey.size() < MAX_KEYS) {
        seen = new Seen(Catalog.builtIn().lookUp(error.key()), message.frame());
        byKey.put(error.key(), seen);
      }
      if (seen != null) {
        seen.count++;
      }
    }
  }

  boolean isClean() {
    return errors == 0 && malformed == 0;
  }

  void print(CaptureSummary capture, PrintWriter err) {
    err.println(
        count(capture.frames(), "frame")
            + ", "
            + count(sum(messages), "message")
            + parts(messages)
            + ", "
            + count(errors, "error")
            + ", "
            + malformed
            + " malformed, "
            + warned
            + " with warnings");
    printErrors(err);
    if (!capture.skipped().isEmpty()) {
      err.println("skipped " + count(sum(capture.skipped()), "frame") + parts(capture.skipped()));
    }
    if (capture.retransmissions() > 0) {
      err.println(count(capture.retransmissions(), "retransmission") + " left out");
    }
    if (capture.messages() == 0 && capture.frames() > 0) {
      err.println("No signalling was found. For a protocol on an unusual port, add --port N=P.");
    }
    capture.warnings().forEach(warning -> err.println("warning: " + warning));
  }

  private void printErrors(PrintWriter err) {
    List<Seen> worst =
        byKey.values().stream()
            .sorted(
                Comparator.<Seen, Severity>comparing(seen -> seen.entry.severity())
                    .thenComparingLong(seen -> -seen.count)
                    .thenComparing(seen -> seen.entry.key()))
            .limit(SHOWN_KEYS)
            .toList();
    long rest = errors;
    for (Seen seen : worst) {
      Entry entry = seen.entry;
      err.println(
          counted(seen.count)
              + padded(entry.severity(), 8)
              + padded(entry.key(), 11)
              + entry.name()
              + " (first in frame "
              + seen.firstFrame
              + ")");
      rest -= seen.count;
    }
    if (rest > 0) {
      err.println(counted(rest) + "of other kinds");
    }
  }

  // A Formatter would load the locale data, which slows the end of every run.
  private static String counted(long count) {
    return " ".repeat(Math.max(0, 7 - Long.toString(count).length())) + count + "  ";
  }

  private static String padded(Object value, int width) {
    return value + " ".repeat(Math.max(0, width - value.toString().length()) + 1);
  }

  private static long sum(Map<?, Long> counts) {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  private static String parts(Map<?, Long> counts) {
    return counts.isEmpty()
        ? ""
        : counts.entrySet().stream()
            .map(part -> part.getKey() + ": " + part.getValue())
            .collect(Collectors.joining(", ", " (", ")"));
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
