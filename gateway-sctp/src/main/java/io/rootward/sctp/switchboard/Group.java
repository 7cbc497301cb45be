package io.rootward.sctp.switchboard;

import io.rootward.edge.listeners.Counts;
import io.rootward.edge.listeners.Listener;
import io.rootward.edge.listeners.Outcome;
import io.rootward.edge.sockets.Datagram;
import io.rootward.edge.sockets.Multicast;
import io.rootward.edge.sockets.UdpPort;
import io.rootward.protocols.rserpool.Dialect;
import io.rootward.protocols.rserpool.Protocol;
import io.rootward.protocols.rserpool.Received;
import io.rootward.protocols.rserpool.RserpoolMessage;
import io.rootward.protocols.rserpool.RserpoolReader;
import io.rootward.protocols.rserpool.RserpoolWriter;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.sctp.transport.PortPlan;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/** The multicast group on which registrars announce themselves, to clients or to each other. */
public final class Group implements Listener.Socket {
  private static final int MOST_WAITING = 256;

  private final Switchboard board;
  private final Service service;
  private final int ttl;
  private final IpAddress source;
  private final AtomicInteger waiting = new AtomicInteger();
  private final UdpPort port;

  /** Joins the group. The service's plan has the group's port. */
  public Group(
      Switchboard board,
      Service service,
      io.rootward.edge.sockets.Transport sockets,
      Multicast multicast,
      int ttl)
      throws IOException {
    this.board = board;
    this.service = service;
    this.ttl = ttl;
    PortPlan plan = service.plan();
    boolean ipv6 = multicast.groups().get(0).isIpv6();
    Stream<IpAddress> onInterface =
        multicast.on().inetAddresses().filter(a -> !a.isLinkLocalAddress()).map(IpAddress::of);
    source =
        Stream.concat(onInterface.filter(plan::covers), plan.advertised().stream())
            .filter(address -> address.isIpv6() == ipv6)
            .findFirst()
            .orElseThrow(() -> new IOException("it has no address of the group's IP version"));
    port = UdpPort.open(sockets, List.of(source), plan.port(), multicast, this::arrived);
    board.add(service.protocol(), this);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Both results are counted.
  void send(Endpoint group, Dialect dialect, RserpoolMessage message) {
    Bytes bytes = RserpoolWriter.write(dialect, message);
    port.send(source, group, ttl, bytes)
        .whenComplete(
            (sent, failure) -> {
              if (failure == null) {
                service.recordSent(Instant.now(), self(), group, bytes, dialect);
              } else {
                service.counts().lost(Outcome.SEND_FAILED, () -> group + ": " + failure);
              }
            });
  }

  @Override
  public long kernelDrops() {
    return port.kernelDrops();
  }

  @Override
  public void close() {
    port.close();
  }

  private Endpoint self() {
    return new Endpoint(source, service.plan().port());
  }

  private void arrived(Datagram datagram) {
    Counts counts = service.counts();
    counts.read();
    IpAddress from = datagram.source().address();
    if (datagram.source().equals(self())) {
      counts.count(Outcome.OWN);
    } else if (waiting.get() >= MOST_WAITING) {
      counts.lost(Outcome.QUEUE_FULL, () -> "the registrar is behind");
    } else if (service.isPeer().test(from) || service.gate().admits(from)) {
      Dialect dialect = service.dialect();
      Received received = RserpoolReader.receive(service.protocol(), dialect, datagram.payload());
      service.recordReceived(
          datagram.time(),
          datagram.source(),
          datagram.local(),
          datagram.payload(),
          dialect,
          received);
      if (service.protocol() == Protocol.ENRP) {
        waiting.incrementAndGet();
        board.later(
            (registrar, now) -> {
              waiting.decrementAndGet();
              registrar.receivedMulticast(from, received, now);
            });
      }
    }
  }
}
