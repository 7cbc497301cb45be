package io.rootward.system.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.SystemTest;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What matters in a long list comes first, and the rest can be reached. */
@SystemTest
class LongListsViewTest extends InBrowser {
  @Test
  void theOneServiceThatGoesDownComesBeforeAllThatLoseASpare() {
    putInventory(
        "worst.example",
        """
          - {name: UK}
          - {name: CY--UK}
          - {name: y-shop, dependsOn: [UK]}
          - {name: z-hospital, priority: critical, dependsOn: [UK]}
        """
            + IntStream.range(100, 220)
                .mapToObj("  - {name: a-%d, dependsOn: [{anyOf: [UK, CY--UK]}]}\n"::formatted)
                .collect(Collectors.joining()));
    assertThat(
            product
                .api()
                .get("/api/v1/elements?domain=worst.example&q=uk")
                .<List<String>>path("items.name"))
        .containsExactly("UK", "CY--UK");

    open("/network?domain=worst.example");
    browser.type(".side input", "uk\n");
    browser.awaitText(".impact", "If it fails: 122 elements", "Down: 2", "Loses a spare: 120");
    assertThat(browser.texts(".impact li"))
        .hasSize(100)
        .startsWith("z-hospital critical priority Down", "y-shop Down", "a-100 Loses a spare");
    browser.click(".impact button", "Show more");
    browser.awaitText(".impact li:last-child", "a-219");
  }

  @Test
  void unmatchedIsSearchedPagedBroughtUpToDateAndDismissedInBulk() {
    putInventory("missed.example", "  - {name: missed-core}\n");
    // Ended already, so that no other test finds them among the unexplained.
    List<Map<String, Object>> alerts =
        IntStream.range(100, 310)
            .mapToObj(
                i ->
                    Map.<String, Object>of(
                        "startsAt",
                        "2020-01-01T00:00:00Z",
                        "endsAt",
                        "2020-01-01T00:01:00Z",
                        "labels",
                        Map.of(
                            "alertname",
                            "Stray",
                            "element",
                            "stray-" + i,
                            "domain",
                            "missed.example")))
            .toList();
    product.json(alerts).post("/api/v2/alerts").then().statusCode(200);

    open("/network/unmatched");
    browser.type("input[name=q]", "STRAY-");
    browser.awaitText("rw-unmatched h2", ": 210");
    browser.click("rw-unmatched a", "Next");
    browser.awaitText("tbody tr", "stray-209");
    browser.click("rw-unmatched a", "Next");
    browser.awaitText("tbody tr:last-child", "stray-100", "No element has this name");

    putInventory("missed.example", "  - {name: stray-100}\n");
    browser.awaitText("tbody tr:last-child", "Now matches stray-100");
    browser.assertAccessible();
    String lastPage = browser.url();
    open("/unexplained?show=all&q=Stray");
    browser.awaitText("tbody tr", "When it came: No element has this name");
    browser.click("tbody a", "Does it match now?");
    browser.awaitText("rw-unmatched tbody tr:only-child", "stray-");

    browser.open(lastPage);
    browser.click("rw-unmatched button", "Dismiss 1 now matching");
    browser.awaitText("rw-unmatched h2", ": 209");
    browser.click("input[aria-label*=stray-101]", "");
    browser.click("input[aria-label*=stray-102]", "");
    browser.click("rw-unmatched button", "Dismiss 2 chosen");
    browser.awaitText("rw-unmatched h2", ": 207");

    open("/network/unmatched?q=stray-2");
    browser.click("rw-unmatched button", "Dismiss all 100");
    browser.click("dialog .primary", "Dismiss");
    browser.awaitText("rw-unmatched", "Nothing matches");
    product.json(Map.of("q", "stray-")).post("/api/v1/unmatched/dismiss").then().statusCode(400);
    assertThat(
            product
                .json(Map.of("all", true, "q", "stray-"))
                .post("/api/v1/unmatched/dismiss")
                .<Integer>path("dismissed"))
        .isEqualTo(107);
  }
}
