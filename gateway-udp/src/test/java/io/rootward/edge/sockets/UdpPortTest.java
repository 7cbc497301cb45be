package io.rootward.edge.sockets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.rootward.gateway.Peer;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.testing.Needs;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UdpPortTest {
  private final BlockingQueue<Datagram> arrived = new LinkedBlockingQueue<>();

  @ParameterizedTest
  @CsvSource({"true, 127.0.0.1", "false, 127.0.0.1", "true, ::1", "false, ::1"})
  void theLargestDatagramArrivesWholeAndGoesBack(boolean best, String host) throws Exception {
    IpAddress address = IpAddress.of(host);
    Needs.that(HostAddresses.all().contains(address), "loopback lacks " + host);
    byte[] largest = new byte[65_507];
    new Random(1).nextBytes(largest);
    Endpoint local = new Endpoint(address, Peer.freePort());
    try (Transport transport = best ? Transport.best() : Transport.nio();
        UdpPort port = UdpPort.open(transport, List.of(address), local.port(), null, arrived::add);
        Peer peer = new Peer(host)) {
      peer.send(local, Bytes.EMPTY);
      peer.send(local, Bytes.wrap(largest));

      assertThat(arrived.poll(30, TimeUnit.SECONDS).payload()).isEqualTo(Bytes.EMPTY);
      Datagram datagram = arrived.poll(30, TimeUnit.SECONDS);
      assertThat(datagram.payload()).isEqualTo(Bytes.wrap(largest));
      assertThat(datagram.source()).isEqualTo(peer.endpoint());
      assertThat(datagram.local()).isEqualTo(local);

      port.send(null, peer.endpoint(), 1, datagram.payload()).get();
      assertThat(peer.receive().payload()).isEqualTo(Bytes.wrap(largest));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachDatagramOfABurstKeepsItsOwnBytes(boolean best) throws Exception {
    Endpoint local = new Endpoint(IpAddress.of("127.0.0.1"), Peer.freePort());
    CompletableFuture<Void> allSent = new CompletableFuture<>();
    Consumer<Datagram> late =
        datagram -> {
          allSent.join();
          arrived.add(datagram);
        };
    try (Transport transport = best ? Transport.best() : Transport.nio();
        UdpPort port = UdpPort.open(transport, List.of(local.address()), local.port(), null, late);
        Peer peer = new Peer("127.0.0.1")) {
      try {
        for (int i = 0; i < 100; i++) {
          peer.send(local, Bytes.utf8("number " + i));
        }
      } finally {
        allSent.complete(null);
      }
      for (int i = 0; i < 100; i++) {
        assertThat(arrived.poll(30, TimeUnit.SECONDS).payload())
            .isEqualTo(Bytes.utf8("number " + i));
      }
      assertThat(port.kernelDrops()).isZero();
    }
  }

  @Test
  void everyDatagramIsReadOrCountedAsDroppedByTheKernel() throws Exception {
    Needs.that(System.getProperty("os.name").equals("Linux"), "only Linux counts its drops");
    Endpoint local = new Endpoint(IpAddress.of("127.0.0.1"), Peer.freePort());
    CompletableFuture<Void> reading = new CompletableFuture<>();
    AtomicInteger read = new AtomicInteger();
    Consumer<Datagram> stalled =
        datagram -> {
          reading.join();
          read.incrementAndGet();
        };
    try (Transport transport = Transport.best();
        UdpPort port =
            UdpPort.open(transport, List.of(local.address()), local.port(), null, stalled);
        Peer peer = new Peer("127.0.0.1")) {
      try {
        for (int i = 0; i < 400; i++) {
          peer.send(local, Bytes.wrap(new byte[60_000]));
        }
      } finally {
        reading.complete(null);
      }

      assertThat(port.kernelDrops()).isPositive();
      await().atMost(Duration.ofSeconds(30)).until(() -> read.get() + port.kernelDrops() == 400);
    }
  }
}
