package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Signing in, and an incident from its report to its history. */
@SystemTest
class DashboardTest extends InBrowser {
  @Test
  void takesTheTokenOutOfTheAddressAndRefusesAWrongOne() {
    assertThat(browser.url()).isEqualTo(product.url() + "/");
    browser.click("button[title='Sign out']", "");
    browser.type("input[name=token]", "wrong\n");
    browser.awaitText("[role=alert]", "did not accept");
    browser.assertAccessible();
    browser.type("input[name=token]", " " + product.token() + "\n");
    browser.awaitText("rw-incidents h1", "");
    assertThat(browser.consoleErrors()).isNotEmpty().allMatch(line -> line.contains("401"));
  }

  @Test
  void followsAnIncidentFromTheReportToTheRepair() {
    List<String> services = IntStream.rangeClosed(1, 8).mapToObj(i -> "live-shop-" + i).toList();
    StringBuilder elements = new StringBuilder(element("live-router", "class: router"));
    elements.append(element("live-feed", "class: power"));
    for (String name : services) {
      elements.append(element(name, "class: service, dependsOn: [live-router, live-feed]"));
      targets.fail(name);
    }
    putInventory("live.example", elements.toString());
    targets.fail("live-router");

    browser.click("header button", "Report a problem");
    browser.type("dialog input", "no-such-shop");
    browser.click("dialog option", "live.example");
    browser.click("dialog .primary", "Report");
    browser.awaitText("dialog [role=alert]", "no-such-shop");
    assertThat(browser.consoleErrors()).hasSize(1);
    browser.click("dialog button", "Cancel");
    browser.click("header button", "Report a problem");
    browser.type("dialog input", services.get(0));
    browser.click("dialog option", "live.example");
    browser.click("dialog .primary", "Report");
    browser.click("dialog .primary", "Close");
    browser.awaitText(".open .incident", "live-router", "Nobody");
    browser.awaitText(".compression h1", "report", "incident");
    browser.assertAccessible();
    browser.press(".open .incident a", "live-router");
    browser.awaitText(".headline", "live-router", "fails its check", "Presumed");

    services.forEach(name -> report("live.example", name));
    browser.awaitText(".node.root", "Root cause", "live-router");
    browser.press(".node.fold", "8 services");
    browser.press(".node", "live-shop-5");
    browser.awaitText(".evidence", "Evidence for live-shop-5", "503");
    Wait.until(() -> assertThat(browser.texts("rw-affected tbody tr")).hasSize(8));
    assertThat(browser.texts(".node")).hasSize(9);
    browser.click(".option", "Ruled out");
    browser.awaitText(".node.aside", "live-feed", "Ruled out");
    browser.assertAccessible();
    browser.type("rw-record input", "shop-7");
    Wait.until(
        () -> assertThat(browser.texts("rw-affected td button")).containsExactly("live-shop-7"));

    browser.click("rw-actions button", "Acknowledge");
    browser.awaitText(".figures", "admin");
    browser.click("rw-actions button", "Set repair time");
    browser.click("dialog button", "In 4 h");
    browser.click("dialog button", "Save");
    browser.awaitText("rw-countdown", "in 3 h 5");
    browser.click("rw-actions button", "Set ticket");
    browser.type("dialog input", "NOC-17\n");
    browser.awaitText(".headline", "Ticket NOC-17");

    browser.open(browser.url());
    // Mended any sooner, the router could pass a periodic retest before it is marked.
    browser.click("rw-actions button", "Mark repaired");
    browser.click("rw-record .tabs button", "Timeline");
    browser.awaitText(".timeline", "Marked repaired", "Acknowledged");
    targets.mendAll();
    awaitResolved();
    browser.assertAccessible();

    open("/history?domain=live.example");
    browser.awaitText("tbody tr", "live-router", "admin", "NOC-17");
    browser.awaitText(".tiles", "of 1 opened", "median");
    assertThat(browser.texts("tbody td.number").subList(1, 4))
        .allMatch(time -> time.matches(".*\\d s"));
    browser.assertAccessible();
  }

  @Test
  void countsALargeFanWholeAndOpensTheEvidenceOfAnElementThatIsNotDrawn() {
    StringBuilder elements = new StringBuilder(element("wide-router", "class: router"));
    List<Map<String, String>> reports = new ArrayList<>();
    for (int i = 1; i <= 398; i++) {
      elements.append("  - {name: wide-%d, class: service, dependsOn: wide-router}\n".formatted(i));
      reports.add(Map.of("domain", "wide.example", "element", "wide-" + i));
    }
    putInventory("wide.example", elements.toString());
    targets.fail("wide-router");
    product.json(reports).post("/api/v1/hypotheses").then().statusCode(202);

    browser.click(".open .incident a", "wide-router");
    browser.press(".node.fold", "398 services");
    browser.press(".node.fold", "386 more services");
    browser.awaitText(".node.fold", "374 more services", "See the affected list");
    browser.type("rw-record input", "wide-397");
    browser.click("rw-affected button", "wide-397");
    browser.awaitText(".evidence", "Evidence for wide-397", "report");
    repair();
  }

  @Test
  void showsARealRoutersPathErrAsEvidence() {
    Path capture = Needs.shared("captures/rsvp/mpls-te-rsvp-te-path-error-p1-pe1.pcap");
    String lsp = "rsvp: {source: 1.1.1.1, destination: 3.3.3.3, tunnelId: 1}";
    putInventory(
        "capture.example",
        element("shown-link", "class: link")
            + element("shown-lsp", "class: lsp, dependsOn: [shown-link], " + lsp));
    targets.fail("shown-link", "shown-lsp");

    open("/errors/upload");
    browser.type("input[name=capture]", capture.toString());
    browser.awaitText(".uploaded", "protocol error", "rsvp/24/5");
    browser.assertAccessible();
    browser.click(".top nav a", "Incidents");
    browser.click(".open .incident a", "shown-link");
    browser.awaitText(
        ".protocol-error",
        "RSVP PathErr",
        "rsvp/24/5",
        "192.168.12.2",
        "tunnel 1, 1.1.1.1 → 3.3.3.3");
    browser.assertAccessible();
    String incident = browser.url();
    browser.click(".protocol-error a", "rsvp/24/5");
    browser.awaitText("rw-occurrence .packet", "");
    browser.assertAccessible();
    browser.open(incident);
    repair();
  }

  @Test
  void markupStaysTextAndAnOperatorsAnswerCounts() {
    String name = "<b>bold</b><img src>";
    String question = "Is <i>the lamp</i> red?";
    putInventory(
        "markup.example",
        "  - {name: '%s', class: router, checks: {lowH: {operator: '%s'}}}\n"
            .formatted(name, question));
    report("markup.example", name);

    Wait.until(() -> assertThat(product.api().get("/api/v1/questions").asString()).contains(name));
    open("/"); // Only the newest question of a fresh page is sure not to be folded.
    browser.awaitText(".question", name, question);
    browser.click(".question[aria-label*='bold'] button", "Yes");
    browser.click(".open .incident a", name);
    browser.click("rw-actions button", "Add note");
    browser.type("dialog textarea", "<script>alert(1)</script>");
    browser.click("dialog button", "Save");
    browser.awaitText(".timeline", "<script>alert(1)</script>");
    browser.awaitText(".node.root", name);
    browser.awaitText(".evidence", name);
    assertThat(browser.texts("main img, main b, main i, main script")).isEmpty();
    assertThat(product.anonymous().get("/").header("Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe", "http", "*");
    putInventory("markup.example", element("plain", "class: router"));
  }
}
