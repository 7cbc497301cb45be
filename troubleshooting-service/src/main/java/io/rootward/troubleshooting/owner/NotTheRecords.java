package io.rootward.troubleshooting.owner;

import org.jspecify.annotations.Nullable;

/** A failure of a round that its records did not cause. */
final class NotTheRecords extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NotTheRecords(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
