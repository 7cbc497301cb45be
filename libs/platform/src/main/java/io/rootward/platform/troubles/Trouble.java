package io.rootward.platform.troubles;

import org.jspecify.annotations.Nullable;

/**
 * Something that keeps Rootward from doing its work, or soon will.
 *
 * @param kind a fixed name for programs, such as {@code diagnosis-paused}
 * @param message whole sentences for an operator: what is wrong, and what follows from it
 * @param domain the only domain that suffers, or null if all do
 */
public record Trouble(String kind, String message, @Nullable String domain) {
  public static Trouble of(String kind, String message) {
    return new Trouble(kind, message, null);
  }
}
