package io.rootward.troubleshooting.reports;

import java.time.Duration;

/**
 * Tells when large batches of reports follow one another closely. The experts then leave the later
 * ones in Kafka for a moment. The first batch is usually enough to find the cause, and diagnosing
 * the others meanwhile would hold up both that and the sender.
 */
final class Rush {
  /** Prometheus sends 64 alerts at a time. */
  private static final int LARGE_BATCH = 32;

  private static final Duration GAP = Duration.ofMillis(60);

  /** A flow that lasts longer is read as it comes, or it would never be caught up with. */
  private static final Duration LONGEST = Duration.ofSeconds(1);

  private long firstAt;
  private long lastAt;
  private int batches;

  /** A reader may get the batch at any time between {@code sentAt} and {@code nanos}. */
  synchronized void stored(int reports, long sentAt, long nanos) {
    if (reports < LARGE_BATCH) {
      return;
    }
    if (batches == 0 || sentAt - lastAt >= GAP.toNanos()) {
      firstAt = sentAt;
      batches = 1;
    } else {
      batches = 2;
    }
    lastAt = nanos;
  }

  /** It is not on for a reader that has yet to see its beginning. */
  synchronized boolean isOn(long lastReadAt, long nanos) {
    return batches > 1
        && lastReadAt - firstAt >= 0
        && nanos - lastAt < GAP.toNanos()
        && nanos - firstAt < LONGEST.toNanos();
  }
}
