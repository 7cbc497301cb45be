package io.rootward.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.EventJson;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Storms whose targets say nothing: nftables drops their packets. Time-outs are the defaults. */
class SilenceBenchmark {
  private static final List<String> ROWS =
      List.of("services-icmp", "services-tcp", "hub-5000", "hub-10000", "dark", "retests");

  private static final int SERVICES = 10_000;
  private static final int ROOT_CAUSES = 2_000;
  private static final int LIMIT_SECONDS = 130;
  private static final int UNRELATED_FAULTS = 200;
  private static final Duration OFTEN = Duration.ofMillis(50);
  private static final Duration SELDOM = Duration.ofMillis(400);

  /** It and all of {@link #address} lie in the prefix that goes silent. */
  private static final String ROUTER = "127.64.255.1";

  private static final String ANSWERING = "127.0.105.2";

  @Test
  void measure() {
    Needs.tool("nft");
    Rows.runEach(SilenceBenchmark.class, ROWS);
  }

  public static void main(String[] row) {
    Rows.run(
        () -> {
          try (Product product =
                  Jvm.up("127.0.105.1", "-Xmx1g").launcher(Rows.tiedLauncher()).start();
              Http api = new Http(product);
              Connection database = product.database()) {
            // The first run is of a JVM that has just started.
            for (int run = 1; run <= Samples.runs(2); run++) {
              Results.line("Silence, %s, run %d", row[0], run);
              Run one = new Run(product, api, database, "run" + run + ".example");
              one.measure(row[0]);
              if (run < Samples.runs(2)) {
                one.tidyUp();
              }
            }
          }
        });
  }

  private static String address(int i) {
    return "127.64." + i / 250 + "." + (i % 250 + 1);
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }

  private static String element(String name, String more, String check) {
    return "- {name: %s, %s checks: {lowH: {%s}}}\n".formatted(name, more, check);
  }

  private static final class Run {
    private final Product product;
    private final Http api;
    private final Connection database;
    private final String domain;
    private int unrelatedFaults;

    Run(Product product, Http api, Connection database, String domain) {
      this.product = product;
      this.api = api;
      this.database = database;
      this.domain = domain;
    }

    void measure(String row) throws Exception {
      switch (row) {
        case "services-icmp" -> storm(services(i -> "icmp: " + address(i)), SERVICES);
        case "services-tcp" -> storm(services(i -> "tcp: '" + address(i) + ":80'"), SERVICES);
        case "hub-5000" -> storm(hub(5_000), 5_000);
        case "hub-10000" -> storm(hub(10_000), 10_000);
        case "dark" -> whileDark();
        default -> whileRetesting();
      }
    }

    void tidyUp() throws IOException {
      api.send("DELETE", "/api/v1/inventory/" + domain, "");
      if (unrelatedFaults > 0) {
        api.send("DELETE", "/api/v1/inventory/other-" + domain, "");
      }
      Wait.patiently()
          .atMost(Duration.ofMinutes(5))
          .pollInterval(SELDOM)
          .until(() -> api.json("/api/v1/problems?open=true&limit=1").get("items").isEmpty());
      Cli.succeed("nft", "delete table ip silence");
    }

    private static String services(IntFunction<String> check) {
      return "elements:\n"
          + element("router", "", "icmp: " + ROUTER)
          + lines(SERVICES, i -> element("s" + i, "dependsOn: router,", check.apply(i)));
    }

    /** The vantage and its link to the hub still answer. The leaves' links have no check. */
    private static String hub(int leaves) {
      return "vantage: [core]\nelements:\n"
          + element("core", "", "icmp: " + ANSWERING)
          + element("router", "", "icmp: " + ROUTER)
          + element("uplink", "connects: [core, router],", "icmp: " + ANSWERING)
          + lines(
              leaves,
              i ->
                  element("s" + i, "", "icmp: " + address(i))
                      + "- {name: l%d, connects: [router, s%d]}\n".formatted(i, i));
    }

    private void storm(String inventory, int reported) throws Exception {
      load(domain, inventory);
      goSilent();
      Stopwatch watch = new Stopwatch(product.process());
      FutureTask<Double> sending = inBackground(() -> report(reported));
      Results.line("  cause named    %s", watch.until(this::isNamed, OFTEN, LIMIT_SECONDS));
      Results.line(
          "  all explained  %s", watch.until(() -> covered() >= reported, SELDOM, LIMIT_SECONDS));
      Results.line("  all accepted   %s s", sending.get());
      assertThat(blamed(domain)).isSubsetOf("router");
    }

    private void whileDark() throws Exception {
      try (ServerSocket well = listenEverywhere()) {
        load(
            domain,
            services(
                i ->
                    (i % 2 == 0
                            ? "icmp: " + address(i)
                            : "tcp: '" + address(i) + ":" + well.getLocalPort() + "'")
                        + ", every: 10s"));
        Samples quiet = unrelatedWhenQuiet();
        goSilent();
        Stopwatch watch = new Stopwatch(product.process());
        Samples during = new Samples();
        while (covered() < SERVICES && watch.seconds() < LIMIT_SECONDS) {
          during.add(unrelatedFault());
          Thread.sleep(1000);
        }
        Results.line("  %,d explained after %s", covered(), watch);
        Results.line("  an unrelated fault, seconds: quiet %s; until then %s", quiet, during);
        unrelatedAfterwards();
        assertThat(blamed(domain)).containsExactly("router");
      }
    }

    private void whileRetesting() throws Exception {
      load(
          domain,
          "elements:\n"
              + lines(
                  ROOT_CAUSES,
                  i ->
                      element(
                          "s" + i,
                          "",
                          i % 2 == 0 ? "icmp: " + address(i) : "tcp: '" + address(i) + ":80'")));
      Results.line("  an unrelated fault, seconds: quiet %s", unrelatedWhenQuiet());
      goSilent();
      Stopwatch watch = new Stopwatch(product.process());
      report(ROOT_CAUSES);
      Results.line(
          "  all named %s", watch.until(() -> covered() >= ROOT_CAUSES, SELDOM, LIMIT_SECONDS));
      unrelatedAfterwards();
    }

    /** The other domain's services refuse connections. */
    private Samples unrelatedWhenQuiet() throws Exception {
      load(
          "other-" + domain,
          "elements:\n"
              + lines(
                  UNRELATED_FAULTS,
                  i -> element("u" + i, "", "tcp: '" + ANSWERING + ":" + (1000 + i) + "'")));
      unrelatedFault();
      return unrelatedFor(5);
    }

    /** For two periods of the polls and the retests. */
    private void unrelatedAfterwards() throws Exception {
      Stopwatch watch = new Stopwatch(product.process());
      Results.line("  an unrelated fault, seconds: afterwards %s, in %s", unrelatedFor(20), watch);
    }

    private Samples unrelatedFor(int seconds) throws Exception {
      Samples samples = new Samples();
      for (long start = System.nanoTime(); Samples.secondsSince(start) < seconds; ) {
        samples.add(unrelatedFault());
        Thread.sleep(700);
      }
      return samples;
    }

    private double unrelatedFault() throws Exception {
      String name = "u" + unrelatedFaults++;
      Stopwatch watch = new Stopwatch(product.process());
      api.send(
          "POST",
          "/api/v1/hypotheses",
          EventJson.write(List.of(Map.of("domain", "other-" + domain, "element", name))));
      watch.until(
          () -> blamed("other-" + domain).contains(name), Duration.ofMillis(20), LIMIT_SECONDS);
      return watch.seconds();
    }

    private static ServerSocket listenEverywhere() throws IOException {
      ServerSocket server = new ServerSocket(0, 4096, InetAddress.getByName("0.0.0.0"));
      FutureTask<Double> unused =
          inBackground(
              () -> {
                while (!server.isClosed()) {
                  server.accept().close();
                }
                return 0.0;
              });
      return server;
    }

    private static FutureTask<Double> inBackground(Callable<Double> work) {
      FutureTask<Double> task = new FutureTask<>(work);
      new Thread(task).start();
      return task;
    }

    private static void goSilent() {
      Cli.succeed(
          "nft",
          "add table ip silence; add chain ip silence in { type filter hook input priority 0; };"
              + " add rule ip silence in ip daddr 127.64.0.0/16 drop");
    }

    private void load(String name, String inventory) throws IOException {
      api.send("PUT", "/api/v1/inventory/" + name, "domain: " + name + "\n" + inventory);
      api.get("/api/v1/elements?limit=1&domain=" + name);
    }

    private double report(int count) throws IOException {
      List<String> bodies =
          IntStream.range(0, count / Outage.BATCH)
              .mapToObj(
                  n ->
                      EventJson.write(
                          IntStream.range(n * Outage.BATCH, (n + 1) * Outage.BATCH)
                              .mapToObj(i -> Map.of("domain", domain, "element", "s" + i))
                              .toList()))
              .toList();
      try (Http sender = new Http(product)) {
        return StormRun.send(sender, "/api/v1/hypotheses", bodies);
      }
    }

    private boolean isNamed() throws IOException {
      return !blamed(domain).isEmpty();
    }

    private List<String> blamed(String name) throws IOException {
      JsonNode open = api.json("/api/v1/incidents?limit=5&domain=" + name).get("items");
      return open.valueStream().map(one -> one.at("/rootCause/element/name").asText()).toList();
    }

    /** The services whose failure is confirmed and has a cause. */
    private int covered() throws SQLException {
      try (PreparedStatement count =
          database.prepareStatement(
              """
              select count(*) from troubleshooting.problems
              where domain = ? and type = 'lowH' and status = 'Covered' and element like 's%'
              """)) {
        count.setString(1, domain);
        try (ResultSet row = count.executeQuery()) {
          row.next();
          return row.getInt(1);
        }
      }
    }
  }
}
