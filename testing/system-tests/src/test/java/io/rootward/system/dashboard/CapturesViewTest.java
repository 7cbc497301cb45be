package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.protocols.wire.Bytes;
import io.rootward.system.errors.PathErrs;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

@SystemTest
class CapturesViewTest extends InBrowser {
  private static final String ROUTER = "203.0.113.104";

  /** A pcap file with one PathErr, in UDP between ports that are not RSVP's. */
  private static final String ON_PORT_7104 =
      """
      a1b2c3d4 00020004 00000000 00000000 0000ffff 00000065
      5311afa0 00000000 00000030 00000030
      45000030 00000000 40110000 cb007169 c6336401 1bc01bc0 001c0000
      10030000 40000014 000c0601 cb007169 00180005
      """;

  @Test
  void aCaptureLeadsToItsOwnOccurrencesAndIsStillThereAfterBack() throws IOException {
    byte[] earlier = new PathErrs(ROUTER).error(0, 24, 5).error(60, 24, 5).bytes();
    product.api().body(earlier).post("/api/v1/captures?name=earlier.pcap").then().statusCode(200);
    Path capture = upload(new PathErrs(ROUTER).filler(2).error(60, 24, 5).bytes());
    String name = capture.getFileName().toString();

    browser.awaitText(".uploaded", "2 frames gave no message", "Already known: 1");
    browser.click(".uploaded a", "1 occurrence");
    browser.awaitText(".range", "Only those in " + name);
    assertThat(browser.texts("table.wide tbody tr"))
        .singleElement()
        .asString()
        .contains(name + " frame 3");
    browser.assertAccessible();
    browser.click("td a[href*=occurrences]", "");
    browser.awaitText("rw-occurrence", "Frame 3 of " + name, "Frame 2 of earlier.pcap");
    browser.await("history.go(-2); arguments[0]()");
    browser.awaitText(".uploaded", name, "1 occurrence");
  }

  @Test
  void readsSkippedFramesOnceTheirPortIsChosen() throws IOException {
    upload(Bytes.hex(ON_PORT_7104).toArray());
    browser.awaitText(".uploaded", "0 protocol errors", "other traffic (1)");
    browser.click(".uploaded button", "Choose a port");
    browser.type("dialog [name=port]", "7104");
    browser.assertAccessible();
    browser.click("dialog .primary", "Read again");
    browser.awaitText(".uploaded", "port 7104=rsvp", "1 protocol error", "rsvp/24/5");
  }

  @Test
  void pastedHexIsStillThereAfterBack() {
    open("/errors/decode");
    browser.type("textarea", "10030000 40000014 000c0601 c0000209 00180005");
    browser.click("form .primary", "Decode");
    browser.click(".packet a", "rsvp/24/5");
    browser.awaitText("rw-entry", "What to check");
    browser.await("history.back(); arguments[0]()");
    browser.awaitText(".packet", "PathErr");
    assertThat(browser.await("arguments[0](document.querySelector('textarea').value)"))
        .asString()
        .startsWith("10030000 40000014");
  }

  @Test
  void thePeriodSaysWhenARangeAppliesAndChoosingAnotherEndsIt() {
    byte[] errors = new PathErrs("203.0.113.106").error(0, 24, 5).bytes();
    product.api().body(errors).post("/api/v1/captures").then().statusCode(200);
    open(
        "/errors?source=203.0.113.106&last=1h&since=2014-03-01T00:00:00Z&until=2014-03-02T00:00:00Z");
    browser.awaitText(".overview h2", "1 error");
    browser.awaitText(".range", "from", "until", "2014");
    assertThat(browser.texts("select[name=last] :checked")).containsExactly("The chosen range");

    browser.click("select[name=last] option", "Last hour");
    browser.awaitText(".empty", "No error passes these filters");
    Wait.until(
        () -> assertThat(browser.url()).contains("last=1h").doesNotContain("since", "until"));
    assertThat(browser.texts("select[name=last] :checked")).containsExactly("Last hour");
  }

  private Path upload(byte[] capture) throws IOException {
    Path file = Files.write(Scratch.file(".pcap"), capture);
    open("/errors/upload");
    browser.type("input[name=capture]", file.toString());
    return file;
  }
}
