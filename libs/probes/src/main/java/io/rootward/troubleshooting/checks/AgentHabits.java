package io.rootward.troubleshooting.checks;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What has worked with one agent: how much to ask for at once, and how long it takes. */
final class AgentHabits {
  private static final Duration LEAST_PATIENCE = Duration.ofMillis(400);
  private static final Duration FIRST_PATIENCE = Duration.ofSeconds(1);

  /** How much one kind of request may ask for. */
  static final class Size {
    /** The cause may have been loss, or software that has since been mended. */
    private static final Duration TRY_AGAIN = Duration.ofMinutes(30);

    private final int usual;
    private int limit;
    private int worked;
    private long loweredAt;

    Size(int usual) {
      this.usual = usual;
      this.limit = usual;
    }

    int get() {
      if (limit < usual && EventLoop.hasPassed(TRY_AGAIN, loweredAt)) {
        limit = usual;
      }
      return limit;
    }

    void worked(int size) {
      worked = Math.max(worked, size);
    }

    void refused(int size) {
      limit = Math.max(1, Math.min(limit, size / 2));
      worked = Math.min(worked, limit);
      loweredAt = System.nanoTime();
    }

    /** Silence may be mere loss, so it never lowers the size below one that has worked. */
    void ignored(int size, int instead) {
      if (size > worked) {
        limit = Math.min(limit, Math.max(worked, instead));
        loweredAt = System.nanoTime();
      }
    }
  }

  /** The values in one GET or GETNEXT. */
  final Size values = new Size(40);

  /** The values in the answer to one GETBULK. */
  final Size bulk = new Size(25);

  /** Whether the last request got no answer. */
  boolean silent;

  private @Nullable Duration usualTime;

  void answeredIn(Duration time) {
    usualTime =
        usualTime == null ? time : Duration.ofNanos((3 * usualTime.toNanos() + time.toNanos()) / 4);
  }

  boolean hasAnswered() {
    return usualTime != null;
  }

  /** How long to wait for an answer before taking the request for lost. */
  Duration patience() {
    return usualTime == null
        ? FIRST_PATIENCE
        : Collections.max(List.of(LEAST_PATIENCE, Duration.ofNanos(4 * usualTime.toNanos())));
  }
}
