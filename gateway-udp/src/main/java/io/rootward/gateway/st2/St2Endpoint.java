package io.rootward.gateway.st2;

import io.rootward.edge.admission.Prefixes;
import io.rootward.edge.admission.RateLimiter;
import io.rootward.edge.kafka.Publisher;
import io.rootward.edge.listeners.Gate;
import io.rootward.edge.listeners.ListenerSetup;
import io.rootward.edge.listeners.Outcome;
import io.rootward.edge.listeners.Plan;
import io.rootward.edge.sockets.Datagram;
import io.rootward.edge.sockets.HostAddresses;
import io.rootward.gateway.carriers.Carrier;
import io.rootward.gateway.st2.agent.AgentPolicy;
import io.rootward.gateway.st2.agent.Link;
import io.rootward.gateway.st2.agent.NeighbourReport;
import io.rootward.gateway.st2.agent.Saps;
import io.rootward.gateway.st2.agent.Send;
import io.rootward.gateway.st2.agent.St2Agent;
import io.rootward.gateway.st2.agent.StreamReport;
import io.rootward.platform.StartFault;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.st2.Outline;
import io.rootward.protocols.st2.St2Message;
import io.rootward.protocols.st2.St2Reader;
import io.rootward.protocols.st2.St2Reading;
import io.rootward.protocols.st2.St2Writer;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Joins the agent to its two listeners and to Kafka. Any thread may call it. */
final class St2Endpoint {
  /** A request that took longer to reach Kafka has been given up (ToConnectResp in 10.5.4). */
  private static final Duration MAX_WAIT = Duration.ofSeconds(5);

  private final Carrier udp;
  private final Carrier raw;
  private final Supplier<Instant> clock;
  private final St2Agent agent;
  private final RateLimiter errorReplies;

  /** Data has a share of its own, so that a fast stream cannot crowd out its neighbour's HELLOs. */
  private final RateLimiter data;

  /**
   * @param clock never goes back
   */
  St2Endpoint(
      St2Settings settings, ListenerSetup setup, Publisher publisher, Supplier<Instant> clock) {
    Plan plan = ipv4Only(setup.plan("st2-udp", "st2", "udp", St2Message.DEFAULT_UDP_PORT));
    this.udp = new Carrier(plan, setup, publisher);
    this.raw =
        new Carrier(Carrier.rawPlan(plan, settings, St2Message.IP_PROTOCOL), setup, publisher);
    this.clock = clock;
    this.agent = new St2Agent(policy(settings, setup, plan), clock.get());
    this.data = setup.rateLimiter();
    St2Settings.ErrorReplies limit = settings.errorReplies();
    this.errorReplies =
        setup.read(
            "error-replies",
            () ->
                new RateLimiter(
                    limit.perSecond(), limit.burst(), Prefixes.of(settings.rateLimit().exempt())));
  }

  private static Plan ipv4Only(Plan plan) {
    List<IpAddress> ipv4 =
        plan.bind().stream()
            .map(each -> each.equals(HostAddresses.ANY_IPV6) ? HostAddresses.ANY_IPV4 : each)
            .filter(each -> !each.isIpv6())
            .distinct()
            .toList();
    if (ipv4.isEmpty() && plan.enabled() && plan.configured()) {
      throw new StartFault(St2Settings.PREFIX + ".bind: ST2 needs an IPv4 address");
    }
    return ipv4.isEmpty() ? plan.with(false, false) : plan.at(ipv4);
  }

  private static AgentPolicy policy(St2Settings settings, ListenerSetup setup, Plan plan) {
    Set<IpAddress> addresses = new HashSet<>();
    plan.bind().stream().filter(IpAddress::isUnicast).forEach(addresses::add);
    for (String text : settings.addresses().orElse(List.of())) {
      addresses.add(setup.read("addresses", () -> IpAddress.of(text.strip())));
    }
    if (settings.holdDown().isNegative()) {
      throw new StartFault(St2Settings.PREFIX + ".hold-down: must not be negative");
    }
    return new AgentPolicy(
        setup.read("saps", () -> Saps.of(settings.saps().orElse(List.of()))),
        addresses,
        settings.holdDown(),
        setup.positive("max-streams", settings.maxStreams()),
        setup.positive("max-neighbours", settings.maxNeighbours()));
  }

  List<Carrier> carriers() {
    return List.of(udp, raw);
  }

  void receive(Carrier carrier, Datagram datagram) {
    IpAddress source = datagram.source().address();
    Gate gate = carrier.gate();
    if (!gate.allows(source)) {
      return;
    }
    boolean isData = Outline.of(datagram.payload()).data();
    boolean withinRate = (isData ? gate.limitedBy(data) : gate).isWithinRate(source);
    if (!withinRate && !isData) {
      return;
    }
    St2Reading reading = St2Reader.examine(datagram.payload());
    boolean acknowledged = St2Agent.isAcknowledged(reading);
    Instant arrived = clock.get();
    if (withinRate) {
      // The queue holds only the bytes, whose size it knows, and so they are read again.
      Bytes packet = datagram.payload();
      Runnable whenStored = acknowledged ? () -> stored(datagram, arrived) : () -> {};
      carrier
          .journal()
          .received(datagram.as(Protocol.ST2), () -> St2Reader.read(packet), whenStored);
    }
    // HELLOs and ACKs count even while Kafka is down, or healthy neighbours would seem silent.
    if (!acknowledged) {
      handle(datagram, reading);
    }
  }

  private void stored(Datagram datagram, Instant arrived) {
    if (clock.get().isBefore(arrived.plus(MAX_WAIT))) {
      handle(datagram, St2Reader.examine(datagram.payload()));
    } else {
      (datagram.local().port() == 0 ? raw : udp)
          .counts()
          .lost(
              Outcome.STALE,
              () ->
                  "a request from "
                      + datagram.source().address()
                      + " waited too long for Kafka to be answered");
    }
  }

  private synchronized void handle(Datagram datagram, St2Reading reading) {
    if (Carrier.isAnswerable(datagram)) {
      Link link = new Link(datagram.local(), datagram.source());
      agent.receive(link, datagram.payload(), reading, clock.get()).forEach(this::send);
    }
  }

  synchronized void tick() {
    agent.tick(clock.get()).forEach(this::send);
  }

  synchronized void stop() {
    agent.stop(clock.get()).forEach(this::send);
  }

  synchronized List<NeighbourReport> neighbours() {
    return agent.neighbours(clock.get());
  }

  synchronized List<StreamReport> streams() {
    return agent.streams();
  }

  synchronized St2Agent.Totals totals() {
    return agent.totals();
  }

  private void send(Send send) {
    Link link = send.link();
    Carrier carrier = link.isRaw() ? raw : udp;
    IpAddress to = link.remote().address();
    if (send.kind() == Send.Kind.ERROR_REPLY && !errorReplies.admits(to)) {
      carrier
          .counts()
          .lost(
              Outcome.REPLY_LIMITED,
              () -> to + " exceeds " + St2Settings.PREFIX + ".error-replies");
      return;
    }
    Bytes packet = St2Writer.write(send.message());
    carrier.send(
        Protocol.ST2, link.local(), link.remote(), packet, send.kind() == Send.Kind.FINDING);
  }
}
