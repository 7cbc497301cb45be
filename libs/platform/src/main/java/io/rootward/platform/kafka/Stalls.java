package io.rootward.platform.kafka;

import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;

/** For how long records have waited in a partition whose consumer has not moved. */
final class Stalls {
  private record Stall(long offset, long sinceNanos) {}

  private Map<Integer, Stall> stalls = Map.of();
  private volatile Duration longest = Duration.ZERO;

  /** {@code waiting} has the consumer's offset in each partition that holds more records. */
  void note(Map<Integer, Long> waiting, long nowNanos) {
    Map<Integer, Stall> next = new HashMap<>();
    waiting.forEach(
        (partition, offset) -> {
          Stall known = stalls.get(partition);
          next.put(
              partition,
              known != null && known.offset() == offset ? known : new Stall(offset, nowNanos));
        });
    stalls = next;
    longest =
        next.values().stream()
            .map(stall -> Duration.ofNanos(nowNanos - stall.sinceNanos()))
            .max(Comparator.naturalOrder())
            .orElse(Duration.ZERO);
  }

  Duration longest() {
    return longest;
  }
}
