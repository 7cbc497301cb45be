package io.rootward.troubleshooting.expert.network;

import io.rootward.inventory.Element;

/** Which elements' checks go ahead of a storm's. */
public final class Importance {
  private Importance() {}

  /** Whether others depend on it, or may be reached through it. A leaf of the mesh is neither. */
  public static boolean mayExplainOthers(Network network, Element element) {
    return !network.dependantsOf(element.name()).isEmpty()
        || !element.connects().isEmpty()
        || network.hopsFrom(element.name()).size() > 1
        || network.inventory().vantage().contains(element.name());
  }
}
