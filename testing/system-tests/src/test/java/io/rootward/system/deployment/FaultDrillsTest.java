package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.RestAssured;
import io.rootward.events.EventJson;
import io.rootward.events.Topics;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.system.harness.Api;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Pod;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.Storm;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Topic;
import io.rootward.system.harness.UdpPeer;
import io.rootward.system.harness.Wait;
import io.rootward.testing.packets.RsvpPackets;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Two replicas of each service under a storm, while one thing after another is broken. A drill that
 * passes leaves the cluster to the next, which saves its start. After one that fails the next gets
 * a new cluster. The last three are last because two stop the writers and one reads every log.
 *
 * <p>Starts are what takes time here. So a killed pod comes back in the drill that needs it, and
 * pods for a later drill start while Kafka waits for a dead replica.
 */
@SystemTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultDrillsTest {
  private static final Duration TAKEOVER = Duration.ofSeconds(30);
  private static final String EXPERT = "troubleshooting-service";
  private static final String CATALOG = "error-catalog-service";
  private static final String GATEWAY = "gateway-udp";
  private static final String REGISTRAR = "gateway-sctp";

  /** Of six partitions, the first has one of the lower three and the second one of the upper. */
  private static final List<String> DOMAINS = List.of(domainIn(0), domainIn(3));

  private static final String DOMAIN = DOMAINS.get(0);
  private static Cluster cluster;
  private static Storm storm;
  private static Map<Pod, String> misconfigured;
  private static Pod neverReplaced;

  /** A cluster that did not start is not tried again for each drill. */
  private static boolean cannotStart;

  @RegisterExtension
  static final AfterEachCallback DISCARD_AFTER_A_FAILURE =
      test -> {
        if (test.getExecutionException().isPresent() && cluster != null) {
          System.err.println(test.getExecutionException().get() + "\n" + cluster.report());
          stop();
        }
      };

  private Api api;

  private static String domainIn(int partition) {
    return IntStream.range(0, 100)
        .mapToObj(i -> "region-" + i + ".example")
        .filter(
            name -> Utils.toPositive(Utils.murmur2(Bytes.utf8(name).toArray())) % 6 == partition)
        .findFirst()
        .orElseThrow();
  }

  @BeforeEach
  void startUnlessRunning() throws Exception {
    assumeFalse(cannotStart, "The cluster did not start for an earlier drill");
    if (cluster == null) {
      cannotStart = true;
      cluster = new Cluster();
      cluster.start();
      Cluster started = cluster;
      storm =
          new Storm(
              cluster.api(),
              DOMAINS,
              () -> started.ready(GATEWAY).stream().map(pod -> pod.address).toList());
      cannotStart = false;
    }
    api = cluster.api();
  }

  @AfterAll
  static void stop() throws Exception {
    try (Cluster oldCluster = cluster;
        Storm oldStorm = storm) {
      cluster = null;
      storm = null;
      misconfigured = null;
      neverReplaced = null;
    }
  }

  @Test
  @Order(1)
  void theReplicasShareTheWorkBehindOneAddress() throws Exception {
    Wait.until(() -> assertThat(owner(DOMAINS.get(0))).isNotSameAs(owner(DOMAINS.get(1))));
    for (Pod registrar : cluster.pods(REGISTRAR)) {
      Wait.until(() -> assertThat(registrar.api().column("/api/v1/registrars", "/id")).hasSize(2));
    }
    storm.assertNothingLost();
    assertThat(api.column("/api/v1/listeners", "/name")).contains("gdt", "asap");
    assertEveryListenerHasAPortInTheService();
    cluster.formerData.assertCarriedOn(api);
    assertThat(api.insist("POST", "/graphql", Map.of("query", "{errors(limit: 1) {items {key}}}")))
        .contains("rsvp/24/5");
    String link = api.insist("POST", "/api/v1/elements/vpn-0/status-link?domain=" + DOMAIN, null);
    String page = EventJson.read(link, JsonNode.class).path("url").asText();
    assertThat(page).startsWith("https://rootward.example/status/");
    String atTheDoor = page.replace("https://rootward.example", api.url());
    assertThat(RestAssured.get(atTheDoor).asString()).contains("<h1>vpn-0</h1>");
    for (Pod pod : cluster.pods()) {
      assertThat(pod.api().insist("GET", "/q/metrics", null))
          .doesNotContain(page.substring(page.lastIndexOf('/')));
      String route = pod.service.equals("ui-web") ? "/api/v1/incidents" : "/api/v1/me";
      assertThat(new Api(pod.api().url(), "not-the-token").send("GET", route, null).statusCode())
          .isEqualTo(401);
    }
  }

  private static void assertEveryListenerHasAPortInTheService() {
    List<String> listening = new ArrayList<>();
    for (JsonNode listener :
        cluster.pods(GATEWAY).get(0).api().get("/api/v1/listeners").get("items")) {
      if (!listener.get("state").asText().equals("listening")) {
        continue;
      }
      for (JsonNode address : listener.path("addresses")) {
        listening.add(
            listener.get("transport").asText().toUpperCase(Locale.ROOT)
                + address.asText().replaceFirst(".*:", " "));
      }
    }
    assertThat(listening)
        .contains("UDP 7347", "UDP 4789")
        .isSubsetOf(
            Manifests.ports(cluster.manifests.named("Service", "signalling").at("/spec/ports")));
  }

  @Test
  @Order(2)
  void oneReplicaOfEachServiceIsKilledAndAnswersLeaveByTheOtherGateway() throws Exception {
    Pod owner = owner(DOMAIN);
    List<Pod> gateways = cluster.pods(GATEWAY);
    List<Pod> victims =
        Manifests.SERVICES.stream()
            .map(service -> service.equals(EXPERT) ? owner : cluster.pods(service).get(0))
            .toList();
    try (UdpBalancer balancer = new UdpBalancer(gateways.get(0), () -> cluster.ready(GATEWAY));
        Cli customer =
            Cli.start(
                "report",
                "lowH",
                "domain=" + DOMAIN + ",name=vpn-0",
                "--to",
                balancer.address().toString())) {
      customer.awaitOutput("is Isolated");

      victims.forEach(Pod::close);
      neverReplaced = other(owner);
      startMisconfiguredPods();
      Wait.patiently().atMost(TAKEOVER).until(() -> other(owner).owns(DOMAIN));

      api.insist(
          "PATCH",
          storm.incident(DOMAIN),
          Map.of("expectedRepairAt", Instant.now().plus(Duration.ofHours(3))));
      customer.awaitOutput("the repair is expected at");
    }
    List<Pod> returning = List.of(owner.start(), gateways.get(0).start());
    storm.assertNothingLost();
    returning.forEach(Pod::awaitReady);
    Wait.until(() -> assertThat(owner(DOMAINS.get(0))).isNotSameAs(owner(DOMAINS.get(1))));
  }

  @Test
  @Order(3)
  void anOwnerThatIsPausedInATransactionIsReplacedAndThenWritesNothing() throws Exception {
    String canary = storm.breakACanary();
    // Only a setting of its session ends the transaction, and PgBouncer must not have lost that.
    Pod owner = cluster.behindPgBouncer(EXPERT);
    String domain = owner(DOMAIN).equals(owner) ? DOMAIN : DOMAINS.get(1);
    assertThat(owner(domain)).isSameAs(owner);
    pauseWhileItHoldsItsPartitionsRow(owner, domain.equals(DOMAIN) ? 0 : 3);
    restartWithTls();
    String incident;
    JsonNode asTheSuccessorLeftIt;
    try {
      Wait.patiently().atMost(TAKEOVER).until(() -> other(owner).owns(domain));
      storm.mend(canary);
      incident = "/api/v1/incidents/" + storm.awaitIncident(domain, canary, "resolved");
      api.insist("PATCH", storm.incident(domain), Map.of("ticket", "NOC-7"));
      Wait.until(
          () ->
              assertThat(api.get(storm.incident(domain)).path("ticket").asText())
                  .isEqualTo("NOC-7"));
      asTheSuccessorLeftIt = api.get(incident + "/timeline");
    } finally {
      owner.run().signal("CONT");
    }

    // In its memory the canary's incident is open with a retest due, and there is no ticket.
    Wait.patiently().until(() -> owner.metrics().matches("(?s).*failed_rounds_total [1-9].*"));
    storm.assertNothingLost();
    assertThat(api.get(incident + "/timeline")).isEqualTo(asTheSuccessorLeftIt);
    assertThat(api.get(storm.incident(domain)).path("ticket").asText()).isEqualTo("NOC-7");
  }

  private static void pauseWhileItHoldsItsPartitionsRow(Pod owner, int partition)
      throws SQLException {
    try (Connection database = cluster.postgres.connect();
        Statement sql = database.createStatement()) {
      database.setAutoCommit(false);
      sql.execute("select from troubleshooting.partitions where id = " + partition + " for update");
      Wait.patiently()
          .until(() -> sql.executeQuery("select from pg_locks where not granted").next());
      owner.run().signal("STOP");
      database.rollback();
    }
  }

  @Test
  @Order(5)
  void kafkaIsDown() throws Exception {
    cluster.awaitReady();
    String node = "198.19.0.1";
    List<Pod> pods = cluster.running();
    cluster.kafka.close();
    try (UdpPeer router = new UdpPeer("127.0.0.1")) {
      for (String service : List.of(EXPERT, CATALOG, GATEWAY, REGISTRAR)) {
        for (Pod pod : cluster.running(service)) {
          Wait.until(() -> assertThat(pod.failingChecks()).contains("kafka"));
        }
      }
      int heartbeats = cluster.heartbeats();
      assertThat(cluster.running()).allMatch(Pod::isReady, "serves what it can");
      assertThat(api.column("/api/v1/troubles", "/message"))
          .anyMatch(words -> words.startsWith("Diagnosis is paused: Kafka does not answer"));
      assertThat(api.get(storm.incident(DOMAIN)).path("state").asText()).isEqualTo("open");
      assertThat(api.column("/api/v1/errors", "/node")).isNotEmpty();
      router.send(
          Endpoint.of(cluster.ready(GATEWAY).get(0).address, 1698),
          Bytes.hex(RsvpPackets.error(RsvpPackets.NOTIFY, 60_000, node)));
      assertThat(isAccepted(Map.of("domain", DOMAIN, "element", "vpn-0"))).isFalse();
      // Each replica may have had one under way.
      assertThat(cluster.heartbeats()).isBetween(1, heartbeats + 2);
    } finally {
      cluster.kafka.start();
    }
    assertRecovers(pods);
    Wait.until(() -> assertThat(api.column("/api/v1/errors?node=" + node, "/node")).hasSize(1));
  }

  private boolean isAccepted(Object report) throws IOException, InterruptedException {
    try {
      return api.send("POST", "/api/v1/hypotheses", report).statusCode() == 202;
    } catch (HttpTimeoutException stillWaitsForKafka) {
      return false;
    }
  }

  @Test
  @Order(6)
  void postgresIsDown() throws Exception {
    List<Pod> pods = cluster.running();
    cluster.postgres.close();
    try {
      for (String service : List.of(EXPERT, CATALOG)) {
        Wait.patiently().until(() -> cluster.running(service).stream().noneMatch(Pod::isReady));
      }
      Pod catalog = cluster.running(CATALOG).get(0);
      assertThat(catalog.api().send("GET", "/api/v1/errors", null).statusCode()).isEqualTo(503);
      for (Pod expert : cluster.running(EXPERT)) {
        assertThat(expert.api().send("GET", "/api/v1/incidents", null).statusCode()).isEqualTo(503);
        assertThat(expert.api().column("/api/v1/troubles", "/message"))
            .anyMatch(words -> words.startsWith("Diagnosis is paused: PostgreSQL does not answer"));
      }
      Wait.until(
          () ->
              assertThat(catalog.metrics())
                  .containsPattern("lag\\{topic=\"rootward.signalling\"} [1-9][0-9]"));
    } finally {
      cluster.postgres.start();
    }
    assertRecovers(pods);
  }

  @Test
  @Order(7)
  void recordsThatCannotBeHandledAreSetAsideAndRecordsThatComeTwiceChangeNothing()
      throws Exception {
    List<String> topics = List.of(Topics.GDT_INBOUND, Topics.SIGNALLING, Topics.ERRORS);
    for (String name : topics) {
      try (Topic topic = cluster.kafka.topic(name)) {
        List<ConsumerRecord<String, String>> earlier = topic.records();
        topic.send(DOMAIN, "{\"schema\": \"a poisoned record\"");
        topic.sendAgain(earlier);
      }
    }

    try (Topic deadLetters = cluster.kafka.topic(Topics.DEAD_LETTERS)) {
      Wait.until(
          () ->
              assertThat(deadLetters.values())
                  .allMatch(letter -> letter.get("value").asText().contains("poisoned"))
                  .extracting(letter -> letter.get("topic").asText())
                  .hasSameElementsAs(topics));
    }
    storm.assertNothingLost();
  }

  @Test
  @Order(8)
  void everyTopicIsBoundedAndEveryMetricThatTheAlertsAndGrafanaNameExists() throws Exception {
    try (Admin admin = cluster.kafka.admin()) {
      var topics =
          admin.listTopics().names().get().stream()
              .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name));
      assertThat(admin.describeConfigs(topics.toList()).all().get().values())
          .hasSameSizeAs(Topics.ALL)
          .allMatch(
              topic ->
                  topic.get("cleanup.policy").value().equals("compact")
                      || topic.get("retention.bytes").value().equals("2147483648"));
    }
    String exported = cluster.running().stream().map(Pod::metrics).collect(Collectors.joining());
    String asked =
        cluster.manifests.all("PrometheusRule")
            + " "
            + cluster.manifests.named("ConfigMap", "grafana-dashboard");
    assertThat(
            Pattern.compile("(rootward|jvm)_\\w+").matcher(asked).results().map(MatchResult::group))
        .hasSizeGreaterThan(10)
        .allMatch(
            name -> exported.contains("\n" + name + " ") || exported.contains("\n" + name + "{"));
    assertThat(exported).containsPattern("rootward_time_to_root_cause_seconds_count [1-9]");
  }

  @Test
  @Order(9)
  void aWrongOrUnknownSettingStopsTheStartAndIsNamed() {
    startMisconfiguredPods();

    misconfigured.forEach(
        (pod, words) -> {
          Cli.Result result = pod.run().awaitExit();
          assertThat(result.out() + result.err()).contains(words);
          assertThat(result.exitCode()).isOne();
        });
  }

  private static void startMisconfiguredPods() {
    if (misconfigured == null) {
      Pod unknown = cluster.pod("ui-web", 91);
      unknown.environment.put("ROOTWARD_LOG_FORMT", "json");
      Pod wrong = cluster.pod(GATEWAY, 93);
      wrong.environment.put("ROOTWARD_LISTENERS_RSVP_ALLOW", "everyone");
      misconfigured =
          Map.of(
              unknown.start(),
                  "unknown setting ROOTWARD_LOG_FORMT (did you mean ROOTWARD_LOG_FORMAT?)",
              wrong.start(), "rootward.listeners.rsvp.allow");
    }
  }

  @Test
  @Order(4)
  void theFrontDoorAndAServiceBehindItSpeakTls() throws Exception {
    restartWithTls();
    try (Pod door = cluster.pods("ui-web").get(0);
        Pod registrar = cluster.pods(REGISTRAR).get(0)) {
      for (Pod pod : List.of(door, registrar)) {
        secure(pod).get("/q/health/ready");
      }
      assertThat(secure(door).column("/api/v1/registrars", "/local")).contains("true");
      assertThatThrownBy(() -> door.api().send("GET", "/", null)).isInstanceOf(IOException.class);
    }
  }

  /** The first front door and the first registrar, which an earlier drill may have killed. */
  private static void restartWithTls() {
    Pod door = cluster.pods("ui-web").get(0);
    Pod registrar = cluster.pods(REGISTRAR).get(0);
    if (!door.environment.containsKey(Cluster.TLS_KEY)) {
      door.environment.put(
          "ROOTWARD_FRONT_DOOR_GATEWAY_SCTP_URL", "https://" + registrar.address + ":8080");
      door.environment.put("ROOTWARD_TLS_CA_FILE", cluster.certificate.file().toString());
      for (Pod pod : List.of(door, registrar)) {
        pod.close();
        pod.environment.put("ROOTWARD_TLS_CERTIFICATE", cluster.certificate.file().toString());
        pod.environment.put(Cluster.TLS_KEY, cluster.certificate.key().toString());
        pod.start();
      }
    }
  }

  private static Api secure(Pod pod) throws GeneralSecurityException {
    return new Api(cluster.certificate.client(), "https://" + pod.address + ":8080", Cluster.TOKEN);
  }

  /**
   * The drill that kills has replaced the other replica. {@code UpgradeBenchmark} runs the old
   * code.
   */
  @Test
  @Order(10)
  void aStopAnswersTheRequestUnderWayAndAnUpgradeKeepsTheIncidentAndItsPendingMessage()
      throws Exception {
    Pod stopping = Objects.requireNonNullElse(neverReplaced, cluster.pods(EXPERT).get(0));
    List<Pod> catalogs = cluster.running(CATALOG);
    String report = EventJson.write(Map.of("domain", DOMAIN, "element", "vpn-0"));
    try (Socket stream = request(stopping, "GET /api/v1/events", 0);
        Socket slow = request(stopping, "POST /api/v1/hypotheses", report.length())) {
      assertThat(status(stream)).isEqualTo("HTTP/1.1 200");
      stopping.run().signal("TERM");
      catalogs.forEach(pod -> pod.run().signal("TERM"));
      Wait.until(() -> assertThat(stopping.failingChecks()).contains("not stopping"));
      assertThat(stopping.isReady()).isFalse();
      // These had nothing to wait for.
      catalogs.forEach(FaultDrillsTest::assertStopsInOrder);
      slow.getOutputStream().write(Bytes.utf8(report).toArray());
      assertThat(status(slow)).isEqualTo("HTTP/1.1 202");
      assertStopsInOrder(stopping);
    }
    stopping.start();
    cluster.formerData.assertCarriedOn(api);
    stopping.awaitReady();
    cluster.formerData.assertEndsUnderItsOwnIds(api);
  }

  @Test
  @Order(11)
  void aDumpRestoresEverythingAndServicesThatStartBeforeTheDatabaseWaitForIt() {
    List<Pod> writers =
        Stream.of(EXPERT, CATALOG).flatMap(service -> cluster.running(service).stream()).toList();
    writers.forEach(pod -> pod.run().process().destroy());
    writers.forEach(FaultDrillsTest::assertStopsInOrder);

    String dump = Scratch.file(".dump").toString();
    cluster.postgres.client("pg_dump", "--format=custom", "--file=" + dump, "rootward");
    cluster.postgres.createDatabase();
    cluster.postgres.client(
        "pg_restore", "--no-owner", "--single-transaction", "--dbname=rootward", dump);
    cluster.postgres.close();
    try {
      int logins = cluster.pgBouncer.logins();
      cluster.behindPgBouncer(EXPERT).start();
      cluster
          .pods(CATALOG)
          .get(0)
          .start()
          .run()
          .awaitOutput("Waiting for PostgreSQL at rootward-db-rw:5432");
      // PgBouncer may keep its client waiting, without an error.
      Wait.patiently().until(() -> cluster.pgBouncer.logins() > logins);
    } finally {
      cluster.postgres.start();
    }
    cluster.awaitReady();
    storm.assertNothingLost();
  }

  private static void assertStopsInOrder(Pod pod) {
    assertThat(pod.run().awaitExit().out()).doesNotContain("unanswered");
  }

  @Test
  @Order(12)
  void theLogsAreJsonHoldNoSecretAndWereNotFlooded() {
    for (Pod pod : cluster.pods()) {
      assertThat(pod.log())
          .as(pod.toString())
          .allMatch(line -> EventJson.read(line, JsonNode.class).has("message"))
          .noneMatch(
              line -> line.contains(Cluster.TOKEN) || line.contains(OutsidePostgres.PASSWORD))
          .noneMatch(line -> line.contains("ScramLoginModule required"))
          .size()
          .isBetween(1, 500);
    }
    assertThat(cluster.pgBouncer.logins()).isPositive();
    assertThat(cluster.pgBouncer.log()).doesNotContain("unsupported startup parameter");
  }

  private static Socket request(Pod pod, String line, int length) throws IOException {
    Socket socket = new Socket(pod.address, 8080);
    socket.setSoTimeout(90_000);
    String head =
        "%s HTTP/1.1\r\nHost: pod\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n";
    socket
        .getOutputStream()
        .write(Bytes.utf8(head.formatted(line, Cluster.TOKEN, length)).toArray());
    return socket;
  }

  private static String status(Socket socket) throws IOException {
    return new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
  }

  /** Nothing is started here, and a pod whose process has ended fails the test. */
  private static void assertRecovers(List<Pod> pods) {
    pods.forEach(Pod::awaitReady);
    cluster.awaitReady();
    pods.forEach(pod -> pod.api().get("/q/health/live"));
    int heartbeats = cluster.heartbeats();
    storm.assertNothingLost();
    Wait.until(() -> assertThat(cluster.api().column("/api/v1/troubles", "/kind")).isEmpty());
    Wait.until(() -> assertThat(cluster.heartbeats()).isGreaterThan(heartbeats));
  }

  private static Pod owner(String domain) {
    return Wait.patiently()
        .until(
            () -> cluster.pods(EXPERT).stream().filter(pod -> pod.owns(domain)).toList(),
            owners -> owners.size() == 1)
        .get(0);
  }

  private static Pod other(Pod expert) {
    return cluster.pods(EXPERT).stream()
        .filter(pod -> !pod.equals(expert))
        .findFirst()
        .orElseThrow();
  }
}
