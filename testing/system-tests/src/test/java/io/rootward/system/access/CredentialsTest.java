package io.rootward.system.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.restassured.response.Response;
import io.rootward.events.EventJson;
import io.rootward.events.Topics;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Topic;
import io.rootward.system.harness.Wait;
import io.rootward.system.harness.WebhookReceiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The credentials in an inventory reach their servers and administrators, and nobody else. */
@SystemTest
class CredentialsTest {
  private static final String DOMAIN = "credentials.example";
  private static final String INVENTORY = "/api/v1/inventory/" + DOMAIN;

  /** Every credential in this test begins with it. */
  private static final String SECRET = "s3cr3t";

  private static final HttpTargets targets = new HttpTargets();
  private static final WebhookReceiver repairs = new WebhookReceiver();
  private static final WebhookReceiver connector = new WebhookReceiver();
  private static Product product;

  @BeforeAll
  static void start() {
    product =
        Product.at("127.0.101.4")
            .withRoles()
            .environment("ROOTWARD_SECRET_REPAIR", "Bearer " + SECRET + "-header")
            .environment("ROOTWARD_SECRET_SIGNING", repairs.secret())
            .start();
    product.putInventory(DOMAIN, inventory("old"));
    product.putInventory(DOMAIN, inventory("new"));
    connector.subscribe(product, DOMAIN);
    targets.fail("web", "portal");
    for (String element : List.of("web", "portal", "closed")) {
      product.json(Map.of("element", element)).post("/api/v1/hypotheses").then().statusCode(202);
    }
    Wait.until(() -> assertThat(ids("incidents")).hasSize(3));
    Wait.until(() -> assertThat(repairs.requests()).isNotEmpty());
    Wait.until(() -> assertThat(ids("webhooks/deliveries")).isNotEmpty());
  }

  @AfterAll
  static void stop() {
    connector.close();
    product.close();
    repairs.close();
    targets.close();
  }

  private static String inventory(String age) {
    return """
        # The key was %1$s-comment.
        domain: credentials.example
        x-spare: &spare "%1$s-anchor"
        classes:
          service: {checks: {lowH: {http: "%3$s?key=${k}"}}}
        elements:
          - name: web
            checks: {lowH: {http: "%2$s?key=%1$s-query"}}
            repair:
              webhook: "%4$s/%1$s-path?token=%1$s-token"
              headers: {Authorization: {env: ROOTWARD_SECRET_REPAIR}}
              signingSecret: {env: ROOTWARD_SECRET_SIGNING}
          - name: portal
            class: service
            vars: {k: %1$s-variable}
            repair: {webhook: "%4$s/%1$s-path", headers: {X-Key: {env: ROOTWARD_SECRET_UNSET}}}
          - name: closed
            checks: {lowH: {http: {url: "http://127.0.101.5:9/?key=%1$s-refused"}}}
            repair: {webhook: "http://127.0.101.5:9/%1$s-refused"}
        """
        .formatted(SECRET + age, targets.url("web"), targets.url("portal"), repairs.origin());
  }

  @Test
  void aRepairIsCalledAtItsWholeUrlWithItsHeadersAndASignature() {
    WebhookReceiver.Message call = repairs.requests().get(0);
    assertThat(call.target()).isEqualTo("POST /s3cr3tnew-path?token=s3cr3tnew-token");
    assertThat(call.header("Authorization")).isEqualTo("Bearer s3cr3t-header");
    assertThat(call.isSignedWith(repairs.secret())).isTrue();
    assertThat(call.id()).isEqualTo(call.header("Idempotency-Key"));

    Wait.until(
        () ->
            assertThat(ids("incidents"))
                .map(id -> product.api().get("/api/v1/incidents/" + id + "/timeline").asString())
                .anyMatch(
                    text -> text.contains("not called, since the variable ROOTWARD_SECRET_UNSET")));
    assertThat(repairs.requests()).hasSize(1);
  }

  @Test
  void nothingBelowAnAdministratorShowsACredential() throws Exception {
    List<String> answered = new ArrayList<>();
    for (String path : readablePaths()) {
      for (String type : List.of("*/*", "application/yaml")) {
        Response answer = product.as("operator").accept(type).get(path);
        assertThat(answer.asString()).as(path).doesNotContain(SECRET);
        if (answer.statusCode() == 200) {
          answered.add(path);
        }
      }
    }
    assertThat(answered)
        .contains(INVENTORY, INVENTORY + "/versions/1", INVENTORY + "/versions/2/difference")
        .anyMatch(path -> path.endsWith("/tree"))
        .anyMatch(path -> path.endsWith("/report"));
    assertThat(product.as("viewer").get(INVENTORY).asString())
        .contains(repairs.origin() + "/(hidden)", targets.url("web") + "?(hidden)");

    String query = "{problems {items {evidence {text}}} elements {items {name checks}}}";
    assertThat(
            product
                .as("viewer")
                .contentType("application/json")
                .body(Map.of("query", query))
                .post("/graphql")
                .asString())
        .contains(targets.url("web"))
        .doesNotContain(SECRET);
    try (Topic problems = product.topic(Topics.PROBLEMS)) {
      assertThat(problems.values().toString()).contains("web").doesNotContain(SECRET);
    }
    Wait.until(() -> assertThat(connector.accepted()).hasSizeGreaterThan(2));
    assertThat(connector.requests()).noneMatch(message -> message.body().contains(SECRET));
    assertThat(product.anonymous().get("/q/metrics").asString()).doesNotContain(SECRET);
    assertThat(product.log()).doesNotContain(SECRET);
  }

  @Test
  void anAdministratorsCopyLosesNothingAndAHiddenOneIsNeverStored() {
    for (String type : List.of("application/json", "application/yaml")) {
      Response refused = put(product.as("viewer").accept(type).get(INVENTORY).asString());
      assertThat(refused.statusCode()).isEqualTo(422);
      assertThat(refused.jsonPath().<String>getList("errors.field"))
          .contains(
              "elements[0].repair.webhook", "elements[0].checks.lowH.http", "elements[1].vars.k");
    }
    String whole = product.api().accept("application/yaml").get(INVENTORY).asString();
    assertThat(whole).isEqualTo(inventory("new"));
    assertThat(put(whole).jsonPath().getInt("version")).isEqualTo(2);
    String json = product.api().get(INVENTORY).asString();
    Response difference = product.api().body(json.getBytes(UTF_8)).put(INVENTORY + "?dryRun=true");
    assertThat(difference.jsonPath().getList("changed")).isEmpty();
    assertThat(difference.jsonPath().getList("settings")).isEmpty();
  }

  private static Response put(String file) {
    return product.api().body(file.getBytes(UTF_8)).put(INVENTORY);
  }

  /** Every GET of the OpenAPI document, with each of this test's objects in its parameters. */
  private static List<String> readablePaths() throws Exception {
    List<String> ids = new ArrayList<>(ids("incidents"));
    ids.addAll(ids("problems"));
    ids.addAll(ids("webhooks/deliveries").subList(0, 1));
    Map<String, List<String>> values =
        Map.of(
            "{domain}", List.of(DOMAIN),
            "{version}", List.of("1", "2"),
            "{name}", List.of("web", "portal"),
            "{id}", ids);
    JsonNode document = EventJson.MAPPER.readTree(product.api().get("/q/openapi.json").asString());
    List<String> paths =
        document
            .get("paths")
            .propertyStream()
            .filter(path -> path.getValue().has("get"))
            .map(Map.Entry::getKey)
            .toList();
    for (var parameter : values.entrySet()) {
      paths =
          paths.stream()
              .flatMap(
                  path ->
                      parameter.getValue().stream()
                          .map(value -> path.replace(parameter.getKey(), value)))
              .distinct()
              .toList();
    }
    // The event stream never ends, and has the events that the connector gets.
    return paths.stream()
        .filter(path -> !path.contains("{") && !path.equals("/api/v1/events"))
        .toList();
  }

  private static List<String> ids(String list) {
    return product.api().get("/api/v1/" + list).jsonPath().getList("items.id");
  }
}
