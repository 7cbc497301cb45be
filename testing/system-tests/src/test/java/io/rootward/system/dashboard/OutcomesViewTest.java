package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every action shows its outcome, and a repeat does no harm. */
@SystemTest
class OutcomesViewTest extends InBrowser {
  /** The next note reaches Rootward, but its answer does not come back. */
  private static final String LOSE_AN_ANSWER =
      """
      const real = window.fetch;
      window.fetch = async (url, options) => {
        const answer = await real(url, options);
        if (!url.endsWith("/notes")) return answer;
        window.fetch = real;
        throw new TypeError("lost");
      };
      arguments[0]();
      """;

  @Test
  void aReportByAddressFindsItsDomainAndShowsThatNothingIsWrong() {
    putInventory("elsewhere.example", element("elsewhere", "class: router"));
    putInventory("well.example", element("well-core", "addresses: [198.51.100.103]"));
    open("/network?domain=elsewhere.example");
    browser.click("header button", "Report a problem");
    browser.awaitText("dialog option:checked", "elsewhere.example");
    browser.type("dialog input", "198.51.100.103");
    browser.awaitText("dialog option:checked", "well.example");
    browser.doubleClick("dialog .primary", "Report");
    browser.awaitText("dialog", "well-core in well.example", "Nothing wrong", "200");
    browser.assertAccessible();
    assertThat(targets.requests("well-core")).hasSize(1);
  }

  @Test
  void aReportThatNoCheckCanDecideStaysInSightUntilItIsDismissed() {
    putInventory(
        "blind.example",
        element("blind-core", "class: router") + "  - {name: blind-shop, dependsOn: blind-core}\n");
    open("/network?domain=blind.example&element=blind-shop");
    browser.awaitText("rw-element-tests", "It has no check");
    browser.click("rw-element button", "Report a problem");
    browser.click("dialog .primary", "Report");
    browser.awaitText("dialog", "Could not be tested", "no check");
    browser.click("dialog button", "Close");
    browser.awaitText("rw-element", "Suspected");

    browser.click(".top nav a", "Incidents");
    browser.awaitText(".untested", "blind-shop in blind.example", "admin");
    assertThat(browser.texts(".empty.resolved")).isEmpty();
    browser.click(".untested button", "Dismiss");
    Wait.until(() -> assertThat(browser.texts(".untested")).isEmpty());
    assertThat(
            product
                .api()
                .get("/api/v1/elements/blind-shop?domain=blind.example")
                .<String>path("health"))
        .isEqualTo("ok");
    Response refusal =
        product
            .json(Map.of("domain", "blind.example", "element", "blind-shop"))
            .post("/api/v1/tests");
    assertThat(refusal.statusCode()).isEqualTo(422);
    assertThat(refusal.asString()).contains("blind-shop has no check");
  }

  @Test
  void aFaultIsFollowedFromTestNowThroughAFailedRepairAndALostNote() {
    putInventory("tested.example", element("tested-core", "class: router"));
    targets.fail("tested-core");
    open("/network?domain=tested.example&element=tested-core");
    browser.click("rw-element-tests button", "Test now");
    browser.awaitText(".result", "Failing", "503", "See the incident");
    String firstTested = lastTested();
    browser.click("rw-element-tests button[class]:not([aria-disabled])", "Test now");
    Wait.until(() -> assertThat(lastTested()).isNotEqualTo(firstTested));
    browser.assertAccessible();

    browser.click(".result a", "See the incident");
    browser.click("rw-actions button", "Mark repaired");
    browser.awaitText(".retest", "Still broken", "admin marked it repaired", "503");

    browser.await(LOSE_AN_ANSWER);
    browser.click("rw-actions button", "Add note");
    browser.type("dialog textarea", "Spare card ordered");
    browser.click("dialog button", "Save");
    browser.awaitText("dialog [role=alert]", "does not answer");
    browser.assertAccessible();
    browser.click("dialog .failure button", "");
    assertThat(browser.texts("dialog [role=alert]")).isEmpty();
    browser.click("dialog button", "Save");
    browser.awaitText(".timeline", "Spare card ordered");
    assertThat(browser.texts(".timeline li")).filteredOn(line -> line.contains("Spare")).hasSize(1);

    browser.click("rw-actions button", "Set repair time");
    browser.await(
        "document.querySelector('dialog input').value = '2001-01-01T12:00'; arguments[0]()");
    browser.click("dialog button", "Save");
    browser.awaitText("dialog [role=alert]", "Expected repair time must be in the future.");
    assertRefusedWith(400);
    remove("tested.example");
  }

  @Test
  void manyQuestionsAreFoldedAndADoubleClickAnswersOne() {
    String lamp = "  - {name: lamp-%d, checks: {lowH: {operator: 'Is the lamp red?'}}}\n";
    putInventory(
        "asked.example",
        IntStream.range(0, 17).mapToObj(lamp::formatted).collect(Collectors.joining()));
    IntStream.range(0, 17).forEach(i -> report("asked.example", "lamp-" + i));
    Wait.until(() -> assertThat(questions()).hasSize(17));
    String newest = questions().get(0);
    String about =
        product.api().get("/api/v1/problems/" + newest).path("element.name") + " in asked.example";
    open("/");
    browser.awaitText(".more-questions summary", "more questions in", "asked.example");
    browser.awaitText(".question", about, "Yes confirms degraded health");
    assertThat(browser.texts("rw-questions > .question")).hasSize(1);

    browser.doubleClick(".question button", "No");
    browser.awaitText(".question.answered", about, "admin answered no");
    browser.click(".more-questions summary", "");
    browser.assertAccessible();
    assertThat(questions()).hasSize(16);
    Response late =
        product
            .as("operator")
            .body("{\"answer\": \"yes\"}")
            .post("/api/v1/questions/" + newest + "/answer");
    assertThat(late.statusCode()).isEqualTo(409);
    assertThat(late.<String>path("detail")).endsWith("admin answered no.");
    remove("asked.example");
  }

  @Test
  void anEndedSessionClosesItsDialog() {
    browser.click("header button", "Report a problem");
    browser.awaitText("dialog", "Symptom");
    browser.await("localStorage.setItem('rootward.token', 'revoked'); arguments[0]()");
    browser.awaitText("rw-sign-in", "did not accept");
    Wait.until(() -> assertThat(browser.texts("dialog")).isEmpty());
    assertRefusedWith(401);
  }

  @Test
  void theDemoCannotBeBrokenWhereItIsOff() {
    product.api().post("/api/v1/demo/elements/core-2/break").then().statusCode(404);
  }

  private String lastTested() {
    return product
        .api()
        .get("/api/v1/tests?domain=tested.example&element=tested-core")
        .path("items[0].time");
  }

  private List<String> questions() {
    return product.api().get("/api/v1/questions?domain=asked.example").path("items.id");
  }
}
