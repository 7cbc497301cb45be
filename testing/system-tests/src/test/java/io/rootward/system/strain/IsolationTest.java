package io.rootward.system.strain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.events.EventJson;
import io.rootward.events.Inbound;
import io.rootward.events.Topics;
import io.rootward.events.Trap;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Topic;
import io.rootward.system.harness.Wait;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** One domain's trouble stays in that domain, even where another shares its partition. */
@SystemTest
class IsolationTest {
  private static final int PARTITIONS = 6;

  private final Product product = Product.shared();
  private final HttpTargets targets = new HttpTargets();
  private final List<String> domains = new ArrayList<>();

  @AfterEach
  void deleteTheDomains() {
    domains.forEach(domain -> product.api().delete("/api/v1/inventory/" + domain));
    targets.close();
  }

  @Test
  void anUnreadableInventorySuspendsOnlyItsDomainAndLosesNothing() throws Exception {
    String broken = domain("unreadable");
    String neighbour = domain("beside-unreadable");
    report(broken, "a");
    Wait.until(() -> assertThat(incidents(broken)).hasSize(1));
    String incident = incidents(broken).get(0);

    sql(
        "update inventories set document = document || ?, version = version + 1 where domain = ?",
        "\nkeyOfALaterRelease: true\n".getBytes(UTF_8),
        broken);
    Wait.until(() -> assertThat(troubles()).contains(broken, "inventory-unreadable"));
    assertThat(
            product.anonymous().get("/q/health/ready").then().statusCode(200).extract().asString())
        .contains(broken);
    product
        .json(Map.of("domain", broken, "element", "b"))
        .post("/api/v1/hypotheses")
        .then()
        .statusCode(503);
    // A replica that can read the file accepts this.
    send(Topics.GDT_INBOUND, broken, reportOn("b"));
    report(neighbour, "a");
    Wait.until(() -> assertThat(incidents(neighbour)).hasSize(1));
    assertThat(incidents(broken)).containsExactly(incident);
    assertThat(count("select count(*) from held_records where domain = ?", broken)).isOne();

    sql("update inventories set version = version - 1 where domain = ?", broken);
    product.putInventory(broken, inventory(broken) + "# mended");
    Wait.until(() -> assertThat(incidents(broken)).hasSize(2).contains(incident));
    Wait.until(() -> assertThat(troubles()).doesNotContain(broken));
    assertThat(count("select count(*) from held_records where domain = ?", broken)).isZero();
  }

  @Test
  void unreadableStateSuspendsOnlyItsDomain() throws Exception {
    String neighbour = domain("beside-damaged");
    String damaged = nameInPartitionZero("damaged");
    sql(
        "insert into state (owner, name, key_hash, entry) values (?, 'problems', gen_random_uuid(), '[1]')",
        damaged);
    domain("damaged");
    report(damaged, "a");
    report(neighbour, "a");
    Wait.until(() -> assertThat(incidents(neighbour)).hasSize(1));
    Wait.until(() -> assertThat(troubles()).contains(damaged, "domain-suspended"));
    assertThat(count("select count(*) from held_records where domain = ?", damaged)).isOne();
    sql("delete from state where owner = ?", damaged);
  }

  @Test
  void aRecordThatParsesAndThenFailsIsSetAside() throws Exception {
    String domain = domain("poisoned");
    report(domain, "a");
    Wait.until(() -> assertThat(incidents(domain)).hasSize(1));
    // Its incident is found in the history, where it cannot be read: an UncheckedIOException.
    String id = UUID.randomUUID().toString();
    sql(
        "insert into incidents select (jsonb_populate_record(i, jsonb_build_object('id', ?::text,"
            + " 'document', '[1]'))).* from incidents i where id = ?::uuid",
        id,
        incidents(domain).get(0));
    try (Topic letters = product.topic(Topics.DEAD_LETTERS)) {
      send(
          Topics.GDT_INBOUND,
          domain,
          new Inbound.OperatorAction(
              Topics.SCHEMA,
              Instant.now(),
              UUID.fromString(id),
              Inbound.Action.NOTE,
              "noc",
              null,
              "x"));
      report(domain, "b");
      assertThat(
              letters
                  .await(letter -> letter.path("value").asText().contains(id))
                  .path("reason")
                  .asText())
          .contains("UncheckedIOException");
    } finally {
      sql("delete from incidents where id = ?::uuid", id);
    }
    Wait.until(() -> assertThat(incidents(domain)).hasSize(2));
  }

  @Test
  void anUnreadableIncidentEventHoldsUpNoLaterOne() throws Exception {
    String domain = domain("after-unreadable");
    long unreadable =
        count(
            "with next as (update last_incident_event set id = id + 1 returning id)"
                + " insert into incident_events (id, time, kind, incident, document) select id,"
                + " now() - interval '1 minute', 'opened', gen_random_uuid(), '[1]' from next"
                + " returning id");
    report(domain, "a");
    Wait.until(
        () ->
            assertThat(count("select position from log_positions where reader = 'webhooks'"))
                .isGreaterThan(unreadable));
    assertThat(product.log()).contains("Incident event " + unreadable + " cannot be read");
  }

  @Test
  void aReportCountsOnceThoughItIsDeliveredTwiceAndTheUnmatchedListFails() throws Exception {
    String domain = domain("twice");
    Trap trap = trap("127.0.101.50");
    sql("alter table unmatched add constraint refuses_all check (false) not valid");
    try {
      send(Topics.TRAPS, "agent", trap, trap("127.0.101.99"));
      Wait.until(
          () -> assertThat(product.log()).contains("unmatched messages could not be listed"));
      send(Topics.TRAPS, "agent", trap, trap("127.0.101.51"));
      Wait.until(() -> assertThat(reports(domain, "b")).isOne());
    } finally {
      sql("alter table unmatched drop constraint refuses_all");
    }
    assertThat(reports(domain, "a")).isOne();

    // A new owner knows what the former one has seen.
    Inbound.Report report = reportOn("a");
    send(Topics.GDT_INBOUND, domain, report);
    Wait.until(() -> assertThat(reports(domain, "a")).isEqualTo(2));
    sql("update partitions set epoch = epoch + 1 where id = 0");
    send(Topics.GDT_INBOUND, domain, report, reportOn("b"));
    Wait.until(() -> assertThat(reports(domain, "b")).isEqualTo(2));
    assertThat(reports(domain, "a")).isEqualTo(2);

    Map<String, String> same = Map.of("domain", domain, "element", "a");
    product.json(List.of(same, same, same)).post("/api/v1/hypotheses").then().statusCode(202);
    Wait.until(() -> assertThat(reports(domain, "a")).isEqualTo(5));
  }

  private String domain(String prefix) {
    String domain = nameInPartitionZero(prefix);
    domains.add(domain);
    targets.fail("a", "b");
    product.putInventory(domain, inventory(domain));
    return domain;
  }

  private String inventory(String domain) {
    return """
        domain: %s
        elements:
          - {name: a, addresses: [127.0.101.50], checks: {lowH: {http: "%s"}}}
          - {name: b, addresses: [127.0.101.51], checks: {lowH: {http: "%s"}}}
        """
        .formatted(domain, targets.url("a"), targets.url("b"));
  }

  private static String nameInPartitionZero(String prefix) {
    return IntStream.range(0, 1000)
        .mapToObj(i -> prefix + i + ".example")
        .filter(name -> Utils.toPositive(Utils.murmur2(name.getBytes(UTF_8))) % PARTITIONS == 0)
        .findFirst()
        .orElseThrow();
  }

  private static Trap trap(String agent) {
    IpAddress address = IpAddress.parse(agent).orElseThrow();
    return new Trap(
        Topics.SCHEMA,
        Instant.now(),
        Trap.LINK_DOWN,
        "v2c",
        null,
        address,
        address,
        null,
        List.of(),
        Map.of());
  }

  private static Inbound.Report reportOn(String element) {
    return new Inbound.Report(
        Topics.SCHEMA, Instant.now(), element, ProblemType.LOW_H, "noc", null);
  }

  private void report(String domain, String element) {
    product
        .json(Map.of("domain", domain, "element", element))
        .post("/api/v1/hypotheses")
        .then()
        .statusCode(202);
  }

  private void send(String name, String key, Object... records) throws Exception {
    try (Topic topic = product.topic(name)) {
      for (Object record : records) {
        topic.send(key, EventJson.write(record));
      }
    }
  }

  private List<String> incidents(String domain) {
    return product
        .api()
        .get("/api/v1/incidents?state=open&domain=" + domain)
        .jsonPath()
        .getList("items.id");
  }

  private String troubles() {
    return product.as("viewer").get("/api/v1/troubles").asString();
  }

  private long reports(String domain, String element) throws SQLException {
    return count(
        "select sum(reports) from problems where domain = ? and element = ?", domain, element);
  }

  private void sql(String statement, Object... arguments) throws SQLException {
    try (Connection database = product.database();
        PreparedStatement prepared = prepare(database, statement, arguments)) {
      prepared.execute();
    }
  }

  private long count(String query, Object... arguments) throws SQLException {
    try (Connection database = product.database();
        PreparedStatement prepared = prepare(database, query, arguments);
        ResultSet rows = prepared.executeQuery()) {
      rows.next();
      return rows.getLong(1);
    }
  }

  private static PreparedStatement prepare(Connection database, String sql, Object... arguments)
      throws SQLException {
    database.setSchema("troubleshooting");
    PreparedStatement prepared = database.prepareStatement(sql);
    for (int i = 0; i < arguments.length; i++) {
      prepared.setObject(i + 1, arguments[i]);
    }
    return prepared;
  }
}
