package io.rootward.inventory;

import io.rootward.protocols.wire.SafeText;

/**
 * One thing that is wrong with an inventory, or with a file to make one from.
 *
 * @param line counts from 1; 0 when the fault has no line
 * @param field a path such as {@code elements[2].checks.lowH}; empty for the file as a whole
 */
public record Fault(int line, String field, String message) {
  private static final int MAX_QUOTED = 80;

  public Fault {
    field = SafeText.of(field);
    message = SafeText.of(message);
  }

  /** A user's text, cut short and in quotes, for use in a message. */
  public static String quote(String text) {
    return "'" + SafeText.cut(text, MAX_QUOTED, "...") + "'";
  }

  @Override
  public String toString() {
    return (line > 0 ? "line " + line + ": " : "")
        + (field.isEmpty() ? "" : field + ": ")
        + message;
  }
}
