package io.rootward.protocols.hex;

import io.rootward.protocols.wire.SafeText;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the digits of one line, whatever stands between them, and drops a dump's text column. */
final class HexDigits {
  /** Bytes may be set apart by white space, punctuation, quotes and brackets. */
  private static final Pattern WORD = Pattern.compile("[^\\s:,;.\\-_\"'`(){}\\[\\]+\\\\]++");

  private static final Pattern DIGITS = Pattern.compile("(0[xX]|x)?+([0-9a-fA-F]++)");
  private static final Pattern RUN_OF_PREFIXED = Pattern.compile("(?<=[0-9a-fA-F]{2})(?=0[xX])");
  private static final Pattern MORE_BYTES = Pattern.compile(" \\p{XDigit}[\\p{XDigit}\\s]*+");

  /** Tools differ in what they print for a space or an unprintable byte. */
  private static final Pattern NOT_SPELLED = Pattern.compile("[^!-~]|\\.");

  private static final int MAX_BYTES_BESIDE_TEXT = 128;
  private static final int MAX_QUOTED_CHARS = 24;

  private HexDigits() {}

  /** The line's digits. Only a line that is one unbroken run may have an odd number. */
  static String of(String line, int number) {
    StringBuilder digits = new StringBuilder();
    String spaced = RUN_OF_PREFIXED.matcher(line).replaceAll(" ");
    Matcher words = WORD.matcher(spaced);
    while (words.find()) {
      Matcher word = DIGITS.matcher(words.group());
      if (!word.matches()) {
        throw new HexException(number, quoted(words.group()) + " is not hex");
      }
      String run = word.group(2);
      if (run.length() == 1 && word.group(1) != null) {
        run = "0" + run;
      } else if (run.length() % 2 != 0 && !words.group().equals(spaced.strip())) {
        throw new HexException(number, quoted(words.group()) + " has an odd number of digits");
      }
      digits.append(run);
      if (isTextColumn(spaced, words.end(), digits)) {
        break;
      }
    }
    return digits.toString();
  }

  /** Text may look like hex, so it is recognized by spelling the bytes that stand before it. */
  private static boolean isTextColumn(String line, int from, StringBuilder digits) {
    if (digits.length() > 2 * MAX_BYTES_BESIDE_TEXT
        || digits.length() % 2 != 0
        || line.length() - from > 4 * MAX_BYTES_BESIDE_TEXT) {
      return false;
    }
    String rest = line.substring(from);
    // After a single space, what could be more bytes is taken as more bytes.
    if (rest.isEmpty()
        || !Character.isWhitespace(rest.charAt(0))
        || MORE_BYTES.matcher(rest).matches()) {
      return false;
    }
    String text = NOT_SPELLED.matcher(rest).replaceAll("");
    byte[] bytes = HexFormat.of().parseHex(digits);
    // Some routers drop a byte's top bit before they print it.
    return Stream.of(spelled(bytes, 0xff), spelled(bytes, 0x7f))
        .anyMatch(s -> text.equals(s) || text.equals("|" + s + "|") || text.equals(">" + s + "<"));
  }

  private static String spelled(byte[] bytes, int mask) {
    StringBuilder text = new StringBuilder();
    for (byte b : bytes) {
      text.append((char) (b & mask));
    }
    return NOT_SPELLED.matcher(text).replaceAll("");
  }

  private static String quoted(String word) {
    return "'" + SafeText.of(SafeText.cut(word, MAX_QUOTED_CHARS, "...")) + "'";
  }
}
