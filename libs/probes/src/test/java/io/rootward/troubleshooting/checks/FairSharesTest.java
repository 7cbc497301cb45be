package io.rootward.troubleshooting.checks;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Who gets to send while thousands of requests go unanswered. */
class FairSharesTest {
  private static final Duration FOREVER = Duration.ofHours(1);
  private static final Duration A_MOMENT = Duration.ofMillis(1);
  private static final Turn STORM = new Turn("storm", Urgency.QUESTION);
  private static final Turn POLL = new Turn("storm", Urgency.ROUTINE);
  private static final Turn OTHER = new Turn("other", Urgency.QUESTION);

  private record Sent(Turn turn, long atNanos, Promise<Void> answer) {}

  @AutoClose private final Bench bench = new Bench();
  private final EventLoop loop = new EventLoop(bench.vertx);
  private final List<Sent> sent = new ArrayList<>();
  private RequestLimiter limiter;

  private void ask(int count, Turn turn, IntFunction<Destination> to) {
    onLoop(
        () -> {
          for (int i = 0; i < count; i++) {
            limiter.submit(to.apply(i), new ProbeOptions(FOREVER, turn), () -> send(turn));
          }
        });
  }

  private void ask(int count, Turn turn) {
    ask(count, turn, i -> Destination.ping(turn + " " + i));
  }

  private Future<Void> send(Turn turn) {
    Promise<Void> answer = loop.promise();
    sent.add(new Sent(turn, System.nanoTime(), answer));
    return answer.future();
  }

  /** Returns after so many turns of the loop that all that can begin at once has begun. */
  private void onLoop(Runnable work) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    loop.execute(
        () -> {
          work.run();
          spin(5000, done);
        });
    done.orTimeout(60, TimeUnit.SECONDS).join();
  }

  private void spin(int turns, CompletableFuture<Void> done) {
    if (turns == 0) {
      done.complete(null);
    } else {
      loop.execute(() -> spin(turns - 1, done));
    }
  }

  private long count(Turn turn) {
    long[] count = new long[1];
    onLoop(() -> count[0] = sent.stream().filter(one -> one.turn().equals(turn)).count());
    return count[0];
  }

  private void await(Turn turn, int count) {
    for (long start = System.nanoTime(); count(turn) < count; ) {
      assertThat(EventLoop.since(start)).isLessThan(Duration.ofMinutes(1));
    }
  }

  @Test
  void sendsOnWhileNothingAnswersButNoFasterThanTheSlotsAllow() {
    Duration hold = Duration.ofMillis(20);
    limiter = new RequestLimiter(loop, 16, 10, 1000, hold);
    ask(100, STORM);
    await(STORM, 100);

    for (int i = 10; i < 100; i++) {
      assertThat(sent.get(i).atNanos() - sent.get(0).atNanos())
          .isGreaterThan(hold.toNanos() * (i / 10) / 2);
    }
    assertThat(limiter.waiting()).isZero();
  }

  @Test
  void keepsSlotsForAnotherDomain() {
    limiter = new RequestLimiter(loop, 16, 90, 10_000, FOREVER);
    ask(1000, STORM);
    ask(5, OTHER);

    assertThat(count(STORM)).isEqualTo(80);
    assertThat(count(OTHER)).isEqualTo(5);
    assertThat(limiter.waiting()).isEqualTo(920);
  }

  @Test
  void boundsWhatIsUnansweredAndKeepsRoomInThatForQuestionsAndOtherDomains() {
    limiter = new RequestLimiter(loop, 16, 1000, 90, A_MOMENT);
    ask(500, POLL);
    assertThat(count(POLL)).isEqualTo(45);
    ask(500, STORM);
    assertThat(count(STORM)).isEqualTo(35);
    ask(500, OTHER);
    assertThat(count(OTHER)).isEqualTo(9);
  }

  @Test
  void boundsWhatGoesToOneDeviceOverAllItsPortsAndSkipsNothing() {
    limiter = new RequestLimiter(loop, 2, 1000, 10_000, FOREVER);
    ask(40, STORM, port -> Destination.tcp("host", port / 4));
    ask(1, OTHER);
    assertThat(count(STORM)).isEqualTo(8);
    assertThat(count(OTHER)).isEqualTo(1);

    for (int i = 0; i < 41; i++) {
      int next = i;
      onLoop(() -> sent.get(next).answer().complete());
    }
    assertThat(count(STORM)).isEqualTo(40);
  }

  @Test
  void countsASilentConnectionUntilItsSocketIsClosed() {
    limiter = new RequestLimiter(loop, 16, 1000, 1, A_MOMENT);
    ask(2, STORM, i -> Destination.tcp("host" + i, 80));
    onLoop(() -> sent.get(0).answer().fail(new NoAnswer(FOREVER, true)));

    assertThat(count(STORM)).isEqualTo(1);
  }

  @Test
  void takesDomainsInTurnAndQuestionsBeforePollsWithoutStarvingThose() {
    FairQueue<String> queue = new FairQueue<>();
    for (int i = 0; i < 9; i++) {
      queue.add(POLL, "p" + i);
      queue.add(STORM, "q" + i);
    }
    queue.add(new Turn("storm", Urgency.URGENT), "u");
    queue.add(new Turn("other", Urgency.ROUTINE), "o");

    assertThat(Stream.generate(() -> queue.take(turn -> true)).limit(13))
        .containsExactly(
            "u", "o", "q0", "q1", "q2", "q3", "q4", "q5", "p0", "q6", "q7", "q8", "p1");
  }
}
