package io.rootward.troubleshooting.expert;

import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How recent a reading must be for whoever asks.
 *
 * @param since any attempt from this time on will do
 * @param reusesFailures whether a failure that is under way, or that was slow and has just ended,
 *     will do too. A pass is never used again, since it could clear a later fault
 * @param early whether silence may be taken for granted once the last attempt is overdue
 * @param dueAt when a routine check fell due. Absent if a diagnosis is waiting for it
 */
record Freshness(Instant since, boolean reusesFailures, boolean early, @Nullable Instant dueAt) {
  static Freshness from(Instant since) {
    return new Freshness(since, false, false, null);
  }

  static Freshness reusingFailures(Instant since) {
    return new Freshness(since, true, false, null);
  }

  Freshness orOverdue() {
    return new Freshness(since, reusesFailures, true, dueAt);
  }

  Freshness asRoutine(@Nullable Instant due) {
    return new Freshness(since, reusesFailures, early, due);
  }

  boolean accepts(Reading reading, Duration timeout) {
    if (!reading.probedAt().isBefore(since)) {
      return true;
    }
    if (!reusesFailures || reading.passed()) {
      return false;
    }
    boolean slow = !reading.probedAt().plus(CheckState.SLOW).isAfter(reading.endedAt());
    Instant justEnded = reading.probedAt().plus(timeout).plus(CheckState.SLOW.multipliedBy(3));
    return !reading.endedAt().isBefore(since) || (slow && !justEnded.isBefore(since));
  }
}
