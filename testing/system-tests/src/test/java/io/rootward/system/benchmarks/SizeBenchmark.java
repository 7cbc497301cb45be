package io.rootward.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Broker;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Pod;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The polls of a national ISP and of one a tenth of its size, and how two replicas share them. */
class SizeBenchmark {
  private static final String DOMAIN = "national.example";
  private static final String OURS = "127.0.105.1";
  private static final int TRAP_PORT = 5162;
  private static final int PERIOD_SECONDS = 10;
  private static final int DOMAINS = 12;
  private static final String TOKEN = UUID.randomUUID().toString();

  @Test
  void measure() {
    Needs.tool("snmptrap");
    Rows.runEach(SizeBenchmark.class, List.of("500", "5000", "inventory", "replicas"));
  }

  public static void main(String[] row) {
    Rows.run(
        () -> {
          switch (row[0]) {
            case "replicas" -> shareTheDomains();
            case "inventory" -> loadInventories();
            default -> poll(Integer.parseInt(row[0]));
          }
        });
  }

  private static void poll(int routers) throws Exception {
    try (SimulatedIsp isp = new SimulatedIsp(routers);
        Product product =
            Jvm.up(OURS, "-Xmx2g")
                .launcher(Rows.tiedLauncher())
                .setting("rootward.listeners.snmp.port", TRAP_PORT)
                .setting("rootward.listeners.snmp.allow", "127.76.0.0/16")
                .start();
        Http api = new Http(product)) {
      Results.line(
          "%,d routers, whose %,d checks are due every %d s",
          routers, isp.checks(), PERIOD_SECONDS);
      double idleHeap = Jvm.liveHeap(product.process());
      String inventory = isp.inventory(DOMAIN);
      Stopwatch loading = new Stopwatch(product.process());
      api.send("PUT", "/api/v1/inventory/" + DOMAIN, inventory);
      api.get("/api/v1/elements?limit=1&domain=" + DOMAIN);
      Results.line("  inventory loaded in %s", loading);
      // The first of these looks every port up, and runs code that is not yet compiled.
      for (int window = 0; window < 3; window++) {
        watchPolls(product, api, isp);
      }
      List<String> cut = new ArrayList<>();
      for (int run = 0; run < Samples.runs(3); run++) {
        Stopwatch watch = new Stopwatch(product.process());
        String link = isp.cut(routers / 3 + 50 * run, OURS + ":" + TRAP_PORT);
        cut.add(link);
        Results.line(
            "  a cut named in %s",
            watch.until(() -> blamed(api).contains(link), Duration.ofMillis(100), 60));
      }
      Results.line(
          "  live heap %s MB, of which %s MB before the inventory",
          Jvm.liveHeap(product.process()), idleHeap);
      assertThat(blamed(api)).containsExactlyInAnyOrderElementsOf(cut);
    }
  }

  private static void watchPolls(Product product, Http api, SimulatedIsp isp) throws Exception {
    String before = api.get("/q/metrics");
    long requests = isp.requests();
    Stopwatch watch = new Stopwatch(product.process());
    Thread.sleep(3000L * PERIOD_SECONDS);
    String after = api.get("/q/metrics");
    double seconds = watch.seconds();
    String late = "rootward_poll_lateness_seconds";
    double polls = gain(before, after, late + "_count");
    Results.line(
        "  %s checks a second of %,d due, and %s SNMP requests; %s cores, load %s;"
            + " %s s late on average, %s%% within 1 s",
        gain(before, after, "rootward_checks_total") / seconds,
        isp.checks() / PERIOD_SECONDS,
        (isp.requests() - requests) / seconds,
        watch.processorSeconds() / seconds,
        Stopwatch.load(),
        gain(before, after, late + "_sum") / polls,
        100 * gain(before, after, late + "_bucket{le=\"1.0\"") / polls);
  }

  private static List<String> blamed(Http api) throws IOException {
    return api.json("/api/v1/incidents?domain=" + DOMAIN)
        .get("items")
        .valueStream()
        .map(one -> one.at("/rootCause/element/name").asText())
        .toList();
  }

  /** Those of the case {@code scale}, which have no polls to get in the way. */
  private static void loadInventories() throws Exception {
    try (Product product = Jvm.up(OURS, "-Xmx2g").launcher(Rows.tiedLauncher()).start();
        Http api = new Http(product);
        HttpTargets targets = new HttpTargets()) {
      for (int run = 0; run <= Samples.runs(3); run++) {
        for (int size : List.of(10_000, 100_000)) {
          Outage outage = new Outage(targets, "run" + run + "-" + size + ".example", size);
          Stopwatch watch = new Stopwatch(product.process());
          outage.load(api);
          Results.line("%,d elements loaded in %s%s", size, watch, run == 0 ? ", cold" : "");
          api.send("DELETE", "/api/v1/inventory/" + outage.domain(), "");
          Thread.sleep(2000);
        }
      }
    }
  }

  private static void shareTheDomains() throws Exception {
    List<String> domains =
        IntStream.range(0, DOMAINS).mapToObj(i -> "region" + i + ".example").toList();
    try (Broker broker = new Broker("127.0.105.10", Jvm.plain(), "");
        OutsidePostgres postgres = new OutsidePostgres("127.0.105.11", null);
        Pod first = replica("127.0.105.12", broker, postgres);
        Http api = new Http(first.api().url(), TOKEN)) {
      for (int d = 0; d < DOMAINS; d++) {
        StringBuilder yaml = new StringBuilder("domain: " + domains.get(d) + "\nelements:\n");
        for (int i = 0; i < 2000; i++) {
          yaml.append(
              "- {name: s%d, addresses: [127.%d.%d.%d], checks: auto}\n"
                  .formatted(i, 80 + d, i / 250, i % 250 + 1));
        }
        api.send("PUT", "/api/v1/inventory/" + domains.get(d), yaml.toString());
      }
      shares(domains, List.of(first));
      try (Pod second = replica("127.0.105.13", broker, postgres)) {
        Wait.patiently().until(() -> domains.stream().anyMatch(second::owns));
        shares(domains, List.of(first, second));
      }
    }
  }

  private static void shares(List<String> domains, List<Pod> replicas) throws Exception {
    Wait.patiently()
        .until(
            () ->
                domains.stream()
                    .allMatch(name -> replicas.stream().filter(r -> r.owns(name)).count() == 1));
    Thread.sleep(2000L * PERIOD_SECONDS);
    List<String> before = replicas.stream().map(Pod::metrics).toList();
    List<Stopwatch> watches =
        replicas.stream().map(replica -> new Stopwatch(replica.run().process())).toList();
    Thread.sleep(2000L * PERIOD_SECONDS);
    for (int i = 0; i < replicas.size(); i++) {
      Pod replica = replicas.get(i);
      Stopwatch watch = watches.get(i);
      Results.line(
          "Replica %d of %d: %s checks a second, %s cores, %d of %d domains, load %s",
          i + 1,
          replicas.size(),
          gain(before.get(i), replica.metrics(), "rootward_checks_total") / watch.seconds(),
          watch.processorSeconds() / watch.seconds(),
          domains.stream().filter(replica::owns).count(),
          DOMAINS,
          Stopwatch.load());
    }
  }

  private static Pod replica(String address, Broker broker, OutsidePostgres postgres) {
    return ReplicasBenchmark.replica(address, TOKEN, broker, postgres);
  }

  private static double gain(String before, String after, String metric) {
    return value(after, metric) - value(before, metric);
  }

  private static double value(String metrics, String metric) {
    return metrics
        .lines()
        .filter(line -> line.startsWith(metric))
        .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }
}
