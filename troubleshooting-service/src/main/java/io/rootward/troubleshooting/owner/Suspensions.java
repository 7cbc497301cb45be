package io.rootward.troubleshooting.owner;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The domains whose experts keep failing by themselves. Each rests for a while, so that the other
 * domains of its partition can go on. This outlives a partition, which is dropped at every failure.
 */
@Singleton
final class Suspensions {
  static final Duration REST = Duration.ofMinutes(1);

  private static final int STRIKES = 3;

  /** It is still named for a moment after its rest, until the next try has failed or not. */
  private static final Duration NEXT_TRY = Duration.ofSeconds(5);

  private record Failures(int count, Instant last) {}

  private final Map<String, Failures> failures = new ConcurrentHashMap<>();
  private final Map<String, RetryPolicy> replays = new ConcurrentHashMap<>();

  void failed(String domain, Instant now) {
    failures.merge(
        domain,
        new Failures(1, now),
        (old, first) ->
            now.isBefore(old.last().plus(REST).plus(NEXT_TRY))
                ? new Failures(old.count() + 1, now)
                : first);
  }

  void suspend(String domain, Instant now) {
    failures.put(domain, new Failures(STRIKES, now));
  }

  boolean has(String domain, Instant now) {
    Failures its = failures.get(domain);
    return its != null && its.count() >= STRIKES && now.isBefore(its.last().plus(REST));
  }

  List<String> named(Instant now) {
    return failures.keySet().stream().filter(domain -> has(domain, now.minus(NEXT_TRY))).toList();
  }

  /** How the domain's held records are retried. */
  RetryPolicy replayOf(String domain) {
    return replays.computeIfAbsent(domain, unused -> new RetryPolicy());
  }
}
