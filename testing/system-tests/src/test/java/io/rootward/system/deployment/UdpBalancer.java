package io.rootward.system.deployment;

import io.rootward.protocols.wire.Endpoint;
import io.rootward.system.harness.Pod;
import io.rootward.system.harness.UdpPeer;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/**
 * Stands for the load balancer between one GDT agent and the gateways. It stays with one while that
 * is ready.
 */
final class UdpBalancer implements AutoCloseable {
  private static final int GDT = 7347;

  private final UdpPeer socket = new UdpPeer("127.0.0.1");
  private final Supplier<List<Pod>> ready;
  private Pod gateway;

  UdpBalancer(Pod first, Supplier<List<Pod>> ready) throws IOException {
    this.gateway = first;
    this.ready = ready;
    Thread relay = new Thread(this::relay, "udp-balancer");
    relay.setDaemon(true);
    relay.start();
  }

  Endpoint address() {
    return socket.endpoint();
  }

  private void relay() {
    Endpoint agent = null;
    try {
      while (true) {
        UdpPeer.Arrival arrival = socket.receive();
        boolean isAnswer = arrival.source().port() == GDT;
        agent = isAnswer ? agent : arrival.source();
        List<Pod> pods = ready.get();
        if (isAnswer) {
          socket.send(agent, arrival.payload());
        } else if (!pods.isEmpty()) {
          gateway = pods.contains(gateway) ? gateway : pods.get(0);
          socket.send(Endpoint.of(gateway.address, GDT), arrival.payload());
        }
      }
    } catch (IOException closed) {
      // That is how it ends.
    }
  }

  @Override
  public void close() {
    socket.close();
  }
}
