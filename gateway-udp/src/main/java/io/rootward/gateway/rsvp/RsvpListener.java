package io.rootward.gateway.rsvp;

import io.quarkus.runtime.StartupEvent;
import io.rootward.edge.listeners.Listener;
import io.rootward.edge.listeners.ListenerSetup;
import io.rootward.edge.listeners.Plan;
import io.rootward.edge.sockets.Datagram;
import io.rootward.edge.sockets.Port;
import io.rootward.edge.sockets.Transport;
import io.rootward.gateway.Gateway;
import io.rootward.gateway.carriers.Carrier;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.rsvp.RsvpCodes;
import io.rootward.protocols.rsvp.RsvpMessage;
import io.rootward.protocols.rsvp.RsvpWriter;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** Publishes each RSVP message, and acknowledges it once Kafka has it. */
@Singleton
public final class RsvpListener {
  private static final int PORT = 1698;
  private static final int ALT_PORT = 1699;
  private static final String ALT = "rsvp-udp-alt";

  void start(@Observes StartupEvent start, Gateway gateway, RsvpSettings settings) {
    ListenerSetup setup = gateway.setup(RsvpSettings.PREFIX, settings);
    for (Plan plan : plans(settings, setup)) {
      Carrier carrier = new Carrier(plan, setup, gateway.publisher());
      gateway.open(carrier.listener(), () -> open(carrier, gateway.transport()));
    }
  }

  static Port open(Carrier carrier, Transport transport) throws IOException {
    try {
      return carrier.open(transport, RsvpListener::receive);
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      if (carrier.listener().name().equals(ALT) && cause.contains("in use")) {
        throw new Listener.Unavailable(
            cause,
            "Stop the program that has the port, or set " + RsvpSettings.PREFIX + ".alt-port.");
      }
      throw e;
    }
  }

  static List<Plan> plans(RsvpSettings settings, ListenerSetup setup) {
    Plan udp = setup.plan("rsvp-udp", "rsvp", "udp", PORT);
    int altPort = settings.altPort().orElse(ALT_PORT);
    Plan alt =
        setup.read(
            "alt-port",
            () ->
                new Plan(
                    ALT,
                    "rsvp",
                    "udp",
                    RsvpSettings.PREFIX,
                    udp.enabled() && altPort != udp.port(),
                    settings.altPort().isPresent()
                        || settings.enabled().isPresent()
                        || settings.bind().isPresent(),
                    udp.bind(),
                    altPort,
                    List.of()));
    return List.of(udp, alt, Carrier.rawPlan(udp, settings, RsvpCodes.IP_PROTOCOL));
  }

  private static void receive(Carrier carrier, Datagram datagram) {
    if (!carrier.gate().admits(datagram.source().address())) {
      return;
    }
    AtomicReference<List<Collector.Ack>> acks = new AtomicReference<>(List.of());
    carrier
        .journal()
        .received(
            datagram.as(Protocol.RSVP),
            () -> {
              Decoded<RsvpMessage> decoded = Collector.read(datagram.payload());
              acks.set(acks(carrier, datagram, decoded));
              return decoded;
            },
            () -> Objects.requireNonNull(acks.get()).forEach(ack -> send(carrier, datagram, ack)));
  }

  private static List<Collector.Ack> acks(
      Carrier carrier, Datagram datagram, Decoded<RsvpMessage> decoded) {
    IpAddress source = datagram.source().address();
    // Over UDP only the source has a port that is known to listen.
    Predicate<IpAddress> mayAnswer =
        hop ->
            carrier.isRaw()
                && hop.isUnicast()
                && hop.isIpv6() == source.isIpv6()
                && hop.isLoopback() == source.isLoopback()
                && carrier.gate().allowed().contains(hop);
    List<Collector.Ack> acks = Collector.acks(decoded, source, mayAnswer);
    return acks.isEmpty() || Carrier.isAnswerable(datagram) ? acks : List.of();
  }

  private static void send(Carrier carrier, Datagram cause, Collector.Ack ack) {
    Endpoint to = new Endpoint(ack.to(), cause.source().port());
    carrier.send(Protocol.RSVP, cause.local(), to, RsvpWriter.write(ack.message()), false);
  }
}
