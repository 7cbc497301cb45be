package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.rootward.system.harness.Api;
import io.rootward.system.harness.Browser;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.Storm;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** One {@code up} under a storm, on a small disk that only it sees. */
@SystemTest
class UpHealsTest {
  private static final String DOMAIN = "heals.example";

  private final Path mountPoint = Scratch.folder();
  private final Product product = Product.at("127.0.102.1").data(mountPoint.resolve("data"));

  @Test
  void outlivesItsServersAndAFullDisk() throws Exception {
    try (HttpTargets deadMansSwitch = new HttpTargets();
        product) {
      onADiskOf("600m")
          .setting("rootward.disk.warn-below", "200M")
          .setting("rootward.disk.refuse-below", "100M")
          .setting("rootward.diagnosis.retest-period", "1s")
          .setting("rootward.diagnosis.blame-delay", "500ms")
          .setting("rootward.heartbeat.url", deadMansSwitch.url("beat"))
          .setting("rootward.heartbeat.period", "1s")
          .start();
      product.data(Path.of("/proc/" + product.process().pid() + "/root" + product.data()));
      Api api = new Api(product.url(), product.token());
      try (Storm storm = new Storm(api, List.of(DOMAIN), List.of(product.address()))) {
        storm.awaitMoreAccepted();
        crashKafka();
        killPostgresOnADiskThatIsSuddenlyFull();
        storm.assertNothingLost();

        fillTheDiskSlowly(api, deadMansSwitch);
        Files.delete(Path.of(filler()));
        storm.assertNothingLost();
        Wait.until(() -> assertThat(api.column("/api/v1/troubles", "/kind")).isEmpty());
        awaitABeat(deadMansSwitch);
      }
      assertThat(product.stop().exitCode()).isZero();
    }
  }

  private void crashKafka() throws IOException {
    // Kafka gives up when it cannot write a file in its folder.
    Path obstacle = product.data().resolve("kafka/replication-offset-checkpoint.tmp");
    Wait.patiently().until(() -> obstacle.toFile().mkdir());
    awaitOnTheTerminal("Kafka has stopped, and is started again");
    Files.delete(obstacle);
    awaitOnTheTerminal("Kafka runs again");
  }

  private void killPostgresOnADiskThatIsSuddenlyFull() throws IOException {
    leave(101);
    Cli.succeed("sh", "-c", "cat /dev/zero >>\"$0\" || :", filler());
    String postgres =
        Files.readAllLines(product.data().resolve("postgres/data/postmaster.pid")).get(0);
    product
        .process()
        .children()
        .filter(child -> child.pid() == Long.parseLong(postgres))
        .findFirst()
        .orElseThrow()
        .destroyForcibly();
    awaitOnTheTerminal("PostgreSQL has stopped", "Kafka is stopped until the disk has room");
    assertThat(report().<String>path("detail")).contains("disk is full");
    Files.delete(Path.of(filler()));
    awaitOnTheTerminal("PostgreSQL runs again");
  }

  private void fillTheDiskSlowly(Api api, HttpTargets deadMansSwitch) {
    leave(150);
    Wait.until(
        () -> assertThat(api.column("/api/v1/troubles", "/kind")).containsExactly("disk-filling"));
    awaitOnTheTerminal("disk is filling");
    assertThat(report().statusCode()).isEqualTo(202);
    awaitABeat(deadMansSwitch);

    leave(70);
    Wait.until(() -> assertThat(report().statusCode()).isEqualTo(503));
    Response refusal = report();
    assertThat(refusal.header("Retry-After")).isNotBlank();
    assertThat(refusal.<String>path("detail")).contains("disk is nearly full");
    int beats = deadMansSwitch.requests("beat").size();

    leave(10);
    try (Browser browser = new Browser()) {
      browser.signIn(product);
      browser.awaitText(".trouble", "Rootward's disk is full");
      browser.awaitText(".trouble", "Diagnosis is paused: Kafka does not answer");
      browser.awaitText("main", "core");
      browser.assertAccessible();
    }
    // One may have been under way.
    assertThat(deadMansSwitch.requests("beat")).hasSizeLessThanOrEqualTo(beats + 1);
  }

  @Test
  void aStartOnAFullDiskNamesIt() {
    try (product) {
      Cli.Result result = onADiskOf("1m").launch().command().awaitExit();

      assertThat(result.err()).hasLineCount(1).contains("the disk of " + product.data(), "is full");
      assertThat(result.exitCode()).isEqualTo(4);
    }
  }

  @Test
  void systemdTakesTheUnit() {
    String unit =
        Scratch.read(Needs.checkout().resolve("distribution/src/systemd/rootward.service"));
    Path file =
        Scratch.write(
            Scratch.folder().resolve("rootward.service"),
            unit.replace("/opt/rootward/bin/rootward", "\"" + Cli.script() + "\""));

    List<String> verify =
        List.of(Needs.tool("systemd-analyze").toString(), "verify", file.toString());
    try (Cli systemd = Cli.program(verify, Map.of())) {
      Cli.Result result = systemd.awaitExit();
      assertThat(result.err()).doesNotContain("rootward.service");
      assertThat(result.exitCode()).isZero();
    }
  }

  private Product onADiskOf(String size) {
    String unshare = Needs.tool("unshare").toString();
    try (Cli trial = Cli.program(List.of(unshare, "-Urm", "true"), Map.of())) {
      Needs.that(trial.awaitExit().exitCode() == 0, "user namespaces are forbidden");
    }
    String mount = "mount -t tmpfs -o size=" + size + " disk \"$0\" && exec \"$@\"";
    return product.launcher(
        List.of(unshare, "-Urm", "sh", "-c", mount, "" + mountPoint, "" + Cli.script()));
  }

  private void leave(long mebibytes) {
    long size =
        Path.of(filler()).toFile().length()
            + product.data().toFile().getUsableSpace()
            - (mebibytes << 20);
    Cli.succeed(Needs.tool("fallocate").toString(), "--length", "" + size, filler());
  }

  private String filler() {
    return product.data().resolveSibling("filler").toString();
  }

  private Response report() {
    return product.json(Map.of("domain", DOMAIN, "element", "vpn-0")).post("/api/v1/hypotheses");
  }

  private void awaitOnTheTerminal(String... words) {
    Wait.until(() -> assertThat(product.command().err()).contains(words));
  }

  private static void awaitABeat(HttpTargets deadMansSwitch) {
    int before = deadMansSwitch.requests("beat").size();
    Wait.until(() -> assertThat(deadMansSwitch.requests("beat")).hasSizeGreaterThan(before));
  }
}
