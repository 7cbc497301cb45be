package io.rootward.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.EventJson;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** One service as a process, on a loopback address of its own. */
public final class Pod implements AutoCloseable {
  public final String service;
  public final String address;
  public final Map<String, String> environment;
  private final String readinessPath;
  private final List<String> command;
  private final List<Cli> runs = new CopyOnWriteArrayList<>();

  public Pod(
      String service,
      String address,
      Map<String, String> environment,
      String readinessPath,
      List<String> java) {
    this(Needs.checkout(), service, address, environment, readinessPath, java);
  }

  /** As it was built in another checkout. */
  public Pod(
      Path checkout,
      String service,
      String address,
      Map<String, String> environment,
      String readinessPath,
      List<String> java) {
    this.service = service;
    this.address = address;
    this.environment = environment;
    this.readinessPath = readinessPath;
    Path jar = checkout.resolve(service + "/target/quarkus-app/quarkus-run.jar");
    Needs.that(Files.exists(jar), "-Dquick does not package " + service);
    this.command = Stream.concat(java.stream(), Stream.of("-jar", jar.toString())).toList();
  }

  public Pod start() {
    runs.add(Cli.program(command, environment));
    return this;
  }

  public Cli run() {
    return runs.get(runs.size() - 1);
  }

  public boolean isAlive() {
    return !runs.isEmpty() && run().process().isAlive();
  }

  public Api api() {
    return new Api("http://" + address + ":8080", environment.get("ROOTWARD_AUTH_ADMIN_TOKEN"));
  }

  /** What its readiness probe would find. */
  public boolean isReady() {
    try {
      return api().send("GET", readinessPath, null).statusCode() == 200;
    } catch (IOException | InterruptedException e) {
      return false;
    }
  }

  public void awaitReady() {
    Wait.patiently()
        .atMost(Duration.ofMinutes(4))
        .pollInterval(Duration.ofMillis(250))
        .alias(this + " being ready")
        .until(() -> !run().process().isAlive() || isReady());
    assertThat(run().process().isAlive()).as("%s runs:%n%s", this, run().err()).isTrue();
  }

  /** The names of its readiness checks that fail. */
  public List<String> failingChecks() throws IOException, InterruptedException {
    return EventJson.read(api().send("GET", "/q/health/ready", null).body(), JsonNode.class)
        .get("checks")
        .valueStream()
        .filter(check -> check.get("status").asText().equals("DOWN"))
        .map(check -> check.get("name").asText())
        .toList();
  }

  public String metrics() {
    return api().insist("GET", "/q/metrics", null);
  }

  public boolean owns(String domain) {
    return metrics().contains("rootward_domain_owned{domain=\"" + domain + "\"}");
  }

  /** The lines of all its runs. */
  public List<String> log() {
    return runs.stream().flatMap(run -> run.out().lines()).toList();
  }

  @Override
  public String toString() {
    return service + " on " + address;
  }

  /** Kills it. */
  @Override
  public void close() {
    runs.forEach(Cli::close);
  }
}
