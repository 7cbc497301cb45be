package io.rootward.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.testing.packets.RsvpPackets;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Reports over HTTP and RSVP that go on through whatever a test breaks, with a ledger of those that
 * were accepted. Each names an element or a node of its own, so none can stand in for another.
 */
public final class Storm implements AutoCloseable {
  private static final int MOST_REPORTS = 2400;
  private static final int CANARIES = 10;
  private static final int PAUSE_MILLIS = 250;

  private final HttpTargets targets = new HttpTargets();
  private final WebhookReceiver tickets = new WebhookReceiver();
  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(3);
  private final UdpPeer router = new UdpPeer("127.0.0.1");
  private final Map<String, Set<String>> accepted = new HashMap<>();
  private final Set<String> acknowledged = ConcurrentHashMap.newKeySet();
  private final Map<String, String> incidents = new HashMap<>();
  private final List<String> domains;
  private final Supplier<List<String>> gateways;
  private volatile Api api;
  private int reports;
  private int notifications;
  private int canaries;

  /** Returns once each domain has its incident, on the router {@code core}. */
  public Storm(Api api, List<String> domains, List<String> gateways) throws IOException {
    this(api, domains, () -> gateways);
  }

  /** The same, sending each message to one of the gateways that are ready then. */
  public Storm(Api api, List<String> domains, Supplier<List<String>> gateways) throws IOException {
    this.api = api;
    this.domains = domains;
    this.gateways = gateways;
    api.create(
        "/api/v1/webhooks",
        Map.of("url", tickets.url(), "secret", tickets.secret(), "domains", domains));
    for (String domain : domains) {
      api.insist("PUT", "/api/v1/inventory/" + domain, inventory(domain));
      accepted.put(domain, ConcurrentHashMap.newKeySet());
    }
    targets.fail("core");
    for (Runnable sender : List.<Runnable>of(this::report, this::notifyOfAnError)) {
      var unused = threads.scheduleWithFixedDelay(sender, 0, PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }
    threads.execute(this::takeAcknowledgements);
    domains.forEach(domain -> incidents.put(domain, awaitIncident(domain, "core", "open")));
  }

  /** For a product that has moved. */
  public void turnTo(Api other) {
    api = other;
  }

  /** The path of the incident behind a domain's reports. */
  public String incident(String domain) {
    return "/api/v1/incidents/" + incidents.get(domain);
  }

  /** Waits until reports are accepted again, and then for every one that ever was. */
  public void assertNothingLost() {
    awaitMoreAccepted();
    // Only timers can open and close a canary's incident. They run while the ledgers are read.
    String canary = failACanary();
    for (String domain : domains) {
      Set<String> ledger = Set.copyOf(accepted.get(domain));
      Wait.until(
          () ->
              assertThat(missing(ledger, incident(domain) + "/affected", "/name"))
                  .as(domain)
                  .isEmpty());
      assertThat(api.column("/api/v1/incidents?element=core&domain=" + domain, "/id"))
          .containsExactly(incidents.get(domain));
    }
    Set<String> nodes = Set.copyOf(acknowledged);
    Wait.until(
        () -> assertThat(missing(nodes, "/api/v1/errors?node=198.18.0.0/16", "/node")).isEmpty());
    assertThat(api.column("/api/v1/errors?node=198.18.0.0/16", "/node")).doesNotHaveDuplicates();
    domains.forEach(domain -> awaitIncident(domain, canary, "open"));
    mend(canary);
    domains.forEach(domain -> awaitIncident(domain, canary, "resolved"));
    assertOneTicketEach();
  }

  public void awaitMoreAccepted() {
    int before = accepted();
    int nodes = acknowledged.size();
    Wait.patiently()
        .alias("more accepted reports")
        .until(() -> accepted() >= before + 4 && acknowledged.size() > nodes);
  }

  /** Breaks a watched element that nobody reports, and gives its name once it has its incidents. */
  public String breakACanary() {
    String canary = failACanary();
    domains.forEach(domain -> awaitIncident(domain, canary, "open"));
    return canary;
  }

  public void mend(String canary) {
    targets.mend(canary);
  }

  /** The id of the only incident that an element has ever had. */
  public String awaitIncident(String domain, String element, String state) {
    String list = "/api/v1/incidents?domain=%s&element=%s".formatted(domain, element);
    Wait.until(() -> assertThat(api.column(list, "/state")).as(list).containsExactly(state));
    return api.column(list, "/id").get(0);
  }

  private String failACanary() {
    String canary = "canary-" + canaries++;
    targets.fail(canary);
    return canary;
  }

  /** A message may come twice, but only under its own id. */
  private void assertOneTicketEach() {
    List<String> all =
        domains.stream()
            .flatMap(domain -> api.column("/api/v1/incidents?domain=" + domain, "/id").stream())
            .toList();
    Wait.until(
        () ->
            assertThat(
                    tickets.accepted("incident.opened").stream()
                        .map(
                            message ->
                                List.of(message.id(), message.json().at("/data/id").asText()))
                        .distinct()
                        .map(pair -> pair.get(1)))
                .containsExactlyInAnyOrderElementsOf(all));
  }

  private Set<String> missing(Set<String> ledger, String list, String field) {
    Set<String> missing = new TreeSet<>(ledger);
    api.column(list, field).forEach(missing::remove);
    return missing;
  }

  private int accepted() {
    return accepted.values().stream().mapToInt(Set::size).sum();
  }

  private String inventory(String domain) {
    StringBuilder yaml = new StringBuilder("domain: " + domain + "\nelements:\n");
    yaml.append("  - {name: core, checks: {lowH: {http: '%s'}}}\n".formatted(targets.url("core")));
    for (int i = 0; i < CANARIES; i++) {
      yaml.append(
          "  - {name: canary-%d, checks: {lowH: {http: '%s', every: 2s}}}\n"
              .formatted(i, targets.url("canary-" + i)));
    }
    for (int i = 0; i < MOST_REPORTS / domains.size(); i++) {
      yaml.append("  - {name: vpn-%d, dependsOn: core}\n".formatted(i));
    }
    return yaml.toString();
  }

  private void report() {
    if (reports == MOST_REPORTS) {
      return;
    }
    String domain = domains.get(reports % domains.size());
    String element = "vpn-" + reports++ / domains.size();
    try {
      Map<String, String> report = Map.of("domain", domain, "element", element);
      if (api.send("POST", "/api/v1/hypotheses", report).statusCode() == 202) {
        accepted.get(domain).add(element);
      }
    } catch (IOException | InterruptedException notAccepted) {
      // It stays out of the ledger.
    }
  }

  private void notifyOfAnError() {
    List<String> ready = gateways.get();
    if (notifications == MOST_REPORTS || ready.isEmpty()) {
      return;
    }
    int id = ++notifications;
    try {
      router.send(
          Endpoint.of(ready.get(id % ready.size()), 1698),
          Bytes.hex(RsvpPackets.error(RsvpPackets.NOTIFY, id, node(id))));
    } catch (IOException notSent) {
      // It stays out of the ledger.
    }
  }

  private void takeAcknowledgements() {
    while (!threads.isShutdown()) {
      try {
        Bytes ack = router.receive().payload();
        acknowledged.add(node(ack.at(ack.length() - 2) << 8 | ack.at(ack.length() - 1)));
      } catch (IOException silentOrClosed) {
        // The loop's condition tells which.
      }
    }
  }

  private static String node(int id) {
    return "198.18.%d.%d".formatted(id >> 8, id & 0xff);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    router.close();
    tickets.close();
    targets.close();
  }
}
