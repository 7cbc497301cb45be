package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Fault;
import io.rootward.inventory.Probe;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.net.NetClient;
import io.vertx.core.net.NetClientOptions;
import io.vertx.core.net.NetSocket;
import io.vertx.core.net.SocketAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** Connects, and reads the server's greeting if one is expected. It never sends anything. */
final class TcpProber implements Prober<Probe.Tcp> {
  private static final int MAX_GREETING = 16 << 10;

  private final EventLoop loop;
  private final RequestLimiter limiter;

  /** By time-out: only a client's own time-out frees a socket that is connecting. */
  private final Map<Duration, NetClient> clients = new HashMap<>();

  TcpProber(ProbeContext context) {
    this.loop = context.loop();
    this.limiter = context.limiter();
  }

  @Override
  public Future<Attempt> attempt(Probe.Tcp probe, ProbeOptions options) {
    String subject = "TCP " + Quantities.hostAndPort(probe.host(), probe.port());
    return limiter
        .submit(
            Destination.tcp(probe.host(), probe.port()),
            options,
            () ->
                loop.resolve(probe.host())
                    .compose(to -> connect(probe, to, subject, options.timeout())))
        .otherwise(failure -> Failures.judge(subject, failure));
  }

  @Override
  public void close() {
    clients.values().forEach(NetClient::close);
  }

  private Future<Attempt> connect(Probe.Tcp probe, IpAddress to, String subject, Duration timeout) {
    NetClient client =
        clients.computeIfAbsent(
            EventLoop.connectLimit(timeout),
            limit ->
                loop.vertx()
                    .createNetClient(
                        new NetClientOptions().setConnectTimeout((int) limit.toMillis())));
    Future<NetSocket> connecting =
        client.connect(
            SocketAddress.inetSocketAddress(new Endpoint(to, probe.port()).toSocketAddress()));
    long start = System.nanoTime();
    Promise<Attempt> result = loop.deadline(timeout, () -> !connecting.isComplete());
    String greeting = probe.body();
    connecting
        .onFailure(result::tryFail)
        .onSuccess(
            socket -> {
              socket.exceptionHandler(result::tryFail);
              result.future().onComplete(done -> socket.close());
              if (greeting == null) {
                result.tryComplete(
                    Attempt.answered(
                        subject + ": connected", EventLoop.since(start), probe.latency()));
                return;
              }
              Attempt without = Attempt.faulty(subject + ": did not send " + Fault.quote(greeting));
              Buffer received = Buffer.buffer();
              socket.closeHandler(closed -> result.tryComplete(without));
              socket.handler(
                  chunk -> {
                    if (received.appendBuffer(chunk).toString().contains(greeting)) {
                      result.tryComplete(
                          Attempt.answered(
                              subject + ": sent " + Fault.quote(greeting),
                              EventLoop.since(start),
                              probe.latency()));
                    } else if (received.length() > MAX_GREETING) {
                      result.tryComplete(without);
                    }
                  });
            });
    return result.future();
  }
}
