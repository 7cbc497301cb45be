package io.rootward.sctp.switchboard;

import java.time.Duration;
import java.time.Instant;

/**
 * The time of the input that the registrar is handling. The clock is read once for each, since on
 * some hosts that is a system call. Only the registrar's thread may use this.
 */
final class InputClock {
  private final Instant startedAt = Instant.now();
  private final long startedAtNanos = System.nanoTime();
  private Instant now = startedAt;
  private Duration toWall = Duration.ZERO;

  /**
   * Begins an input. Timers go by the time that has passed, so setting the clock expires nobody.
   */
  Instant next() {
    now = startedAt.plusNanos(System.nanoTime() - startedAtNanos);
    return now;
  }

  /** The input's time by the host's clock, for the records of its messages. */
  Instant wall() {
    return now.plus(toWall);
  }

  /** Follows a change to the host's clock. */
  void synchronize() {
    toWall = Duration.between(next(), Instant.now());
  }
}
