package io.rootward.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.EventJson;
import io.rootward.events.Topics;
import io.rootward.system.harness.Browser;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Topic;
import io.rootward.system.harness.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** One run of {@code up --demo}, as a newcomer goes through it. */
@SystemTest
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class DemoTourTest {
  private static final String OPEN = "/api/v1/incidents?state=open";
  private static final Product PRODUCT =
      Product.at("127.0.9.60").options("--demo").setting("rootward.diagnosis.retest-period", "1s");

  @BeforeAll
  static void start() {
    PRODUCT.start();
  }

  @AfterAll
  static void stop() {
    PRODUCT.close();
  }

  @Test
  @Order(1)
  void aRouterFailsByItselfAndIsFoundFromGdtComplaints() {
    awaitIncidents("core-1 badHW 44");
    try (Topic inbound = PRODUCT.topic(Topics.GDT_INBOUND)) {
      assertThat(inbound.records())
          .anyMatch(r -> r.value().contains("Hypothesis") && r.value().contains("vpn-7"));
    }
  }

  @Test
  @Order(2)
  void theDashboardSaysWhenTheProductIsGoneAndFollowsItThroughARestart() {
    try (Browser browser = new Browser()) {
      browser.signIn(PRODUCT);
      browser.click(".open .incident a", "core-1");
      browser.awaitText(".node.fold", "16 services");
      browser.assertAccessible();
      assertThat(browser.consoleErrors()).isEmpty();

      PRODUCT.stop();
      browser.awaitText("[role=alert]", "Not live");
      browser.assertAccessible();
      PRODUCT.setting("rootward.demo.auto-break", false).start();
      browser.awaitText("rw-connection", "Live");
      assertThat(browser.consoleErrors())
          .allMatch(line -> line.contains("Failed to load resource"));
      awaitIncidents("core-1 badHW 44");

      browser.click("rw-actions button", "Mark repaired");
      browser.awaitText(".retest", "Still broken");
      browser.doubleClick(".demo button", "Mend core-1");
      browser.awaitText(".demo", "0 services down");
      browser.awaitText(".headline .severity", "RESOLVED");

      browser.click(".top nav a", "Incidents");
      anUntestedReportKeepsTheAllClearAway(browser);
      browser.click(".demo button", "Break the neighbouring ISP");
      browser.click(".open .incident a", "subsea-3");
      browser.awaitText(".headline", "Reported", "Another ISP", "in 4");
      browser.awaitText(".node.root.remote", "carrier.example");
      browser.awaitText(".node.fold", "8 services");
      browser.assertAccessible();
      awaitIncidents("subsea-3 badHW 9");
      browser.click(".demo button", "Mend subsea-3");
      browser.awaitText(".headline .severity", "RESOLVED");
      assertThat(browser.consoleErrors()).isEmpty();
    }
  }

  private static void anUntestedReportKeepsTheAllClearAway(Browser browser) {
    browser.awaitText(".empty.resolved", "No open incidents");
    PRODUCT.json(Map.of("element", "duct-7", "type", "highU")).post("/api/v1/tests");
    browser.awaitText(".empty.major", "1 report could not be tested");
    browser.click(".untested button", "Dismiss");
    browser.awaitText(".empty.resolved", "No open incidents");
  }

  @Test
  @Order(3)
  void eachKindOfFaultGetsItsOwnDiagnosis() {
    post("core-1/mend", 200);
    post("subsea-3/mend", 200);
    awaitIncidents();
    post("studio-decoder/break", 200);
    post("voice-gateway/break", 200);
    post("portal-server/break", 200);
    post("metro-link/shrink-mtu", 200);
    post("hosting-bgp/filter", 200);
    awaitIncidents(
        "studio-decoder badHW 1",
        "voice-gateway badHW 1",
        "portal-server badHW 1",
        "metro-link badHW 4",
        "hosting-bgp badHW 3");
    awaitInIncidents("mtu-mismatch", "prefix-missing", "by netops: mtu 1400");
    post("metro-link/shut", 200);
    post("hosting-bgp/break", 200);
    awaitInIncidents("port-shut", "session-down");
    post("metro-link/mend", 200);
    post("hosting-bgp/mend", 200);
    Wait.until(() -> assertThat(errorsInIncidents()).contains("st2/29", "gimps/5/0", "rserpool/9"));
    post("studio-decoder/mend", 200);
    post("voice-gateway/mend", 200);
    post("portal-server/mend", 200);
    awaitIncidents();

    post("backbone-a/break", 200);
    awaitIncidents("backbone-a badHW 0");
    post("duct-7/break", 200);
    awaitIncidents("backbone-a badHW 0", "duct-7 badHW 38");
    post("north-uplink/congest", 200);
    Wait.until(() -> assertThat(incidents()).anyMatch(i -> i.startsWith("north-uplink lowC")));
  }

  @Test
  void refusesWhatCannotBeDone() {
    post("nothing/break", 404);
    post("core-2/congest", 422);
    post("core-2/shut", 422);
    PRODUCT.anonymous().post("/api/v1/demo/elements/core-2/break").then().statusCode(401);
  }

  private static void post(String path, int status) {
    PRODUCT.api().post("/api/v1/demo/elements/" + path).then().statusCode(status);
  }

  private static List<String> errorsInIncidents() {
    return PRODUCT.api().get(OPEN).jsonPath().getList("items.id", String.class).stream()
        .map(id -> PRODUCT.api().get("/api/v1/incidents/" + id + "/tree").jsonPath())
        .flatMap(
            tree ->
                tree
                    .getList(
                        "nodes.evidence.flatten().findAll { it.error }.error.key", String.class)
                    .stream())
        .toList();
  }

  private static void awaitInIncidents(String... parts) {
    Wait.until(() -> assertThat(PRODUCT.api().get(OPEN).asString()).contains(parts));
  }

  private static void awaitIncidents(String... expected) {
    Wait.until(() -> assertThat(incidents()).containsExactlyInAnyOrder(expected));
  }

  private static List<String> incidents() {
    List<String> found = new ArrayList<>();
    String page = PRODUCT.api().get(OPEN).then().statusCode(200).extract().asString();
    for (JsonNode incident : EventJson.read(page, JsonNode.class).path("items")) {
      found.add(
          Stream.of("/rootCause/element/name", "/rootCause/type", "/affectedCount")
              .map(field -> incident.at(field).asText())
              .collect(Collectors.joining(" ")));
    }
    return found;
  }
}
