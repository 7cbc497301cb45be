package io.rootward.troubleshooting.elements;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.inventory.Element;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.simulation.Site;
import java.util.List;
import org.junit.jupiter.api.Test;

class VicinityTest {
  private final Network star = star();
  private final Vicinity vicinity = new Vicinity(star);

  @Test
  void aHubIsDrawnWithAFewWholeLinksAndNoServices() {
    List<Element> found = vicinity.around(star.get("hub"));
    assertThat(found).hasSizeLessThan(30).first().extracting(Element::name).isEqualTo("hub");
    assertThat(found).noneMatch(one -> one.name().startsWith("shop"));
    assertThat(found.stream().flatMap(one -> one.connects().stream()).map(star::get))
        .isNotEmpty()
        .isSubsetOf(found);
  }

  @Test
  void aServiceIsDrawnWithWhatItNeeds() {
    assertThat(vicinity.around(star.get("shop-7")))
        .extracting(Element::name)
        .startsWith("shop-7", "hub");
  }

  @Test
  void whatHasNoSiteIsAtThoseOfItsEndsOrItsNeeds() {
    assertThat(vicinity.sitesOf(star.get("hub"))).containsExactly("centre");
    assertThat(vicinity.sitesOf(star.get("link-7"))).containsExactly("centre", "town-7");
    assertThat(vicinity.sitesOf(star.get("shop-7"))).containsExactly("centre");
  }

  private static Network star() {
    StringBuilder yaml = new StringBuilder("domain: a.example\nvantage: [hub]\nelements:\n");
    yaml.append("- {name: hub, class: router, site: centre}\n");
    for (int i = 0; i < 200; i++) {
      yaml.append(
          """
          - {name: shop-%1$d, class: service, dependsOn: hub}
          - {name: edge-%1$d, class: router, site: town-%1$d}
          - {name: link-%1$d, class: link, connects: [hub, edge-%1$d]}
          """
              .formatted(i));
    }
    return Site.network(yaml.toString());
  }
}
