package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SystemTest
class CatalogViewTest extends InBrowser {
  private static final String VENDORS = "/api/v1/catalog/rsvp-user/32473/104/4097";

  @Test
  void findsNumbersAnUnlistedKeyAndAPhrase() {
    open("/errors/catalog?q=24/5");
    browser.awaitText("tbody tr", "rsvp/24/5");
    open("/errors/catalog?q=rsvp/13/0xc201");
    browser.awaitText("tbody tr", "rsvp/13/49665");
    open("/errors/catalog?q=no+route");
    browser.awaitText("tbody tr:first-child", "rsvp/24/5");
  }

  @Test
  void anUnknownErrorIsNoAllClear() {
    open("/errors/catalog/rsvp/204/1");
    browser.awaitText("rw-entry", "Suggests Not known");
  }

  @Test
  void replacesAVendorsErrorOnlyOnRequest() {
    product.json(Map.of("name", "Fan stopped")).put(VENDORS).then().statusCode(200);
    open("/errors/catalog");
    browser.click("button", "Define a vendor's error");
    browser.type("dialog [name=enterprise]", "32473");
    browser.await("document.querySelector('[name=suborg]').value = '104'; arguments[0]()");
    browser.type("dialog [name=value]", "0x1001");
    browser.type("dialog [name=name]", "Card pulled\n");
    browser.awaitText("dialog [role=alert]", "104/4097 is already defined", "Fan stopped");
    assertThat(product.api().get(VENDORS).<String>path("name")).isEqualTo("Fan stopped");
    browser.assertAccessible();

    browser.click("dialog [name=replace]", "");
    browser.click("dialog .primary", "Save");
    browser.awaitText("rw-entry h2", "Card pulled");
    product.api().delete(VENDORS).then().statusCode(204);
    assertRefusedWith(409);
  }

  @Test
  void anImportShowsEveryFaultBesideItsLine() {
    Path csv =
        Scratch.write(
            Scratch.file(".csv"),
            "enterprise,value,name,severity\n32473,many,Fan,major\n32473,2,Tray,dire\n");
    open("/errors/catalog");
    browser.click("button", "Import");
    browser.type("dialog input[type=file]", csv.toString());
    browser.click("dialog .primary", "Import");
    browser.awaitText("dialog [role=alert]", "2 faults");
    browser.awaitText(".faults li", "Line 2", "32473,many,Fan,major");
    browser.awaitText(".faults li", "Line 3", "'dire'");
    browser.assertAccessible();
    assertRefusedWith(400);
  }

  @Test
  void restoresAValueWhoseWholeCodeWasOverridden() {
    product.json(Map.of("severity", "info")).put("/api/v1/catalog/rsvp/204").then().statusCode(200);
    open("/errors/catalog/rsvp/204/2");
    browser.awaitText("rw-entry", "Info", "its whole code, rsvp/204");
    browser.click("rw-entry button", "Restore");
    browser.awaitText("dialog", "every value of rsvp/204");
    browser.click("dialog .primary", "Restore");
    Wait.until(() -> assertThat(browser.texts("rw-entry").get(0)).doesNotContain("Info", "whole"));
  }
}
