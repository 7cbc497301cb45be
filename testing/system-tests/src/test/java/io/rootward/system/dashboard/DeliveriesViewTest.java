package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.path.json.JsonPath;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import io.rootward.system.harness.WebhookReceiver;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SystemTest
class DeliveriesViewTest extends InBrowser {
  private static final String DOMAIN = "resumed.example";
  private static final String DELIVERIES = "/api/v1/webhooks/deliveries";

  /** Two single clicks, so that it is not their count that stops the second. */
  private static final String CLICK_TWICE =
      """
      const [selector, done] = arguments, button = document.querySelector(selector);
      button.click();
      button.click();
      done();
      """;

  @Test
  void showsAFailingReceiverResumesItAfterA410AndSendsAgainOnlyOnce() {
    putInventory(DOMAIN, element("resumed-core", "class: router"));
    try (WebhookReceiver receiver = new WebhookReceiver("127.0.104.5")) {
      receiver.answer(503);
      String webhook = receiver.subscribe(product, DOMAIN, Map.of("name", "Gone desk"));
      targets.fail("resumed-core");
      report(DOMAIN, "resumed-core");

      open("/gateways/webhooks");
      browser.awaitText("rw-receivers tr", "Gone desk", "Failing", "503");
      browser.click("select[name=webhook] option", "Gone desk");
      browser.click("select[name=state] option", "Failed");
      awaitOnlyRow("resumed-core", "incident.opened", "Waiting to retry", "503");

      receiver.answer(410);
      String delivery =
          DELIVERIES
              + "/"
              + product
                  .api()
                  .get(DELIVERIES + "?failing=true&webhook=" + webhook)
                  .path("items[0].id");
      product.api().post(delivery + "/redeliver").then().statusCode(202);
      browser.awaitText("rw-receivers tr", "Gone desk", "Paused", "410", "Resume");
      awaitOnlyRow("Receiver paused", "410");
      assertThat(browser.texts(".deliveries button")).doesNotContain("Try now");
      browser.assertAccessible();

      receiver.answer(200);
      browser.click(".deliveries button", "Resume the receiver");
      browser.awaitText("rw-receivers tr", "Gone desk", "Up to date");
      browser.awaitText(".deliveries", "There are none");

      browser.click("select[name=state] option", "Delivered");
      browser.awaitText(".deliveries tbody tr:last-child", "incident.opened", "Send again");
      int attempts = product.api().get(delivery).path("attempts");
      browser.await(CLICK_TWICE, ".deliveries tbody tr:last-child button");
      Wait.until(
          () -> {
            JsonPath now = product.api().get(delivery).jsonPath();
            assertThat(now.getString("state") + now.getInt("attempts"))
                .isEqualTo("delivered" + (attempts + 1));
          });
      // As from a second operator, whose page is out of date.
      JsonPath repeat = product.api().post(delivery + "/redeliver?attempts=" + attempts).jsonPath();
      assertThat(repeat.getString("state")).isEqualTo("delivered");
      assertThat(repeat.getInt("attempts")).isEqualTo(attempts + 1);
      assertThat(receiver.accepted("incident.opened")).hasSize(2);

      browser.click(".deliveries a", "resumed-core");
      repair();
    }
  }

  private static void awaitOnlyRow(String... parts) {
    Wait.until(
        () ->
            assertThat(browser.texts(".deliveries tbody tr"))
                .singleElement()
                .asString()
                .contains(parts));
  }
}
