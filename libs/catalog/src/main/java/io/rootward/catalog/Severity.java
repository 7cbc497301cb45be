package io.rootward.catalog;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How much an error matters, from most to least. The levels are those of ITU-T X.733, and info. */
public enum Severity {
  CRITICAL,
  MAJOR,
  MINOR,
  WARNING,
  INDETERMINATE,
  INFO;

  private final String word = name().toLowerCase(Locale.ROOT);

  public static Optional<Severity> parse(String spelling) {
    return Arrays.stream(values()).filter(s -> s.toString().equals(spelling)).findFirst();
  }

  @JsonValue
  @Override
  public String toString() {
    return word;
  }
}
