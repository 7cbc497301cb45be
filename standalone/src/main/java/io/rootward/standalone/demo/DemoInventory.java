package io.rootward.standalone.demo;

import io.rootward.protocols.wire.Endpoint;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The text of the demo's inventories. */
final class DemoInventory {
  /** Customers of one kind, and the element that carries them. */
  private record Market(String name, int services, String carrier) {}

  private static final List<Market> MARKETS =
      List.of(
          new Market("broadband-north", 16, "north-uplink"),
          new Market("broadband-harbour", 9, "harbour-uplink"),
          new Market("broadband-south", 12, "south-uplink"),
          new Market("vpn", 11, "lsp-north-south"),
          new Market("port-cameras", 2, "lsp-north-harbour"),
          new Market("cloud-access", 8, "transit"),
          new Market("office", 4, MetroRouter.LINK),
          new Market("hosting", 3, MetroRouter.SESSION));

  private static final String SERVICE =
      """
        - name: %1$s
          class: service
          dependsOn: [%2$s]
          checks:
            lowH: {http: "ENDPOINTS/health/%1$s"}
      """;

  private DemoInventory() {}

  static String text(URI endpoints, Endpoint neighbour, int firstAgent, int secondAgent)
      throws IOException {
    StringBuilder text = new StringBuilder(resource("network.yaml"));
    for (Market market : MARKETS) {
      for (int i = 1; i <= market.services(); i++) {
        text.append(SERVICE.formatted(market.name() + "-" + i, market.carrier()));
      }
    }
    return text.toString()
        .replace("ENDPOINTS", endpoints.toString())
        .replace("FIRST_AGENT", Integer.toString(firstAgent))
        .replace("SECOND_AGENT", Integer.toString(secondAgent))
        .replace("NEIGHBOUR", neighbour.toString());
  }

  static String ofNeighbour(URI endpoints) throws IOException {
    return resource("neighbour.yaml").replace("ENDPOINTS", endpoints.toString());
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = DemoInventory.class.getResourceAsStream("/demo/" + name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
