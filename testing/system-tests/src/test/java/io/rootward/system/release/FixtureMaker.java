package io.rootward.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.rootward.events.EventJson;
import io.rootward.events.Topics;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.system.harness.Api;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Topic;
import io.rootward.system.harness.UdpPeer;
import io.rootward.system.harness.Wait;
import io.rootward.testing.packets.RsvpPackets;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** Makes the fixture of this version. It runs only when {@code -Dtest} names it. */
@SystemTest
class FixtureMaker {
  private static final String INVENTORY =
      """
      domain: kept.example
      elements:
        - {name: core, class: router, addresses: [198.51.100.1], checks: {lowH: {http: "URL/core"}}}
        - {name: edge, class: router, checks: {lowH: {http: "URL/edge"}}}
        - {name: spare, class: router}
        - {name: vpn, class: service, dependsOn: core}
      """;

  private static final String SHEET =
      """
      name,class,ip,dependsOn,rack
      old,router,198.51.100.7,,a1
      svc,service,,old,
      """;

  @Test
  void make() throws Exception {
    Fixture fixture =
        new Fixture(
            Fixture.ALL.resolve(System.getProperty("rootward.version").replace("-SNAPSHOT", "")));
    assertThat(fixture.folder()).as("a release's fixture is made once").doesNotExist();
    Files.createDirectories(fixture.folder());
    try (OutsidePostgres postgres = new OutsidePostgres("127.0.41.3", null);
        HttpTargets targets = new HttpTargets(Fixture.TARGETS);
        Product product = Fixture.product("127.0.41.2", postgres).start()) {
      Api api = new Api(product.url(), product.token());
      ObjectNode answers = EventJson.MAPPER.createObjectNode();
      for (String path : fill(api, product, targets, fixture)) {
        answers.set(path, api.get(path));
      }
      Scratch.write(fixture.answers(), answers.toPrettyString() + "\n");
      Scratch.write(fixture.schemas(), Fixture.schemasOf(api) + "\n");
      Scratch.write(fixture.records(), records(product));
      product.stop();
      postgres.client(
          "pg_dump", "--no-owner", "--no-privileges", "--file=" + fixture.database(), "rootward");
      // An older psql does not know these two commands.
      Scratch.write(
          fixture.database(),
          Scratch.read(fixture.database()).replaceAll("(?m)^(--.*|\\\\(un)?restrict .*|)\n", ""));
    }
  }

  /** Stores something of each kind, and gives the routes that show it. */
  private static List<String> fill(Api api, Product product, HttpTargets targets, Fixture fixture)
      throws IOException {
    api.insist("PUT", "/api/v1/inventory/kept.example", INVENTORY.replace("URL/", targets.url("")));
    api.insist("POST", "/api/v1/inventory/kept.example/import", SHEET);
    api.create("/api/v1/webhooks", Map.of("url", targets.url("hook")));
    api.insist("PUT", "/api/v1/catalog/rsvp-user/32473/0/1", Map.of("name", "Line card removed"));
    api.create(
        "/api/v1/maintenance",
        Map.of("element", "spare", "start", "2099-01-01T00:00:00Z", "end", "2099-01-01T01:00:00Z"));
    String issued = api.create("/api/v1/tokens", Map.of("name", "kept", "role", "viewer"));
    Scratch.write(fixture.token(), EventJson.read(issued, JsonNode.class).get("token").asText());

    targets.fail("core", "edge");
    api.insist(
        "POST",
        "/api/v2/alerts",
        List.of(Map.of("labels", Map.of("alertname", "Down", "element", "nobody"))));
    api.insist(
        "POST", "/api/v1/hypotheses", List.of(Map.of("element", "vpn"), Map.of("element", "edge")));
    try (UdpPeer router = new UdpPeer("127.0.0.1")) {
      router.send(
          Endpoint.of(product.address(), 1698),
          Bytes.hex(RsvpPackets.error(RsvpPackets.NOTIFY, 1, "198.51.100.1")));
    }
    Wait.until(() -> assertThat(api.column("/api/v1/incidents", "/id")).hasSize(2));
    String open = "/api/v1/incidents/" + api.column("/api/v1/incidents?element=core", "/id").get(0);
    api.insist("PATCH", open, Map.of("ticket", "NOC-1"));
    api.insist("POST", open + "/notes", Map.of("text", "A crew is on its way"));
    targets.mend("edge");
    Wait.until(() -> assertThat(api.column("/api/v1/incidents?state=resolved", "/id")).hasSize(1));
    Wait.until(
        () ->
            assertThat(api.column("/api/v1/webhooks/deliveries", "/state"))
                .containsOnly("delivered"));
    String resolved =
        "/api/v1/incidents/" + api.column("/api/v1/incidents?element=edge", "/id").get(0);

    List<String> paths =
        new ArrayList<>(List.of(open + "/timeline", open + "/affected", resolved + "/tree"));
    Stream.of(
            "incidents",
            "errors",
            "catalog/rsvp-user/32473/0/1",
            "maintenance",
            "webhooks",
            "webhooks/deliveries",
            "unmatched",
            "audit",
            "inventory/kept.example",
            "elements")
        .forEach(route -> paths.add("/api/v1/" + route));
    return paths;
  }

  private static String records(Product product) {
    StringBuilder lines = new StringBuilder();
    for (String name : Topics.ALL) {
      try (Topic topic = product.topic(name)) {
        for (ConsumerRecord<String, String> record : topic.records()) {
          // No token can be issued for as long as a fixture must last.
          String value =
              name.equals(Topics.TOKENS)
                  ? record.value().replaceFirst("(\"expiresAt\":\")\\d{4}", "$12400")
                  : record.value();
          lines.append(EventJson.write(Arrays.asList(name, record.key(), value))).append('\n');
        }
      }
    }
    return lines.toString();
  }
}
