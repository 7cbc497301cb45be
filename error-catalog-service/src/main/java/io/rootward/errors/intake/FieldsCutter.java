package io.rootward.errors.intake;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Empties the {@code fields} object of a signalling record. It is most of the record and no part of
 * an occurrence, and matching its braces is less work than parsing it.
 */
final class FieldsCutter {
  private static final byte[] START = "\"fields\":{".getBytes(StandardCharsets.US_ASCII);

  private FieldsCutter() {}

  /** Gives the record itself if it has no such object, as the gateways spell it. */
  static byte[] cut(byte[] json) {
    int depth = 0;
    int inside = -1;
    for (int at = 0; at < json.length; at++) {
      byte next = json[at];
      if (next == '"') {
        if (depth == 1 && startsFields(json, at)) {
          inside = at + START.length;
        }
        at = endOfString(json, at);
      } else if (next == '{') {
        depth++;
      } else if (next == '}' && --depth == 1 && inside >= 0) {
        byte[] rest = Arrays.copyOf(json, json.length - (at - inside));
        System.arraycopy(json, at, rest, inside, json.length - at);
        return rest;
      }
    }
    return json;
  }

  private static boolean startsFields(byte[] json, int at) {
    return Arrays.equals(
        json, at, Math.min(json.length, at + START.length), START, 0, START.length);
  }

  private static int endOfString(byte[] json, int start) {
    int at = start + 1;
    while (at < json.length && json[at] != '"') {
      at += json[at] == '\\' ? 2 : 1;
    }
    return at;
  }
}
