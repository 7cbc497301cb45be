package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** An incident is easy to find, and never looks better than it is. */
@SystemTest
class IncidentViewTest extends InBrowser {
  /**
   * Headless Chromium has neither a speaker nor a desktop, so the page notes what it sends them.
   */
  private static final String RECORD_ALARMS =
      """
      const note = (text) => document.body.append(
        Object.assign(document.createElement("p"), {className: "heard", textContent: text}));
      window.Notification = class {
        static permission = "granted";
        static requestPermission() {}
        constructor(title) { note(title); }
      };
      const start = OscillatorNode.prototype.start;
      OscillatorNode.prototype.start = function () { note("sound"); start.call(this); };
      arguments[0]();
      """;

  private static final String FEEDS = "[night-feed-1, night-feed-2, night-feed-3]";

  @Test
  void aSupersededIncidentIsNotGreenAndLeadsToItsSuccessor() {
    putInventory(
        "deeper.example",
        element("deeper-core", "class: router")
            + element("deeper-shop", "class: service, dependsOn: deeper-core"));
    String first = breakAndAwait("deeper.example", "deeper-shop");
    String second = breakAndAwait("deeper.example", "deeper-core");
    open("/incidents/" + first);
    browser.awaitText(".headline.neutral", "SUPERSEDED", "This was not repaired");
    browser.awaitText("rw-successor a", "See that incident");
    assertThat(browser.links("rw-successor a"))
        .containsExactly(product.url() + "/incidents/" + second);
    browser.assertAccessible();
    remove("deeper.example");
  }

  @Test
  void aFlappingIncidentIsNotCalledRepaired() {
    putInventory("flap.example", element("flap-core", "class: router"));
    String id = "";
    for (int outage = 0; outage < 3; outage++) {
      id = breakAndAwait("flap.example", "flap-core");
      targets.mendAll();
      String incident = "/api/v1/incidents/" + id;
      product.api().post(incident + "/repaired").then().statusCode(200);
      Wait.until(
          () ->
              assertThat(product.api().get(incident).<String>path("rootCause.status"))
                  .isEqualTo("Repaired"));
    }
    open("/incidents/" + id);
    browser.awaitText(".headline", "FLAPPING", "Up for now");
    assertThat(browser.texts(".headline").get(0)).doesNotContainIgnoringCase("repaired");
    remove("flap.example");
  }

  @Test
  void theFirstScreenRaisesTheAlarmAndIsFilteredAndHistoryIsSearched() {
    putInventory(
        "night.example",
        element(
                "night-core",
                "class: router, site: Tromsø, priority: critical, dependsOn: " + FEEDS)
            + element("night-edge", "class: router, site: Bodø")
            + "  - {name: night-feed-1}\n  - {name: night-feed-2}\n  - {name: night-feed-3}\n"
            + "  - {name: night-a, dependsOn: night-core}\n"
            + "  - {name: night-b, dependsOn: night-core}\n");
    browser.await(RECORD_ALARMS);
    browser.click("rw-alarm-switch button", "Alarm off");
    String edge = breakAndAwait("night.example", "night-edge");
    Wait.until(() -> assertThat(browser.texts("rw-alarm[watching]")).hasSize(1));
    product
        .json(Map.of("domain", "night.example", "device", "night-core", "text", "New firmware"))
        .post("/api/v1/changes")
        .then()
        .statusCode(202);
    String core = breakAndAwait("night.example", "night-core");
    browser.awaitText(".heard", "Critical: night-core in night.example");
    assertThat(browser.texts(".heard"))
        .containsExactly("sound", "sound", "Critical: night-core in night.example");
    browser.click("rw-alarm-switch button", "Alarm on");

    product.api().post("/api/v1/incidents/" + edge + "/acknowledge").then().statusCode(200);
    browser.click(".sieve option", "night.example");
    awaitListed("night-core", "night-edge");
    browser.click(".sieve option", "Bodø");
    awaitListed("night-edge");
    browser.awaitText(".hidden-count", "The filters hide");
    browser.assertAccessible();
    open("/incidents?domain=night.example&owner=admin");
    awaitListed("night-edge");
    open("/?domain=night.example&severity=critical");
    awaitListed("night-core");

    readTheIncident();
    product.json(Map.of("ticket", "Ærø-50%")).patch("/api/v1/incidents/" + edge);
    targets.mendAll();
    List.of(core, edge).forEach(id -> product.api().post("/api/v1/incidents/" + id + "/repaired"));
    open("/history?domain=night.example");
    Wait.until(() -> assertThat(browser.texts("tbody tr")).hasSize(2));
    browser.type("rw-history input", "NIGHT ærø-50%");
    Wait.until(() -> assertThat(browser.texts("tbody a")).containsExactly("night-edge"));
    assertThat(browser.texts("td[data-label='To acknowledge']").get(0)).matches(".*\\d s");
    assertThat(download()).contains("night-edge").doesNotContain("night-core");
    browser.assertAccessible();
  }

  private void readTheIncident() {
    report("night.example", "night-a");
    report("night.example", "night-b");
    browser.click(".open .incident a", "night-core");
    browser.awaitText(".headline h1", "Router night-core fails its check");
    browser.awaitText(".evidence", "changed", "503", "Not tested", " more");
    assertThat(browser.texts(".evidence").get(0))
        .containsSubsequence("New firmware", "503", "Not tested")
        .doesNotContain("night-feed-3");
    browser.awaitText("rw-place", "Root cause: 1", "Affected: 2");
    browser.type("rw-record input", "night-b");
    Wait.until(() -> assertThat(browser.texts("rw-affected td button")).containsExactly("night-b"));
    assertThat(download()).contains("night-b").doesNotContain("night-a");
    browser.click("rw-actions button", "Set repair time");
    browser.click("dialog button", "In 4 h");
    browser.click("dialog button", "Save");
    browser.click("rw-record .tabs button", "Timeline");
    browser.awaitText(".timeline .written:has(time)", "The repair is expected at");
    assertThat(browser.texts(".timeline").get(0)).doesNotContainPattern("\\dZ");
    browser.assertAccessible();
  }

  /** What the page's CSV button would save. */
  private String download() {
    Object path = browser.await("arguments[0](document.querySelector('rw-download').path)");
    return product.api().urlEncodingEnabled(false).get("/api/v1" + path).asString();
  }

  private void awaitListed(String... names) {
    Wait.until(() -> assertThat(browser.texts(".open .incident .name")).containsExactly(names));
  }

  /** Returns the incident's id. */
  private String breakAndAwait(String domain, String element) {
    targets.fail(element);
    report(domain, element);
    String query = "/api/v1/incidents?state=open&domain=" + domain + "&element=" + element;
    Wait.until(
        () ->
            assertThat(product.api().get(query).<String>path("items[0]?.rootCause?.status"))
                .isEqualTo("Isolated"));
    return product.api().get(query).path("items[0].id");
  }
}
