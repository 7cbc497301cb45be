package io.rootward.troubleshooting.checks;

import io.rootward.protocols.wire.IpAddress;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.impl.ContextInternal;
import io.vertx.core.impl.VertxInternal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A dedicated event loop. Vert.x's public API gives only the caller's context, which may be a
 * worker's or the one that serves HTTP.
 */
final class EventLoop {
  private static final Duration STALL = Duration.ofMillis(100);

  private final VertxInternal vertx;
  private final ContextInternal context;

  EventLoop(Vertx vertx) {
    this.vertx = (VertxInternal) vertx;
    this.context = this.vertx.createEventLoopContext();
  }

  Vertx vertx() {
    return vertx;
  }

  void execute(Runnable task) {
    context.runOnContext(ignored -> task.run());
  }

  /** A promise that any thread may complete, and whose listeners run on the loop. */
  <T> Promise<T> promise() {
    return context.promise();
  }

  <T> Future<T> blocking(Callable<T> work) {
    return context.executeBlocking(work, false);
  }

  Future<Void> sleep(Duration duration) {
    Promise<Void> woken = promise();
    context.setTimer(Math.max(1, duration.toMillis()), id -> woken.complete());
    return woken.future();
  }

  /** Runs the task after a delay, unless the future has completed by then. */
  void unlessDone(Future<?> future, Duration delay, Runnable task) {
    long timer = context.setTimer(delay.toMillis(), id -> task.run());
    future.onComplete(done -> vertx.cancelTimer(timer));
  }

  /**
   * A promise that fails when the time is up. If the timer fires late, we were the slow one and the
   * answer may be waiting unread, so the wait starts again, once.
   */
  <T> Promise<T> deadline(Duration timeout, BooleanSupplier silent) {
    Promise<T> promise = promise();
    expire(promise, timeout, silent, true);
    return promise;
  }

  private void expire(
      Promise<?> promise, Duration timeout, BooleanSupplier silent, boolean mayRepeat) {
    long start = System.nanoTime();
    long timer =
        context.setTimer(
            timeout.toMillis(),
            id -> {
              if (mayRepeat && since(start).compareTo(timeout.plus(STALL)) > 0) {
                expire(promise, timeout, silent, false);
              } else {
                promise.tryFail(new NoAnswer(timeout, silent.getAsBoolean()));
              }
            });
    promise.future().onComplete(done -> vertx.cancelTimer(timer));
  }

  /** A failed look-up is our own fault, not the element's, so it fails with {@link CannotCheck}. */
  Future<IpAddress> resolve(String host) {
    Promise<IpAddress> found = promise();
    IpAddress.parse(host)
        .ifPresentOrElse(
            found::complete,
            () ->
                vertx.resolveAddress(
                    host,
                    lookup -> {
                      if (lookup.succeeded()) {
                        found.complete(IpAddress.of(lookup.result()));
                      } else {
                        found.fail(new CannotCheck("the name " + host + " could not be resolved"));
                      }
                    }));
    return found.future();
  }

  /**
   * When a client closes a socket that is still connecting: after both waits of a {@link
   * #deadline}, in whole seconds so that few clients are needed.
   */
  static Duration connectLimit(Duration timeout) {
    return Duration.ofSeconds(2 * (timeout.toSeconds() + 1));
  }

  static Duration since(long nanoTime) {
    return Duration.ofNanos(System.nanoTime() - nanoTime);
  }

  static boolean hasPassed(Duration duration, long sinceNanoTime) {
    return since(sinceNanoTime).compareTo(duration) >= 0;
  }

  /** Succeeds once all have ended, or a grace after one has given a result that would do alone. */
  <T> Future<Void> allOrSoonAfter(
      List<Future<T>> futures, Predicate<T> enough, Supplier<Duration> grace) {
    Promise<Void> done = promise();
    Future.join(futures).onComplete(all -> done.tryComplete());
    for (Future<T> future : futures) {
      future.onSuccess(
          result -> {
            if (enough.test(result) && !done.future().isComplete()) {
              sleep(grace.get()).onSuccess(due -> done.tryComplete());
            }
          });
    }
    return done.future();
  }
}
