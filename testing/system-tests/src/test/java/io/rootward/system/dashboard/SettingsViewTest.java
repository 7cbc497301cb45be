package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import io.rootward.system.harness.WebhookReceiver;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SystemTest
class SettingsViewTest extends InBrowser {
  @Test
  void issuesAndRevokesATokenAndFindsItsDeedsInTheAuditTrail() {
    browser.click("header nav a", "Settings");
    browser.click(".tabs a", "Tokens");
    browser.click("rw-tokens button", "Issue a token");
    browser.type("dialog [name=name]", "set-desk\n");
    browser.awaitText("dialog", "It is not shown again");
    browser.assertAccessible();
    String token =
        (String) browser.await("arguments[0](document.querySelector('dialog input').value)");
    String bearer = "Bearer " + token;
    browser.click("dialog .primary", "Close");
    browser.awaitText("tbody tr", "set-desk", "Valid", "viewer");
    product
        .anonymous()
        .header("Authorization", bearer)
        .post("/api/v1/tokens")
        .then()
        .statusCode(403);

    browser.click("button[aria-label='Revoke set-desk']", "Revoke");
    browser.click("dialog .primary", "Revoke");
    browser.awaitText("tbody tr", "set-desk", "Revoked");
    browser.assertAccessible();
    Wait.until(
        () ->
            assertThat(
                    product
                        .anonymous()
                        .header("Authorization", bearer)
                        .get("/api/v1/me")
                        .statusCode())
                .isEqualTo(401));

    browser.click(".tabs a", "Audit trail");
    browser.type("input[name=name]", "set-desk");
    Wait.until(
        () ->
            assertThat(browser.texts("tbody tr"))
                .singleElement()
                .asString()
                .contains("POST /api/v1/tokens", "Not allowed"));
    browser.assertAccessible();

    browser.signIn(product, product.token("operator"));
    open("/settings/tokens");
    browser.awaitText("main", "Settings are for administrators");
    assertThat(browser.texts("header nav a")).contains("History").doesNotContain("Settings");
  }

  @Test
  void editsAConnectorAndKeepsWhatItDoesNotShow() {
    try (WebhookReceiver receiver = new WebhookReceiver("127.0.104.4")) {
      Map<String, Object> pager =
          Map.of(
              "kind", "pagerduty",
              "name", "Edited pager",
              "url", receiver.origin(),
              "domains", List.of("edited.example"),
              "credentials", Map.of("routingKey", "0123456789abcdef0123456789abcdef"));
      String id =
          receiver.deleteOnClose(product, product.json(pager).post("/api/v1/webhooks").path("id"));
      open("/settings/connectors");
      browser.awaitText("tbody tr", "Edited pager", "PagerDuty", "Not tried yet");
      browser.click("[aria-label='Edited pager'] button", "Edit");
      browser.type("dialog [name=name]", " 2");
      browser.click("dialog summary", "Routing");
      browser.type("dialog [name=after]", "15m");
      browser.assertAccessible();
      browser.click("dialog .primary", "Save");
      Wait.until(() -> assertThat(browser.texts("dialog")).isEmpty());

      JsonPath stored = product.api().get("/api/v1/webhooks/" + id).jsonPath();
      assertThat(stored.getString("name")).contains("Edited pager", "2");
      assertThat(stored.getString("after")).isEqualTo("15m");
      assertThat(stored.getList("domains")).containsExactly("edited.example");
      assertThat(stored.getList("credentialNames")).containsExactly("routingKey");
    }
  }

  @Test
  void managesDomainsAndDiscoveryWithoutLeavingTheSettings() {
    putInventory("settled.example", element("settled-core", "class: router"));
    open("/settings/domains");
    browser.click("a[href='?versions=settled.example']", "Versions");
    browser.click("rw-inventory-versions a", "All domains");
    browser.awaitText("rw-settings tbody tr", "settled.example");
    browser.click(".tabs a", "Discovery");
    browser.click(".page-head option", "settled.example");
    browser.awaitText("rw-settings", "Discover a network", "Last crawl of settled.example");
    browser.assertAccessible();
  }
}
