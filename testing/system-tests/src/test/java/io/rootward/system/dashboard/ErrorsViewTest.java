package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.errors.PathErrs;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@SystemTest
class ErrorsViewTest extends InBrowser {
  private static final String ROUTER = "203.0.113.141";

  private static final String DROP =
      """
      const [name, text, done] = arguments, dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], name));
      document.querySelector(".drop").dispatchEvent(new DragEvent("drop", {dataTransfer}));
      done();
      """;

  @Test
  void takesACaptureAndFiltersItsErrors() throws IOException {
    PathErrs errors =
        new PathErrs(ROUTER)
            .error(0, 24, 5)
            .error(600, 24, 5)
            .error(1200, 1, 2)
            .userError(1800, 32473, 0x7141);
    Path capture = Files.write(Scratch.file(".pcap"), errors.bytes());
    open("/errors/upload");
    browser.type("input[name=capture]", capture.toString());
    browser.awaitText(".uploaded", "in 4 messages", "rsvp/24/5", "2 occurrences");
    browser.assertAccessible();

    open("/errors?source=" + ROUTER);
    browser.awaitText("rw-occurrences tbody tr", "rsvp-user/32473/0/28993", ROUTER);
    browser.awaitText("rw-chart:has(canvas)", "Each column");
    browser.assertAccessible();
    browser.click("select[name=condition] option", "No route");
    awaitKeys("rsvp/24/5", "rsvp/24/5");
    assertThat(browser.url()).contains("condition=no-route");
    browser.open(browser.url());
    browser.awaitText(".overview h2", "2 errors");
    browser.click("select[name=last] option", "Last hour");
    browser.awaitText(".empty", "No error passes these filters");

    open("/errors?source=" + ROUTER);
    browser.type("input[name=q]", "bandwidth");
    awaitKeys("rsvp/1/2");
    browser.click("td a[href*=occurrences]", "");
    browser.awaitText("rw-occurrence", "Where it was seen", ROUTER, "Tunnel 1");
    browser.awaitText(".packet", "PathErr", "48 bytes");
    browser.assertAccessible();

    open("/errors?source=nobody");
    browser.awaitText("main [role=alert]", "Source must be an IP address");
    browser.awaitText("rw-connection", "Live");
    assertRefusedWith(400);
  }

  @Test
  void saysWhyADroppedFileIsNoCapture() {
    open("/errors/upload");
    browser.awaitText(".drop", "Drop");
    browser.await(DROP, "<i>notes</i>.txt", "These are only some words, and no capture at all.");
    browser.awaitText(".uploaded:has(.failure)", "<i>notes</i>.txt", "pcap");
    assertRefusedWith(400);
  }

  @Test
  void searchesTheCatalogByWordsAndByKey() {
    open("/errors/catalog");
    browser.click("select[name=condition] option", "QoS unavailable");
    Wait.until(() -> assertThat(browser.texts("td:last-child")).containsOnly("QoS unavailable"));

    open("/errors/catalog?q=rsvp/24/5");
    awaitKeys("rsvp/24/5");
    open("/errors/catalog");
    browser.type("input[name=q]", "route toward destination");
    Wait.until(
        () -> assertThat(browser.texts("td code")).contains("rsvp/24/5").hasSizeLessThan(10));
    browser.click("td a[href$='rsvp/24/5']", "");
    browser.awaitText("rw-entry", "What to check", "No route", "Built in");
    browser.assertAccessible();
  }

  @Test
  void definesChangesImportsAndDeletesAVendorsError() {
    open("/errors/catalog");
    browser.click("button", "Define a vendor's error");
    browser.type("dialog input[name=enterprise]", "32473");
    browser.type("dialog input[name=value]", "0x7142");
    browser.assertAccessible();
    browser.type("dialog input[name=name]", "<b>Fan</b> stopped\n");
    browser.awaitText("rw-entry", "<b>Fan</b> stopped", "rsvp-user/32473/0/28994", "Major");
    String entry = browser.url();

    browser.click("rw-entry button", "Edit");
    browser.click("dialog select[name=severity] option", "Critical");
    browser.click("dialog .primary", "Save");
    browser.awaitText("rw-entry", "<b>Fan</b> stopped", "Critical", "Defined here");

    Path csv =
        Scratch.write(Scratch.file(".csv"), "enterprise,value,name\n32473,0x7142,Fan slow\n");
    browser.click(".tabs a", "Catalog");
    browser.click("button", "Import");
    browser.type("dialog input[type=file]", csv.toString());
    browser.click("dialog .primary", "Import");
    browser.awaitText("dialog", "0 added, 1 changed");

    browser.open(entry);
    browser.awaitText("rw-entry h2", "Fan slow");
    browser.click("rw-entry button", "Delete");
    browser.click("dialog .primary", "Delete");
    browser.awaitText("rw-entry", "Not defined");
  }

  @Test
  void overridesWhatAnEntrySuggestsAndRestoresIt() {
    String entry = "/api/v1/catalog/rsvp/24/9";
    String before = product.api().get(entry).path("suggests");
    open("/errors/catalog/rsvp/24/9");
    browser.click("rw-entry button", "Override");
    browser.click("dialog select[name=suggests] option[value=lowH]", "");
    browser.click("dialog .primary", "Save");
    browser.click("rw-entry button", "Restore");
    assertThat(product.api().get(entry).<String>path("suggests"))
        .isEqualTo("lowH")
        .isNotEqualTo(before);

    browser.click("dialog .primary", "Restore");
    Wait.until(
        () -> assertThat(product.api().get(entry).<String>path("suggests")).isEqualTo(before));
  }

  @Test
  void aFieldOfPastedHexMarksItsBytesAndAByteItsField() {
    open("/errors/decode");
    browser.type("textarea", "10030000 40000014 000c0601 c0000209 00180005");
    browser.click("form .primary", "Decode");
    browser.click(".outline button", "192.0.2.9");
    browser.awaitText(".packet [role=status]", "4 bytes at offset 12");
    assertThat(browser.texts(".bytes mark")).containsExactly("c0", "00", "02", "09");
    browser.assertAccessible();

    browser.click(".bytes [data-at='19']", "05");
    browser.awaitText(".packet [role=status]", "2 bytes at offset 18");
    assertThat(browser.texts(".outline [aria-pressed=true] code"))
        .containsExactly("5 (No route available toward destination)");
    assertThat(browser.texts(".bytes .text .chosen")).containsExactly(".", ".");

    browser.type("textarea", " zz");
    browser.click("form .primary", "Decode");
    browser.awaitText("form [role=alert]", "hex");
    assertThat(browser.texts(".packet")).isEmpty();
    assertRefusedWith(400);
  }

  private static void awaitKeys(String... keys) {
    Wait.until(() -> assertThat(browser.texts("table.wide td code")).containsExactly(keys));
  }
}
