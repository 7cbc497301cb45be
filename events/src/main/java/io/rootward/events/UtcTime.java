package io.rootward.events;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** {@link Instant}'s own text form, without the cost of a general formatter. */
public final class UtcTime {
  private static final String FORM = "0000-00-00T00:00:00.000000000";
  private static final int POINT = FORM.indexOf('.');
  private static final long YEAR_10000 = 253_402_300_800L;

  private UtcTime() {}

  /** The same as {@link Instant#toString}. */
  public static String format(Instant time) {
    if (time.getEpochSecond() < 0 || time.getEpochSecond() >= YEAR_10000) {
      return time.toString();
    }
    LocalDateTime utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
    byte[] text = (FORM + "Z").getBytes(StandardCharsets.ISO_8859_1);
    put(text, 3, utc.getYear());
    put(text, 6, utc.getMonthValue());
    put(text, 9, utc.getDayOfMonth());
    put(text, 12, utc.getHour());
    put(text, 15, utc.getMinute());
    put(text, 18, utc.getSecond());
    int nanos = time.getNano();
    put(text, POINT + 9, nanos);
    int end = POINT + (nanos == 0 ? 0 : nanos % 1_000_000 == 0 ? 4 : nanos % 1000 == 0 ? 7 : 10);
    text[end] = 'Z';
    return new String(text, 0, end + 1, StandardCharsets.ISO_8859_1);
  }

  /** Gives nothing for any other form of a time, such as one with an offset or a leap second. */
  static @Nullable Instant parse(String text) {
    int end = text.length() - 1;
    if (end < POINT || end == POINT + 1 || end > FORM.length() || text.charAt(end) != 'Z') {
      return null;
    }
    for (int i = 0; i < end; i++) {
      char c = text.charAt(i);
      if (FORM.charAt(i) == '0' ? c < '0' || c > '9' : c != FORM.charAt(i)) {
        return null;
      }
    }
    try {
      return LocalDateTime.of(
              number(text, 0, 4),
              number(text, 5, 2),
              number(text, 8, 2),
              number(text, 11, 2),
              number(text, 14, 2),
              number(text, 17, 2),
              number(text, POINT + 1, 9))
          .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  private static void put(byte[] text, int last, int value) {
    for (int at = last, left = value; left > 0; at--, left /= 10) {
      text[at] = (byte) ('0' + left % 10);
    }
  }

  /** Digits that the text leaves out are zeros. */
  private static int number(String text, int from, int digits) {
    int value = 0;
    for (int i = from; i < from + digits; i++) {
      value = 10 * value + (i < text.length() - 1 ? text.charAt(i) - '0' : 0);
    }
    return value;
  }
}
