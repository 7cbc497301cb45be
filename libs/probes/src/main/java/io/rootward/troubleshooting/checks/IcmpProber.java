package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Probe;
import io.rootward.protocols.wire.IpAddress;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.net.NoRouteToHostException;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Pings. With no threshold to measure, the first reply is enough. */
final class IcmpProber implements Prober<Probe.Icmp> {
  private static final Duration SPACING = Duration.ofMillis(100);

  private record Echo(IpAddress to, long sentAt, Promise<Duration> roundTrip) {}

  private final EventLoop loop;
  private final RequestLimiter limiter;
  private final Map<Boolean, Future<EchoSocket>> sockets = new HashMap<>();

  /** Shared with the sockets' threads, which time the replies. */
  private final Map<Long, Echo> unanswered = new ConcurrentHashMap<>();

  private long nextToken = new SecureRandom().nextLong();

  IcmpProber(ProbeContext context) {
    this.loop = context.loop();
    this.limiter = context.limiter();
  }

  @Override
  public Future<Attempt> attempt(Probe.Icmp probe, ProbeOptions options) {
    String subject = "ping " + probe.host();
    return limiter
        .submit(
            Destination.ping(probe.host()),
            options,
            () ->
                loop.resolve(probe.host())
                    .compose(
                        to ->
                            socket(to.isIpv6())
                                .compose(
                                    socket ->
                                        new Ping(probe, socket, to, options.timeout()).sendNext())))
        .otherwise(failure -> Failures.judge(subject, failure));
  }

  /** Which of a run of pings are answered. It fails if the fault could be ours. */
  Future<List<Boolean>> series(IpAddress to, int count, Duration spacing, ProbeOptions options) {
    return limiter.submit(
        Destination.ping(to.toString()),
        options,
        () ->
            socket(to.isIpv6())
                .compose(socket -> series(socket, to, count, spacing, options.timeout())));
  }

  private Future<List<Boolean>> series(
      EchoSocket socket, IpAddress to, int count, Duration spacing, Duration timeout) {
    int dropsBefore = socket.drops();
    List<Future<Duration>> echoes =
        IntStream.range(0, count)
            .mapToObj(
                i -> loop.sleep(spacing.multipliedBy(i)).compose(due -> echo(socket, to, timeout)))
            .toList();
    return Future.join(echoes)
        .transform(
            all ->
                socket.drops() != dropsBefore
                    ? Future.failedFuture(new CannotCheck("this host dropped replies"))
                    : Future.succeededFuture(echoes.stream().map(Future::succeeded).toList()));
  }

  @Override
  public void close() {
    sockets.values().forEach(socket -> socket.onSuccess(EchoSocket::close));
  }

  private Future<EchoSocket> socket(boolean ipv6) {
    return sockets.compute(
        ipv6,
        (family, open) ->
            open != null && !open.failed()
                ? open
                : loop.blocking(() -> EchoSocket.open(ipv6, this::replied)));
  }

  private void replied(IpAddress from, long token) {
    Echo echo = unanswered.get(token);
    if (echo != null && echo.to().equals(from)) {
      echo.roundTrip().tryComplete(EventLoop.since(echo.sentAt()));
    }
  }

  /** One attempt's echoes, which go out one after another until its result is known. */
  private final class Ping {
    private final Promise<Attempt> result = loop.promise();
    private final List<Future<Duration>> echoes = new ArrayList<>();
    private final Probe.Icmp probe;
    private final Supplier<Future<Duration>> send;
    private final BooleanSupplier weDroppedSome;
    private int ended;

    Ping(Probe.Icmp probe, EchoSocket socket, IpAddress to, Duration timeout) {
      int dropsBefore = socket.earlierDrops();
      this.probe = probe;
      this.send = () -> Future.succeededFuture().compose(now -> echo(socket, to, timeout));
      this.weDroppedSome = () -> socket.drops() != dropsBefore;
    }

    Future<Attempt> sendNext() {
      Future<Duration> echo = send.get();
      echoes.add(echo);
      echo.onComplete(this::take);
      if (echoes.size() < probe.count()) {
        loop.unlessDone(result.future(), SPACING, this::sendNext);
      }
      return result.future();
    }

    private void take(AsyncResult<Duration> echo) {
      if (result.future().isComplete()) {
        return;
      }
      if (echo.succeeded() && probe.loss() == null && probe.latency() == null) {
        result.complete(
            Attempt.answered("ping " + probe.host() + ": answered", echo.result(), null));
      } else if (++ended == probe.count()) {
        result.complete(judge(probe, echoes, weDroppedSome.getAsBoolean()));
      }
    }
  }

  private Future<Duration> echo(EchoSocket socket, IpAddress to, Duration timeout) {
    if (socket.isClosed()) {
      throw new CannotCheck("the ICMP socket is closed");
    }
    long token = nextToken++;
    Promise<Duration> roundTrip = loop.deadline(timeout, () -> false);
    unanswered.put(token, new Echo(to, System.nanoTime(), roundTrip));
    try {
      socket.send(to, token);
    } catch (NoRouteToHostException | CannotCheck notSent) {
      roundTrip.tryFail(notSent);
    }
    return roundTrip.future().andThen(done -> unanswered.remove(token));
  }

  static Attempt judge(Probe.Icmp probe, List<Future<Duration>> echoes, boolean weDroppedSome) {
    String subject = "ping " + probe.host();
    List<Throwable> lost = echoes.stream().filter(Future::failed).map(Future::cause).toList();
    for (Throwable cause : lost) {
      if (weDroppedSome || cause instanceof CannotCheck) {
        return weDroppedSome
            ? new Attempt(Outcome.INDETERMINATE, subject + ": this host dropped replies", true)
            : Failures.unknown(subject, cause);
      }
    }
    subject += ": " + lost.size() + " of " + echoes.size() + " lost";
    if (lost.size() == echoes.size()) {
      return Failures.judge(subject, lost.get(0));
    }
    Double limit = probe.loss();
    if (limit != null && 100.0 * lost.size() / echoes.size() > limit) {
      return Attempt.faulty(subject + ", over the limit of " + Quantities.percent(limit))
          .withIf(true, Details.Hint.LOSSY);
    }
    List<Duration> times =
        echoes.stream().filter(Future::succeeded).map(Future::result).sorted().toList();
    return Attempt.answered(
        subject + ", median answer", times.get((times.size() - 1) / 2), probe.latency());
  }
}
