package io.rootward.troubleshooting.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class RequestLimiterTest {
  private static final Duration BRIEF = Duration.ofMillis(20);
  private static final Duration FOREVER = Duration.ofHours(1);
  private static final ProbeOptions ORDINARY = new ProbeOptions(BRIEF, false);

  @AutoClose private final Bench bench = new Bench();
  private final EventLoop loop = new EventLoop(bench.vertx);
  private final RequestLimiter limiter = new RequestLimiter(loop, 2, 5, 1000, FOREVER);
  private int started;
  private int running;
  private int most;

  private List<Future<Void>> storm(int size, Function<Integer, Future<Void>> request) {
    CompletableFuture<List<Future<Void>>> all = new CompletableFuture<>();
    loop.execute(
        () -> {
          List<Future<Void>> results = IntStream.range(0, size).boxed().map(request).toList();
          Future.join(results).onComplete(done -> all.complete(results));
        });
    return all.orTimeout(60, TimeUnit.SECONDS).join();
  }

  private static Destination to(String host) {
    return Destination.ping(host);
  }

  private Future<Void> slowly() {
    most = Math.max(most, ++running);
    return loop.sleep(BRIEF).andThen(done -> running--);
  }

  private Future<Void> silence() {
    started++;
    return loop.<Void>deadline(BRIEF, () -> true).future();
  }

  @Test
  void limitsAllTargetsTogether() {
    assertThat(storm(60, i -> limiter.submit(to("t" + i % 10), ORDINARY, this::slowly)))
        .allMatch(Future::succeeded);
    assertThat(most).isBetween(1, 5);
  }

  @Test
  void drainsALongQueueOfImmediateFailures() {
    assertThat(
            storm(
                10_000,
                i -> limiter.submit(to("t"), ORDINARY, () -> Future.failedFuture("at once"))))
        .allMatch(Future::failed);
  }

  @Test
  void letsOneSilenceAnswerAllWhoWereWaiting() {
    assertThat(storm(1000, i -> limiter.submit(to("t"), ORDINARY, this::silence)))
        .allMatch(result -> result.cause() instanceof NoAnswer);
    assertThat(started).isLessThanOrEqualTo(2);
  }

  @Test
  void doesNotShareASilenceWithThoseWhoWouldWaitLonger() {
    assertThat(
            storm(
                6,
                i ->
                    i == 0
                        ? limiter.submit(to("t"), ORDINARY, this::silence)
                        : limiter.submit(
                            to("t"), new ProbeOptions(Duration.ofSeconds(1), false), this::slowly)))
        .filteredOn(Future::failed)
        .hasSize(1);
  }

  @Test
  void letsUrgentRequestsGoFirstWhateverTheirTarget() {
    List<Integer> order = new ArrayList<>();
    storm(
        100,
        i ->
            limiter.submit(
                to(i == 99 ? "t0" : "t" + i),
                new ProbeOptions(BRIEF, i >= 98),
                () -> {
                  order.add(i);
                  return Future.succeededFuture();
                }));
    assertThat(order).hasSize(100).startsWith(98, 99);
  }
}
