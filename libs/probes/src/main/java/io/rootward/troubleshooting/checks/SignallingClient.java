package io.rootward.troubleshooting.checks;

import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.st2.St2Message;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.Message;
import io.rootward.protocols.wire.ReportedError;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Asks an ST2 or NSIS node one question, and passes on the errors that it answers with. */
final class SignallingClient {
  /**
   * A catalogued error raises a hypothesis, which may run the same check again. This breaks that
   * loop, and keeps a periodic check from filling the catalog.
   */
  private static final Duration REPORT_EVERY = Duration.ofMinutes(1);

  private static final long LONGEST_PAUSE_MILLIS = 50;
  private static final int READS_PER_TURN = 64;

  /** One request, and the meaning of its answer. */
  interface Question<M extends Message> {
    Protocol protocol();

    Endpoint peer();

    /** How the evidence starts. It also tells this check's errors from those of others. */
    String subject();

    Bytes request(IpAddress sender);

    Decoded<M> read(Bytes answer);

    boolean isAnsweredBy(M message);

    /** The name of the error that the message reports. */
    String errorName(M message);

    /** For an answer that reports no error. */
    Attempt judge(M message, Duration took);
  }

  private final EventLoop loop;
  private final RequestLimiter limiter;
  private final Consumer<CapturedMessage> errors;
  private final Memory<List<String>, Long> reportedAt = new Memory<>();

  SignallingClient(ProbeContext context, Consumer<CapturedMessage> errors) {
    this.loop = context.loop();
    this.limiter = context.limiter();
    this.errors = errors;
  }

  <M extends Message> Future<Attempt> ask(Question<M> question, ProbeOptions options) {
    return limiter
        .submit(
            Destination.of(question.peer(), question.protocol() + " " + question.peer().port()),
            options,
            () -> send(question, options.timeout()))
        .otherwise(failure -> Failures.judge(question.subject(), failure));
  }

  private <M extends Message> Future<Attempt> send(Question<M> question, Duration timeout) {
    // A node that ignores one question may answer another, so its silence is not shared.
    Promise<Attempt> result = loop.deadline(timeout, () -> false);
    try {
      Exchange exchange = Exchange.open(null, question.peer(), St2Message.IP_PROTOCOL);
      result.future().onComplete(done -> exchange.close());
      long start = System.nanoTime();
      exchange.send(question.request(exchange.local().address()));
      poll(exchange, raw -> weigh(question, exchange.local(), raw, start), result, 1);
    } catch (IOException | RuntimeException failure) {
      result.tryFail(failure);
    }
    return result.future();
  }

  /** The loop cannot select on a raw socket, so it looks, ever less often. */
  private void poll(
      Exchange exchange,
      Function<Bytes, Optional<Attempt>> weigh,
      Promise<Attempt> result,
      long pauseMillis) {
    try {
      for (int i = 0; i < READS_PER_TURN && !result.future().isComplete(); i++) {
        Optional<Bytes> message = exchange.poll();
        if (message.isEmpty()) {
          break;
        }
        message.flatMap(weigh).ifPresent(result::tryComplete);
      }
    } catch (IOException | RuntimeException failure) {
      result.tryFail(failure);
    }
    if (!result.future().isComplete()) {
      long next = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
      loop.sleep(Duration.ofMillis(pauseMillis))
          .onSuccess(woken -> poll(exchange, weigh, result, next));
    }
  }

  private <M extends Message> Optional<Attempt> weigh(
      Question<M> question, Endpoint local, Bytes raw, long start) {
    Decoded<M> decoded = question.read(raw);
    M message = decoded.message();
    // A raw socket also hears all else that the peer sends to this host.
    if (message == null ? local.port() == 0 : !question.isAnsweredBy(message)) {
      return Optional.empty();
    }
    if (message == null || decoded.malformed() != null) {
      String why = decoded.malformed() == null ? "" : ": " + decoded.malformed().reason();
      return Optional.of(Attempt.unknown(question.subject() + ": the answer is malformed" + why));
    }
    if (decoded.reportedErrors().isEmpty()) {
      return Optional.of(question.judge(message, EventLoop.since(start)));
    }
    ReportedError error = decoded.reportedErrors().get(0);
    if (isDue(List.of(question.subject(), error.key()))) {
      Endpoint peer = question.peer();
      errors.accept(
          new CapturedMessage(
              0,
              Instant.now(),
              question.protocol(),
              peer.address(),
              local.address(),
              peer.port() == 0 ? null : peer.port(),
              local.port() == 0 ? null : local.port(),
              raw,
              decoded));
    }
    return Optional.of(
        Attempt.faulty(
            "%s: answered %s (%s)"
                .formatted(question.subject(), question.errorName(message), error.key())));
  }

  private boolean isDue(List<String> error) {
    Long last = reportedAt.get(error);
    boolean due = last == null || EventLoop.hasPassed(REPORT_EVERY, last);
    if (due) {
      reportedAt.put(error, System.nanoTime());
    }
    return due;
  }
}
