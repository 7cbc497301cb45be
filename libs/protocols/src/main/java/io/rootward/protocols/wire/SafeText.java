package io.rootward.protocols.wire;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;

/**
 * Makes text from the wire safe for a terminal, a log or a database. Control and formatting
 * characters, and bytes that are not UTF-8, become the escapes of RFC 5137 5.1. The two joiners
 * stay beside a character that is not ASCII, since Persian and joined emoji need them. Within ASCII
 * they would only make two names look alike.
 */
public final class SafeText {
  private SafeText() {}

  public static String of(Bytes bytes) {
    if (isPrintableAscii(bytes)) {
      return new String(bytes.toArray(), StandardCharsets.US_ASCII);
    }
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes.toArray());
    CharBuffer out = CharBuffer.allocate(bytes.length());
    StringBuilder text = new StringBuilder();
    while (in.hasRemaining()) {
      CoderResult result = decoder.decode(in, out.clear(), true);
      text.append(of(out.flip().toString()));
      for (int i = 0; result.isError() && i < result.length(); i++) {
        text.append(escape(in.get() & 0xff));
      }
    }
    return text.toString();
  }

  public static String of(String text) {
    if (isPrintableAscii(text) || text.codePoints().noneMatch(SafeText::isUnsafe)) {
      return text;
    }
    return replaceUnsafe(text, SafeText::escape);
  }

  /** A label with its line breaks and invisible characters turned into single spaces. */
  public static String oneLine(String text) {
    if (isPrintableAscii(text) && !text.contains("  ")) {
      return text.strip();
    }
    return replaceUnsafe(text, unsafe -> " ").replaceAll("\\p{Z}+", " ").strip();
  }

  /** At most so many chars, then the mark if more were cut off. No character is cut in half. */
  public static String cut(String text, int most, String mark) {
    if (text.length() <= most) {
      return text;
    }
    boolean splitsPair = most > 0 && Character.isHighSurrogate(text.charAt(most - 1));
    return text.substring(0, splitsPair ? most - 1 : most) + mark;
  }

  private static String replaceUnsafe(String text, IntFunction<String> replacement) {
    int[] all = text.codePoints().toArray();
    StringBuilder safe = new StringBuilder();
    for (int i = 0; i < all.length; i++) {
      boolean joins = isJoiner(all[i]) && (canBeJoined(all, i - 1) || canBeJoined(all, i + 1));
      safe.append(
          isUnsafe(all[i]) && !joins ? replacement.apply(all[i]) : Character.toString(all[i]));
    }
    return safe.toString();
  }

  private static boolean isJoiner(int codePoint) {
    return codePoint == 0x200c || codePoint == 0x200d;
  }

  private static boolean canBeJoined(int[] text, int at) {
    return at >= 0
        && at < text.length
        && text[at] > '~'
        && !isUnsafe(text[at])
        && !Character.isSpaceChar(text[at]);
  }

  private static boolean isPrintableAscii(Bytes bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      if (bytes.at(i) < ' ' || bytes.at(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnsafe(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  private static String escape(int codePoint) {
    return "\\" + String.format("u'%04X'", codePoint);
  }
}
