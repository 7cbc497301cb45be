package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.events.Finding;
import io.rootward.inventory.Check;
import io.rootward.troubleshooting.checks.CheckResult;
import io.rootward.troubleshooting.checks.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One check of one element: its attempt under way, who waits for it, and what it last showed. */
final class CheckState {
  /** What is healthy nearly always answers within this time. */
  static final Duration SLOW = Duration.ofMillis(300);

  /** After a longer pause, an earlier time-out no longer counts towards the check's retries. */
  private static final Duration SILENCE_LASTS = Duration.ofSeconds(15);

  /** The last attempt is overdue after its time-out divided by this. */
  private static final int OVERDUE_DIVISOR = 4;

  /**
   * Someone who waits for a reading.
   *
   * @param then absent if the reading is only fetched ahead, for whoever may ask next
   */
  record Waiter(Freshness freshness, @Nullable Consumer<Reading> then) {
    /** Only a survey takes a reading early, and it stores none. */
    boolean costsRows(Reading reading) {
      return !reading.passed() && !freshness.early();
    }
  }

  final Subject subject;
  final String key;
  final Check check;
  final List<Waiter> waiters = new ArrayList<>(1);

  /** Of the attempt under way, or 0. */
  long token;

  Instant attemptAt = Instant.MIN;

  /** Whether the last attempt began with no diagnosis waiting for it. */
  boolean routine;

  /** Whether the attempt under way has taken unusually long. */
  boolean slow;

  @Nullable Reading last;

  /** When the first of the attempts that have timed out in a row began. */
  @Nullable Instant silentSince;

  Instant passedAt = Instant.MIN;

  /** When it passed for the first time after not passing. */
  Instant recoveredAt = Instant.MIN;

  /** The same, after it had answered that it was down. */
  Instant mendedAt = Instant.MIN;

  @Nullable Instant shutSince;

  /** When its device started, by the last reading that said. */
  @Nullable Instant upSince;

  private int silences;
  private boolean justGoneSilent;
  private Duration usualTime = Duration.ZERO;

  CheckState(Subject subject, Check check) {
    this.subject = subject;
    this.key = subject.key();
    this.check = check;
  }

  boolean isRunning() {
    return token != 0;
  }

  /**
   * What to run as one attempt. Retries after a time-out are made here and not by the runner, so
   * that each attempt can serve everyone, and a target that is known to be silent needs only one.
   */
  Check oneAttempt() {
    return retriesHere()
        ? new Check(check.probe(), check.timeout(), 0, null, check.retryOn())
        : check;
  }

  void begin(long newToken, Instant now) {
    if (last != null && last.endedAt().plus(SILENCE_LASTS).isBefore(now)) {
      forgetSilence();
    }
    token = newToken;
    attemptAt = now;
    slow = false;
  }

  void end(CheckResult result, Instant now) {
    Reading reading = new Reading(numbered(result), attemptAt, now);
    if (reading.silent()) {
      silences += retriesHere() ? 1 : check.retries() + 1;
      silentSince = silentSince == null ? attemptAt : silentSince;
    } else {
      silences = 0;
      silentSince = null;
      shutSince = !reading.found(Finding.PORT_SHUT) ? null : shutSince == null ? now : shutSince;
    }
    if (reading.passed()) {
      recoveredAt = last != null && !last.passed() ? attemptAt : recoveredAt;
      boolean wasDown =
          last != null && !last.silent() && last.result().outcome() == Outcome.CONFIRMED;
      boolean wasShut = last != null && last.found(Finding.PORT_SHUT) && shutSince == null;
      mendedAt = wasDown || wasShut ? attemptAt : mendedAt;
      passedAt = attemptAt;
      usualTime = Duration.between(attemptAt, now);
    }
    justGoneSilent = reading.silent() && (last == null || !last.silent());
    last = reading;
    token = 0;
    slow = false;
  }

  /** The time-outs so far say nothing about the element. */
  void forgetSilence() {
    silences = 0;
    silentSince = null;
  }

  /** The last reading, unless it is a time-out that still has a retry to come. */
  @Nullable Reading conclusive() {
    return last != null && (!last.silent() || silences > check.retries()) ? last : null;
  }

  /** When an attempt that follows all the time-outs that the check allows counts as overdue. */
  @Nullable Instant overdueAt() {
    return isRunning() && silences >= Math.max(1, check.retries())
        ? attemptAt.plusNanos(check.timeout().toNanos() / OVERDUE_DIVISOR)
        : null;
  }

  /** When a check that has been answering is taking so long that it may be failing. */
  @Nullable Instant slowAt() {
    Duration unusual = usualTime.plus(usualTime);
    return isRunning() && !slow && silences == 0
        ? attemptAt.plus(unusual.compareTo(SLOW) > 0 ? unusual : SLOW)
        : null;
  }

  /** Whether it is silent, nobody is asking it, and its last reading is too old. */
  boolean needsAnotherAttempt(Freshness wanted) {
    return silentSince != null
        && !isRunning()
        && waiters.isEmpty()
        && last != null
        && !wanted.accepts(last, check.timeout());
  }

  /** Whether its last attempt timed out, and the one before did not. */
  boolean hasJustGoneSilent() {
    return justGoneSilent;
  }

  /** Whether the attempt under way only looks again at what was silent the last time. */
  boolean isWatchingSilence() {
    return routine && last != null && last.silent();
  }

  /** When the routine check that is waited for fell due, unless it has had an attempt since. */
  @Nullable Instant dueAt() {
    Instant earliest = null;
    for (Waiter waiter : waiters) {
      if (waiter.freshness().since().isAfter(attemptAt)) {
        earliest = Deadlines.earliest(earliest, waiter.freshness().dueAt());
      }
    }
    return earliest;
  }

  /** Whether it has stopped answering, or may be about to. */
  boolean isSuspect() {
    return slow || silences > 0;
  }

  private boolean retriesHere() {
    return check.retryOn() == Check.RetryOn.TIMEOUT;
  }

  private CheckResult numbered(CheckResult result) {
    int attempt = Math.min(silences, check.retries()) + 1;
    return attempt == 1 || !retriesHere()
        ? result
        : new CheckResult(
            result.outcome(),
            result.evidence() + " (attempt " + attempt + ")",
            result.finding(),
            result.silent(),
            result.details());
  }
}
