package io.rootward.gateway.gdt;

import io.rootward.edge.admission.Prefixes;
import io.rootward.edge.admission.RateLimiter;
import io.rootward.edge.kafka.Publisher;
import io.rootward.edge.listeners.Counts;
import io.rootward.edge.listeners.Listener;
import io.rootward.edge.listeners.Outcome;
import io.rootward.edge.sockets.Datagram;
import io.rootward.edge.sockets.Multicast;
import io.rootward.edge.sockets.Transport;
import io.rootward.edge.sockets.UdpPort;
import io.rootward.events.GdtOutbound;
import io.rootward.protocols.gdt.Authenticator.Verdict;
import io.rootward.protocols.gdt.Signature;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which GDT datagrams go to Kafka, and which records leave as datagrams. */
public final class GdtEndpoint {
  private static final String ALLOW_SETTING = "rootward.listeners.gdt.allow";

  /**
   * The rules at the edge. A peer with a key needs no place in {@code allowed}.
   *
   * @param maxAge a record to send that is older is dropped, since its sender has moved on
   */
  public record Policy(Prefixes allowed, RateLimiter rateLimiter, PeerKeys keys, Duration maxAge) {}

  private final String gateway;
  private final Listener listener;
  private final Counts counts;
  private final Policy policy;
  private final Publisher publisher;
  private volatile @Nullable UdpPort port;

  public GdtEndpoint(String gateway, Listener listener, Policy policy, Publisher publisher) {
    this.gateway = gateway;
    this.listener = listener;
    this.counts = listener.counts();
    this.policy = policy;
    this.publisher = publisher;
  }

  UdpPort open(Transport transport, @Nullable Multicast multicast) throws IOException {
    UdpPort opened = UdpPort.open(transport, listener, multicast, this::receive);
    port = opened;
    return opened;
  }

  public void receive(Datagram datagram) {
    UdpPort own = port;
    boolean toGroup = datagram.local().address().isMulticast();
    if (toGroup && own != null && own.isOwn(datagram.source())) {
      counts.count(Outcome.OWN);
      return;
    }
    // The signature comes before the rate limit, or forged datagrams could use up a peer's share.
    if (!isTrusted(datagram, toGroup)) {
      return;
    }
    if (!policy.rateLimiter().admits(datagram.source().address())) {
      counts.lost(
          Outcome.RATE_LIMITED,
          () -> datagram.source() + " exceeds rootward.listeners.gdt.rate-limit");
      return;
    }
    // An expert relays unknown options, and this one must not travel on.
    Datagram stripped =
        new Datagram(
            datagram.time(),
            datagram.source(),
            datagram.local(),
            Signature.strip(datagram.payload()));
    publisher.offer(
        datagram.payload().length(), counts, () -> GdtEvents.of(gateway, stripped, counts));
  }

  private boolean isTrusted(Datagram datagram, boolean toGroup) {
    IpAddress source = datagram.source().address();
    PeerKeys.Peer peer =
        (toGroup ? policy.keys().of(datagram.local().address()) : Optional.<PeerKeys.Peer>empty())
            .or(() -> policy.keys().of(source))
            .orElse(null);
    if (!isAllowed(source)) {
      counts.lost(Outcome.NOT_ALLOWED, () -> datagram.source() + " is not in " + ALLOW_SETTING);
      return false;
    }
    if (peer == null) {
      return true;
    }
    Verdict verdict = peer.authenticator().verify(datagram.payload(), datagram.time());
    if (verdict != Verdict.VALID) {
      counts.lost(
          Outcome.UNAUTHENTICATED,
          () ->
              "a message from %s (key %s) %s"
                  .formatted(datagram.source(), peer.name(), verdict.inWords()));
    }
    return verdict == Verdict.VALID;
  }

  /** Sends a whole record or counts why not. The result completes normally either way. */
  public CompletableFuture<?> send(GdtOutbound record, Instant now) {
    if (Stream.of(record.time(), record.destination(), record.raw()).anyMatch(Objects::isNull)) {
      throw new IllegalArgumentException("it lacks time, destination or raw");
    }
    Endpoint destination = record.destination();
    String what = record.type() + " for " + destination;
    Duration age = Duration.between(record.time(), now);
    if (age.compareTo(policy.maxAge()) > 0) {
      return unsent(Outcome.STALE, what + " waited " + age.toSeconds() + " s");
    }
    // Its answers would be refused, and a Redirect must not make us send to an address it chose.
    if (!destination.address().isMulticast() && !isAllowed(destination.address())) {
      return unsent(Outcome.DESTINATION_NOT_ALLOWED, what + ", which is not in " + ALLOW_SETTING);
    }
    UdpPort open = port;
    if (open == null) {
      return unsent(Outcome.SEND_FAILED, what + ": the listener is closed");
    }
    Bytes payload =
        policy
            .keys()
            .of(destination.address())
            .map(peer -> peer.authenticator().sign(record.raw(), now))
            .orElse(record.raw());
    Endpoint local = record.local();
    int ttl = Objects.requireNonNullElse(record.ttl(), 1);
    return open.send(local == null ? null : local.address(), destination, ttl, payload)
        .thenRun(() -> counts.count(Outcome.SENT))
        .exceptionally(
            failure -> {
              Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
              counts.lost(Outcome.SEND_FAILED, () -> what + ": " + cause.getMessage());
              return null;
            });
  }

  private CompletableFuture<?> unsent(Outcome outcome, String reason) {
    counts.lost(outcome, () -> reason);
    return CompletableFuture.completedFuture(null);
  }

  private boolean isAllowed(IpAddress address) {
    return policy.allowed().contains(address) || policy.keys().of(address).isPresent();
  }
}
