package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.system.harness.Browser;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.UdpPeer;
import io.rootward.system.harness.Wait;
import io.rootward.system.harness.WebhookReceiver;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What only an installation that nobody has used can show. */
@SystemTest
class FirstStartTest {
  private static Product product;
  private static Browser browser;

  @BeforeAll
  static void start() {
    product =
        Product.at("127.0.104.1")
            .setting("rootward.listeners.gdt.allow", "192.0.2.0/24")
            .setting("rootward.listeners.vxlan.port", 14789)
            .launch();
    browser = new Browser();
    browser.signIn(product.awaitReady());
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
    product.close();
  }

  @AfterEach
  void nothingWentWrongInThePage() {
    assertThat(browser.consoleErrors()).isEmpty();
  }

  @Test
  void leadsFromAnInventoryOverAConnectorToATestThatArrives() {
    browser.open(product.url());
    browser.awaitText(".steps [aria-current]", "Describe your network");
    browser.assertAccessible();
    Path file =
        Scratch.write(Scratch.file(".yaml"), "domain: first.example\nelements: [{name: core}]\n");
    browser.click(".steps a", "Upload an inventory");
    browser.type("input[type=file]", file.toString());
    browser.click("form .primary", "Upload");
    browser.click("dialog .primary", "Apply");

    try (WebhookReceiver receiver = new WebhookReceiver("127.0.104.2")) {
      browser.click(".setup-reminder a", "Choose where pages go");
      browser.click(".steps [aria-current] button", "Add a connector");
      browser.click("dialog option", "Webhook");
      browser.type("dialog [name=name]", "Pager");
      browser.type("dialog [name=url]", receiver.url() + "\n");
      browser.awaitText("dialog", "not shown again");
      browser.click("dialog .primary", "Close");

      receiver.answer(500);
      browser.click(".steps [aria-current] button", "Test Pager");
      browser.click("dialog .primary", "Send");
      browser.awaitText("dialog [role=alert]", "The test failed", "500");
      browser.awaitText(".steps [aria-current]", "Send a test", "Failing");
      receiver.answer(200);
      browser.click("dialog .primary", "Send");
      browser.click("dialog .primary", "Close");
      browser.awaitText(".steps", "Rootward is set up", "Up to date");
      browser.assertAccessible();
    }
  }

  @Test
  void aListenerThatRefusesOrIgnoresEverythingIsNotGreen() throws IOException {
    try (UdpPeer peer = new UdpPeer("127.0.104.3")) {
      peer.send(Endpoint.of(product.address(), 7347), Bytes.hex("00600001"));
      // A mirrored Ethernet frame that holds no IP packet.
      peer.send(
          Endpoint.of(product.address(), 14789),
          Bytes.hex("08000000 00000100 020000000001 020000000002 88b5 00000000"));
    }
    browser.open(product.url() + "/gateways");
    browser.awaitText("tbody tr:has(.critical)", "gdt", "refuses everything");
    Wait.until(
        () ->
            assertThat(browser.texts("tbody tr:has(.major)"))
                .singleElement()
                .asString()
                .contains("vxlan", "ignores everything"));
    browser.assertAccessible();
  }
}
