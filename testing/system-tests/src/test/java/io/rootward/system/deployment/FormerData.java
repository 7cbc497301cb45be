package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Api;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.Wait;
import io.rootward.system.harness.WebhookReceiver;
import io.rootward.testing.Needs;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * The database of commit f8042c0, with an open incident whose messages are yet to be delivered,
 * since the ticket system refuses them.
 */
final class FormerData implements AutoCloseable {
  static final String DOMAIN = "kept.example";
  private static final String INCIDENT = "01a2ac84-66df-73c0-8e14-07618b23bca7";
  private static final String ITS_OPENING = "47533dff-bf9e-41d5-ab3c-5eb4e1840c0f";
  private static final String RESOLVED_INCIDENT = "01a2ac84-66df-7249-8573-5ea73072d6f2";
  private static final String STORED_TARGETS = "http://127.0.41.9:8099/";
  private static final String DUMP =
      "testing/system-tests/src/test/resources/releases/0.1.0-f8042c0/database.sql";
  private static final String PENDING =
      """
      update troubleshooting.webhooks set secret = '%s',
        definition = (definition::jsonb || '{"url": "%s", "domains": ["%s"]}')::text;
      update troubleshooting.deliveries
      set state = 'pending', last_status = 503, queued_at = now(), due_at = now()
      where subject = '%s';
      """;

  final HttpTargets targets = new HttpTargets();
  final WebhookReceiver tickets = new WebhookReceiver();

  FormerData(OutsidePostgres postgres) {
    targets.fail("core");
    tickets.answer(503);
    String sql =
        Scratch.read(Needs.checkout().resolve(DUMP))
                .replace(STORED_TARGETS, targets.url(""))
                .replace(hex(STORED_TARGETS), hex(targets.url("")))
            + PENDING.formatted(tickets.secret(), tickets.url(), DOMAIN, INCIDENT);
    Path file = Scratch.write(Scratch.file(".sql"), sql);
    postgres.client("psql", "--set=ON_ERROR_STOP=1", "-1", "--file=" + file, "rootward");
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
  }

  /** The replicas that run now test the incident's element, and try to deliver its messages. */
  void assertCarriedOn(Api api) {
    int checks = targets.requests("core").size();
    int attempts = tickets.requests().size();
    Wait.until(() -> assertThat(targets.requests("core")).hasSizeGreaterThan(checks));
    Wait.until(() -> assertThat(tickets.requests()).hasSizeGreaterThan(attempts));
    assertThat(api.column("/api/v1/incidents?state=open&element=core&domain=" + DOMAIN, "/id"))
        .containsExactly(INCIDENT);
  }

  /** Mends the ticket system and the element. */
  void assertEndsUnderItsOwnIds(Api api) {
    tickets.answer(200);
    targets.mendAll();
    Wait.until(() -> assertThat(about(INCIDENT, "incident.resolved")).hasSize(1));
    assertThat(about(INCIDENT, "incident.opened")).containsExactly(ITS_OPENING);
    assertThat(tickets.accepted("incident.opened"))
        .map(WebhookReceiver.Message::id)
        .contains(ITS_OPENING);
    assertThat(tickets.requests()).noneMatch(sent -> sent.body().contains(RESOLVED_INCIDENT));
    assertThat(api.column("/api/v1/incidents?element=core&domain=" + DOMAIN, "/id"))
        .containsExactly(INCIDENT);
  }

  /** The ids under which such a message was ever tried. */
  List<String> about(String incident, String type) {
    return tickets.requests().stream()
        .filter(sent -> sent.type().equals(type))
        .filter(sent -> sent.json().at("/data/id").asText().equals(incident))
        .map(WebhookReceiver.Message::id)
        .distinct()
        .toList();
  }

  @Override
  public void close() {
    tickets.close();
    targets.close();
  }
}
