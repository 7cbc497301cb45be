package io.rootward.system.benchmarks;

import io.rootward.system.harness.Cli;
import io.rootward.testing.Needs;
import io.rootward.testing.snmp.FakeAgents;
import io.rootward.testing.snmp.FakeRouter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Timer;
import java.util.TimerTask;
import org.snmp4j.smi.Counter32;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Gauge32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.TimeTicks;

/**
 * Routers in two rings, one of them shuffled, with OSPF on each link and twenty services on each
 * router. Agents answer after 20 ms, and the kernel answers the pings.
 */
final class SimulatedIsp implements AutoCloseable {
  static final int SERVICES_EACH = 20;

  private static final String MIB = "1.3.6.1.2.1.";
  private static final long TICKS_AT_START = 100_000_000;

  private record Link(String name, FakeRouter a, String portOfA, FakeRouter b, String portOfB) {}

  private final List<FakeRouter> routers = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final TimeTicks uptime = new TimeTicks(TICKS_AT_START);
  private final Timer clock = new Timer(true);
  private final FakeAgents agents;

  SimulatedIsp(int count) throws IOException {
    for (int i = 0; i < count; i++) {
      FakeRouter router = new FakeRouter("r" + i, address(76, i));
      router.values.put(new OID(MIB + "1.3.0"), uptime);
      routers.add(router);
    }
    List<FakeRouter> shuffled = new ArrayList<>(routers);
    Collections.shuffle(shuffled, new Random(1));
    for (int i = 0; i < count; i++) {
      join(routers.get(i), "et-0/0/0", routers.get((i + 1) % count), "et-0/0/1");
      join(shuffled.get(i), "et-0/0/2", shuffled.get((i + 1) % count), "et-0/0/3");
    }
    long start = System.nanoTime();
    clock.schedule(
        new TimerTask() {
          @Override
          public void run() {
            uptime.setValue(TICKS_AT_START + (long) (100 * Samples.secondsSince(start)));
          }
        },
        0,
        20);
    agents = new FakeAgents(routers, Duration.ofMillis(20));
  }

  /** A router's, a service's, and two for each link. */
  int checks() {
    return routers.size() * (1 + SERVICES_EACH) + 2 * links.size();
  }

  long requests() {
    return agents.requests();
  }

  String inventory(String domain) {
    StringBuilder yaml =
        new StringBuilder(
            """
            domain: %s
            vantage: [r0]
            snmp: {port: %d}
            classes: {router: {checks: auto}, link: {checks: auto}, service: {checks: auto}}
            elements:
            """
                .formatted(domain, agents.port()));
    for (FakeRouter router : routers) {
      yaml.append(
          "- {name: %s, class: router, addresses: [%s]}\n".formatted(router.name, router.loopback));
    }
    for (Link link : links) {
      yaml.append(
          "- {name: %s, class: link, connects: [%s, %s], ports: [%s, %s], igp: ospf}\n"
              .formatted(link.name, link.a.name, link.b.name, link.portOfA, link.portOfB));
    }
    for (int i = 0; i < routers.size() * SERVICES_EACH; i++) {
      yaml.append(
          "- {name: s%d, class: service, addresses: [%s], dependsOn: [r%d]}\n"
              .formatted(i, address(80, i), i / SERVICES_EACH));
    }
    return yaml.toString();
  }

  /** Takes both ports of a link down, sends one end's trap, and gives the link's name. */
  String cut(int number, String trapsTo) {
    Link link = links.get(number);
    link.a.state(link.portOfA, false);
    link.b.state(link.portOfB, false);
    int index = link.a.port(link.portOfA);
    String trap =
        " -v2c -c public --clientaddr=%s %s 0 1.3.6.1.6.3.1.1.5.3 %s2.2.1.1.%d i %d %s2.2.1.2.%d s %s"
            .formatted(link.a.loopback, trapsTo, MIB, index, index, MIB, index, link.portOfA);
    Cli.succeed(Map.of("MIBS", ""), List.of((Needs.tool("snmptrap") + trap).split(" ")));
    return link.name;
  }

  @Override
  public void close() throws IOException {
    clock.cancel();
    agents.close();
  }

  private void join(FakeRouter a, String portOfA, FakeRouter b, String portOfB) {
    int number = links.size();
    a.ospf(portOfA, b, portOfB, "10." + number / 256 + "." + number % 256);
    addCounters(a, a.port(portOfA));
    addCounters(b, b.port(portOfB));
    links.add(new Link("l" + number, a, portOfA, b, portOfB));
  }

  private static void addCounters(FakeRouter router, int port) {
    router.number(MIB + "2.2.1.4." + port, 9000);
    router.values.put(new OID(MIB + "2.2.1.9." + port), new TimeTicks(100));
    router.values.put(new OID(MIB + "31.1.1.1.15." + port), new Gauge32(100_000));
    for (int column : List.of(14, 19, 20)) {
      router.values.put(new OID(MIB + "2.2.1." + column + "." + port), new Counter32(0));
    }
    for (int column = 6; column <= 13; column++) {
      router.values.put(new OID(MIB + "31.1.1.1." + column + "." + port), new Counter64(1L << 40));
    }
  }

  private static String address(int block, int i) {
    return "127." + (block + i / 62_500) + "." + i / 250 % 250 + "." + (i % 250 + 1);
  }
}
