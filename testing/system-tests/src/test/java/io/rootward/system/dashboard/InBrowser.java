package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Browser;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.Wait;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/**
 * Tests that begin signed in as the administrator and end with a clean console. Each has a domain
 * of its own in the shared product.
 */
abstract class InBrowser {
  static Browser browser;

  final Product product = Product.shared();
  final HttpTargets targets = new HttpTargets();

  @BeforeAll
  static void startBrowser() {
    browser = new Browser();
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @BeforeEach
  void signIn() {
    browser.signIn(product);
  }

  @AfterEach
  void nothingWentWrongInThePage() {
    targets.close();
    assertThat(browser.consoleErrors()).isEmpty();
  }

  /** Loads a path as a bookmark would. */
  void open(String path) {
    browser.open(product.url() + path);
  }

  /** Leaves the page, whose only complaint must be that requests were answered with this status. */
  void assertRefusedWith(int status) {
    browser.open("about:blank");
    assertThat(browser.consoleErrors())
        .isNotEmpty()
        .allMatch(line -> line.contains("status of " + status));
  }

  /** Leaves no open incident behind. The incident must be on the screen. */
  void repair() {
    // Mended any sooner, it could pass a periodic retest, which takes the button away.
    browser.click("rw-actions button", "Mark repaired");
    String incident = "/api/v1" + URI.create(browser.url()).getPath();
    Wait.until(
        () ->
            assertThat(product.api().get(incident + "/timeline").asString())
                .contains("Marked repaired"));
    targets.mendAll();
    product.api().post(incident + "/repaired").then().statusCode(200); // Saves the wait for it.
    awaitResolved();
  }

  void awaitResolved() {
    Wait.until(() -> assertThat(browser.texts(".headline .severity")).containsExactly("RESOLVED"));
  }

  String element(String name, String more) {
    return "  - {name: %s, %s, checks: {lowH: {http: '%s'}}}\n"
        .formatted(name, more, targets.url(name));
  }

  void putInventory(String domain, String elements) {
    product.putInventory(domain, "domain: " + domain + "\nelements:\n" + elements);
  }

  /** Leaves none of a domain's incidents and questions behind. */
  void remove(String domain) {
    open("/");
    product.api().delete("/api/v1/inventory/" + domain).then().statusCode(204);
  }

  void report(String domain, String element) {
    product
        .json(Map.of("domain", domain, "element", element))
        .post("/api/v1/hypotheses")
        .then()
        .statusCode(202);
  }
}
