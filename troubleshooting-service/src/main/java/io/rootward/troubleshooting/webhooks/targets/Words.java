package io.rootward.troubleshooting.webhooks.targets;

import io.rootward.protocols.wire.SafeText;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes text fit for a line of a message. */
public final class Words {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Controls, line separators, halves of a pair, and what turns the direction of writing. */
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]+");

  private Words() {}

  /** One line of at most {@code limit} UTF-16 units. */
  public static String line(String text, int limit) {
    String line = UNSAFE.matcher(text).replaceAll(" ").strip();
    return line.length() <= limit ? line : SafeText.cut(line, limit - 1, "…");
  }

  public static String time(Instant time) {
    return TIME.format(time);
  }
}
