package io.rootward.platform.bodies;

import java.time.Duration;

/** Notices a sender that stalls or trickles. Only time spent waiting for the sender counts. */
final class Pace {
  static final String TOO_SLOW =
      "The body came too slowly: each 256 KiB must arrive within rootward.bodies.timeout.";

  private static final int STEP = 256 << 10;

  private final long timeoutNanos;
  private long bytes;
  private long nanos;

  Pace(Duration timeout) {
    this.timeoutNanos = timeout.toNanos();
  }

  void arrived(int more) {
    bytes += more;
    if (bytes >= STEP) {
      bytes = 0;
      nanos = 0;
    }
  }

  /** Returns whether the sender is now too slow. */
  boolean waited(long moreNanos) {
    nanos += moreNanos;
    return nanos > timeoutNanos;
  }
}
