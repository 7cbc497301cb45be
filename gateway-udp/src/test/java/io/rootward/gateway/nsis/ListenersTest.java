package io.rootward.gateway.nsis;

import static io.rootward.gateway.nsis.LiveNode.until;
import static io.rootward.gateway.nsis.Wire.C;
import static io.rootward.gateway.nsis.Wire.COOKIE;
import static io.rootward.gateway.nsis.Wire.DATA;
import static io.rootward.gateway.nsis.Wire.HELLO;
import static io.rootward.gateway.nsis.Wire.HOLD_TIME;
import static io.rootward.gateway.nsis.Wire.MAGIC;
import static io.rootward.gateway.nsis.Wire.OTHER_SID;
import static io.rootward.gateway.nsis.Wire.PAYLOAD;
import static io.rootward.gateway.nsis.Wire.QUERY;
import static io.rootward.gateway.nsis.Wire.R;
import static io.rootward.gateway.nsis.Wire.RESPONSE;
import static io.rootward.gateway.nsis.Wire.S;
import static io.rootward.gateway.nsis.Wire.SID;
import static io.rootward.gateway.nsis.Wire.TCP_OPTIONS;
import static io.rootward.gateway.nsis.Wire.TCP_PROPOSAL;
import static io.rootward.gateway.nsis.Wire.find;
import static io.rootward.gateway.nsis.Wire.hello;
import static io.rootward.gateway.nsis.Wire.message;
import static io.rootward.gateway.nsis.Wire.object;
import static io.rootward.gateway.nsis.Wire.summary;
import static io.rootward.gateway.nsis.Wire.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.rootward.edge.listeners.Outcome;
import io.rootward.gateway.Peer;
import io.rootward.gateway.nsis.responder.AssociationReport;
import io.rootward.gateway.nsis.responder.Link;
import io.rootward.gateway.nsis.responder.RouteReport;
import io.rootward.protocols.nsis.NsisDialect;
import io.rootward.protocols.wire.Bytes;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Handshakes, limits and the way to Kafka, through real sockets. */
class ListenersTest {
  @ParameterizedTest
  @CsvSource({"GIST,127.0.0.1", "GIMPS,127.0.0.1", "GIST,::1", "GIMPS,::1"})
  void aDatagramHandshakeLetsDataInAndEveryMessageIsRecorded(NsisDialect dialect, String loopback)
      throws IOException {
    try (LiveNode node = new LiveNode(dialect, loopback, true)) {
      Wire wire = node.wire;
      String response = node.ask(wire.query(PAYLOAD));

      String nli =
          "1000%d00000007530[0-9a-f]{32}%s"
              .formatted(loopback.equals("::1") ? 6 : 4, node.address.address().bytes());
      assertThat(value(response, 2)).matches(nli);
      assertThat(response)
          .isEqualTo(
              message(
                  1,
                  RESPONSE,
                  S | R,
                  object(0, wire.flow(true))
                      + SID
                      + object(2, value(response, 2))
                      + COOKIE
                      + object(6, value(response, 6))));
      assertThat(node.node.routes()).isEmpty();

      node.send(wire.confirm(response, ""));
      node.send(wire.datagramData());
      until(
          () ->
              assertThat(node.node.routes())
                  .singleElement()
                  .extracting(RouteReport::dataMessages)
                  .isEqualTo(1L));
      until(
          () ->
              assertThat(node.records())
                  .extracting(
                      record -> record.get("dialect").asText() + " " + record.get("type").asText())
                  .containsExactlyInAnyOrder(
                      dialect + " Query",
                      dialect + " Response",
                      dialect + " Confirm",
                      dialect + " Data"));
      node.assertSilent();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "GIST,127.0.0.1,127.0.0.1",
    "GIMPS,127.0.0.1,127.0.0.1",
    "GIST,::1,::1",
    "GIMPS,::1,'127.0.0.1,::1'"
  })
  void anAssociationIsSetUpAndThenCarriesASecondSession(
      NsisDialect dialect, String loopback, String bind) throws IOException {
    try (LiveNode node = new LiveNode(dialect, loopback, true, "bind=" + bind)) {
      Wire wire = node.wire;
      String query = wire.query(TCP_PROPOSAL + TCP_OPTIONS);
      String response = node.ask(query);
      assertThat(response)
          .endsWith(
              TCP_PROPOSAL
                  + object(
                      4, "01000000 00007530 01010400 %04x0000".formatted(node.address.port())));

      TcpPeer stream = node.connect();
      stream.send(wire.confirm(response, TCP_PROPOSAL + HOLD_TIME) + wire.streamData(SID));
      stream.assertSilent();
      node.send(query.replace(SID, OTHER_SID));
      String reused = stream.receive();
      assertThat(summary(reused)).isEqualTo("Response");
      assertThat(find(reused, 3)).isNull();
      stream.send(wire.confirm(reused, "") + wire.streamData(OTHER_SID));
      stream.assertSilent();

      AssociationReport association = node.node.associations().get(0);
      assertThat(association.state()).isEqualTo("connected");
      assertThat(node.node.routes())
          .extracting(RouteReport::association)
          .containsExactly(association.id(), association.id());
      stream.socket().close();
      until(() -> assertThat(node.node.associations()).isEmpty());
      assertThat(node.node.routes())
          .extracting(RouteReport::association)
          .containsExactly(null, null);
    }
  }

  @Test
  void aStreamMayBeCutAnywhereAndALongBurstKeepsItsOrder() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST)) {
      TcpPeer stream = node.connect();
      String first = hello(R, 1);
      for (int at = 0; at < first.length(); at += 2) {
        stream.send(first.substring(at, at + 2));
      }
      stream.send(
          IntStream.rangeClosed(2, 2000)
              .mapToObj(id -> hello(R, id))
              .collect(Collectors.joining()));

      for (int id = 1; id <= 2000; id++) {
        assertThat(stream.receive()).isEqualTo(hello(0, id));
      }
    }
  }

  @Test
  void theLargestDatagramAndTheLargestStreamMessageArriveWhole() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST)) {
      String ignorable = object(0x4000 | 200, "ab".repeat(16_380));
      String query = node.wire.query(ignorable.repeat(3) + object(8, "cd".repeat(16_264)));
      Bytes largest = node.wire.datagram(query + "000000");
      assertThat(largest.length()).isEqualTo(65_507);
      assertThat(summary(node.ask(query))).isEqualTo("Response");
      node.send(largest);
      assertThat(summary(node.receive())).isEqualTo("1/3");
      assertThat(node.records())
          .anyMatch(record -> record.get("raw").asText().equals(largest.toString()));

      String longest =
          message(
              0,
              HELLO,
              S | R,
              object(10, "00000007")
                  + ignorable.repeat(15)
                  + object(0x4000 | 200, "ab".repeat(16_368)));
      assertThat(longest).startsWith("0110ffff");
      assertThat(node.connect().ask(longest)).isEqualTo(hello(0, 7));
      assertThat(node.kafka.history()).allMatch(record -> record.value().length() < 1_000_000);
    }
  }

  @Test
  void aStreamThatLosesItsFramingIsClosedAndAFragmentIsRecorded() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST)) {
      TcpPeer newer = node.connect();
      assertThat(summary(newer.ask("0210ffff00000580"))).isEqualTo("1/0");
      newer.assertClosed();
      TcpPeer magic = node.connect();
      magic.send(MAGIC + hello(R, 1));
      magic.assertClosed();
      TcpPeer cut = node.connect();
      cut.send("011000");
      cut.socket().close();

      node.awaitCount("tcp", Outcome.PUBLISHED, 3);
      assertThat(node.counts("tcp").totals(0).malformed()).isEqualTo(3);
    }
  }

  @Test
  void withoutTheSFlagTheReplyGoesToTheNliButNeverOutsideTheAllowList() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST, "allow=127.0.0.1,127.0.0.2");
        Peer named = new Peer("127.0.0.2");
        DatagramSocket flowSource =
            new DatagramSocket(named.endpoint().port(), node.address.address().toInetAddress())) {
      for (String address : List.of("127.0.0.3", "127.0.0.2")) {
        String query = message(1, QUERY, C | R, node.wire.at(address).query("").substring(16));
        byte[] bytes = node.wire.datagram(query).toArray();
        flowSource.send(new DatagramPacket(bytes, bytes.length, node.address.toSocketAddress()));
      }

      assertThat(summary(node.wire.unwrap(named.receive().payload()))).isEqualTo("Response");
      node.awaitCount("udp", Outcome.SENT, 1);
      assertThat(node.counts("udp").get(Outcome.DESTINATION_NOT_ALLOWED)).isOne();
    }
  }

  @Test
  void sourcesOutsideTheAllowListAreRefusedAndCounted() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIMPS, "allow=127.0.0.2")) {
      node.send(node.wire.query(""));
      node.connect().assertClosed();

      node.awaitCount("udp", Outcome.NOT_ALLOWED, 1);
      node.awaitCount("tcp", Outcome.NOT_ALLOWED, 1);
      assertThat(node.records()).isEmpty();
    }
  }

  @Test
  void connectionsAreLimitedForEachSourceAndInAll() throws IOException {
    try (LiveNode node =
        new LiveNode(NsisDialect.GIST, "max-connections=2", "max-connections-per-source=1")) {
      TcpPeer first = node.connect();
      first.assertSilent();
      node.connect().assertClosed();
      node.connectFrom("127.0.0.2").assertSilent();
      node.connectFrom("127.0.0.3").assertClosed();
      assertThat(node.counts("tcp").get(Outcome.OVER_LIMIT)).isEqualTo(2);

      first.socket().close();
      await()
          .ignoreExceptions()
          .atMost(Duration.ofSeconds(30))
          .untilAsserted(() -> node.connect().assertSilent());
    }
  }

  @Test
  void aPeerThatNeverReadsLosesItsConnection() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST)) {
      String nat = object(7, "05000100" + node.wire.flow(false) + "3e7e" + "00".repeat(15_998));
      String echoedInAnError = message(1, DATA, S, nat + node.wire.streamData(SID).substring(16));
      TcpPeer deaf = node.connect();

      try {
        for (int i = 0; i < 3000 && node.counts("tcp").get(Outcome.SEND_FAILED) == 0; i++) {
          deaf.send(echoedInAnError);
        }
      } catch (SocketException closedDuringAWrite) {
        assertThat(closedDuringAWrite).hasMessageFindingMatch("reset|Broken pipe");
      }

      until(() -> assertThat(node.counts("tcp").get(Outcome.SEND_FAILED)).isPositive());
      until(() -> assertThat(node.node.associations()).isEmpty());
    }
  }

  @Test
  void aDatagramThatWaitedOutAnOutageIsNoLongerAnswered() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST);
        Peer sender = new Peer("127.0.0.1")) {
      Link link = new Link(node.address, sender.endpoint(), Link.DATAGRAM);
      node.node.stored(
          link, node.wire.datagram(node.wire.query("")), Instant.now().minusSeconds(11));

      node.awaitCount("udp", Outcome.STALE, 1);
      assertThat(node.counts("udp").get(Outcome.SENT)).isZero();
    }
  }

  @Test
  void aSilentConnectionIsClosed() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST, "hold-time=100ms")) {
      node.connect().assertClosed();

      assertThat(node.node.associations()).isEmpty();
    }
  }

  @Test
  void errorsMeetTheirRateLimitWhileQueriesAreStillAnswered() throws IOException {
    try (LiveNode node =
        new LiveNode(
            NsisDialect.GIST,
            "rate-limit.exempt=none",
            "error-replies.per-second=1",
            "error-replies.burst=3")) {
      for (int i = 0; i < 100; i++) {
        node.send(node.wire.datagramData());
      }
      node.send(node.wire.query(""));

      long errors = 0;
      while (summary(node.receive()).equals("5/0")) {
        errors++;
      }
      assertThat(errors).isBetween(3L, 40L);
      assertThat(node.counts("udp").get(Outcome.REPLY_LIMITED)).isEqualTo(100 - errors);
    }
  }

  @Test
  void aFullTableTurnsQueriesAwayAndCountsThem() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST, "max-routes=1")) {
      node.send(node.wire.confirm(node.ask(node.wire.query("")), ""));
      node.send(node.wire.query("").replace(SID, OTHER_SID));

      node.assertSilent();
      assertThat(node.counts("udp").get(Outcome.TABLE_FULL)).isOne();
    }
  }

  @Test
  void nothingIsAnsweredBeforeKafkaHasItNorWhenItWasDropped() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST, "127.0.0.1", false)) {
      String query = node.wire.query(object(8, "00".repeat(16_000)));
      int sent = 0;
      while (node.counts("udp").get(Outcome.QUEUE_FULL) == 0) {
        node.send(query.replace("c00c1e01", "%08x".formatted(++sent)));
        long expected = sent;
        until(
            () ->
                assertThat(node.kafka.history().size() + node.counts("udp").get(Outcome.QUEUE_FULL))
                    .isEqualTo(expected));
      }
      TcpPeer stream = node.connect();
      stream.send(
          message(
              0, HELLO, S | R, object(10, "00000001") + object(0x4000 | 200, "00".repeat(16_380))));
      stream.assertClosed();
      assertThat(node.counts("tcp").get(Outcome.QUEUE_FULL)).isOne();
      assertThat(node.counts("udp").get(Outcome.SENT)).isZero();

      node.kafka.errorNext(new IllegalStateException("refused"));
      node.kafka.flush();
      for (int stored = 2; stored < sent; stored++) {
        assertThat(value(node.receive(), 5)).isEqualTo("%08x".formatted(stored));
      }
      node.send(node.wire.query(""));
      until(
          () -> {
            node.kafka.flush();
            assertThat(node.counts("udp").totals(0).queued()).isZero();
            assertThat(node.records())
                .anyMatch(record -> record.get("raw").asText().endsWith(COOKIE));
          });
      node.kafka.flush();
      assertThat(value(node.receive(), 5)).isEqualTo("c00c1e01");
    }
  }

  @Test
  void aStreamIsClosedRatherThanAnsweredPastAMessageThatKafkaRefused() throws IOException {
    try (LiveNode node = new LiveNode(NsisDialect.GIST, "127.0.0.1", false)) {
      TcpPeer stream = node.connect();
      stream.send(node.wire.streamData(SID) + hello(R, 1));
      until(() -> assertThat(node.kafka.history()).hasSize(2));

      node.kafka.errorNext(new IllegalStateException("refused"));
      node.kafka.completeNext();

      stream.assertClosed();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nslpids=1,0                  | gist.nslpids: 0 is not an NSLPID
          max-routes=0                 | gist.max-routes: must be above zero
          hold-time=0s                 | gist.hold-time: must be from 1 millisecond
          max-validity=50d             | gist.max-validity: must be from 1 millisecond to 49 days
          max-connections-per-source=0 | gist.max-connections-per-source: must be above zero
          error-replies.burst=0           | gist.error-replies: the rate
          """)
  void aWrongSettingIsNamed(String setting, String message) {
    assertThatThrownBy(() -> new LiveNode(NsisDialect.GIST, setting).close())
        .hasMessageContaining(message);
  }
}
