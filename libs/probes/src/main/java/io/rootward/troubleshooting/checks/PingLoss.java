package io.rootward.troubleshooting.checks;

import io.rootward.protocols.wire.IpAddress;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Watches for loss on the way to each router. That alone blames nothing, since routers limit their
 * pings. But the pings give a quiet link the traffic by which its counters can show loss.
 */
final class PingLoss {
  private static final int FEW = 10;
  private static final int MANY = 50;

  /** Rerouting loses pings in one run; a lossy link loses them here and there. */
  private static final int SCATTERED_RUNS = 3;

  private static final Duration AT_MOST_EVERY = Duration.ofSeconds(7);

  /** Counters are read with each check. The pings must not fall between two ends' readings. */
  private static final Duration AFTER_THE_COUNTERS = Duration.ofMillis(2500);

  private static final Duration SPACING = Duration.ofMillis(20);
  private static final Duration TIMEOUT = Duration.ofSeconds(1);
  private static final Duration REMEMBER = Duration.ofSeconds(35);

  private final Memory<IpAddress, Long> measuredAt = new Memory<>();
  private final Memory<IpAddress, Long> lossyAt = new Memory<>();
  private final Set<IpAddress> suspected = new HashSet<>();

  boolean isSeenTowards(IpAddress router) {
    Long at = lossyAt.get(router);
    return suspected.contains(router) || (at != null && !EventLoop.hasPassed(REMEMBER, at));
  }

  /** Sends a few pings in the background, and many if some of those are lost. */
  void measure(IpAddress router, EventLoop loop, IcmpProber icmp, Turn turn) {
    Long last = measuredAt.get(router);
    if (last != null && !EventLoop.hasPassed(AT_MOST_EVERY, last)) {
      return;
    }
    measuredAt.put(router, System.nanoTime());
    ProbeOptions options = new ProbeOptions(TIMEOUT, turn.routine());
    loop.sleep(AFTER_THE_COUNTERS)
        .compose(due -> icmp.series(router, FEW, SPACING, options))
        .compose(
            few -> {
              if (!few.contains(false) || !few.contains(true)) {
                return Future.succeededFuture(List.<Boolean>of());
              }
              suspected.add(router);
              return icmp.series(router, MANY, SPACING, options);
            })
        .onComplete(
            many -> {
              suspected.remove(router);
              if (many.succeeded() && runsOfLoss(many.result()) >= SCATTERED_RUNS) {
                lossyAt.put(router, System.nanoTime());
              }
            });
  }

  private static long runsOfLoss(List<Boolean> answered) {
    return IntStream.range(0, answered.size())
        .filter(i -> !answered.get(i) && (i == 0 || answered.get(i - 1)))
        .count();
  }
}
