package io.rootward.troubleshooting.elements;

import io.rootward.inventory.Element;
import io.rootward.troubleshooting.expert.network.Network;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Says where in its network an element is. */
record Vicinity(Network network) {
  /** As many as a small map can label. The ends of links come on top. */
  private static final int ROOM = 12;

  private static final int STEPS = 2;
  private static final int MOST_LEAVES = 3;

  /** The element and what lies nearest. Routers and links are left uncluttered by services. */
  List<Element> around(Element centre) {
    Set<String> found = new LinkedHashSet<>(List.of(centre.name()));
    for (int step = 0; step < STEPS; step++) {
      List<String> next =
          found.stream()
              .flatMap(this::neighboursOf)
              .distinct()
              .filter(name -> !found.contains(name) && !isLeaf(name))
              .sorted(Comparator.comparing(name -> !isDrawnInPlace(network.get(name))))
              .limit(ROOM - found.size())
              .toList();
      found.addAll(next);
    }
    found.addAll(found.stream().map(network::get).flatMap(this::endsOf).toList());
    List<Element> structure =
        found.stream().map(network::get).filter(this::isDrawnInPlace).toList();
    if (isDrawnInPlace(centre) && structure.size() > 1) {
      return structure;
    }
    neighboursOf(centre.name()).filter(this::isLeaf).limit(MOST_LEAVES).forEach(found::add);
    return found.stream().map(network::get).toList();
  }

  /** Its own site or, for the like of a link or a port, those of what it joins or needs. */
  List<String> sitesOf(Element element) {
    String own = element.facts().site();
    return own != null
        ? List.of(own)
        : Stream.concat(element.connects().stream(), network.needsOf(element).stream())
            .map(name -> network.get(name).facts().site())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
  }

  private Stream<String> neighboursOf(String name) {
    Element element = network.get(name);
    return Stream.of(
            element.connects().stream(),
            network.reliedOnBy(element).stream(),
            network.hopsFrom(name).stream().map(Network.Hop::link),
            network.dependantsOf(name).stream())
        .flatMap(names -> names);
  }

  private Stream<String> endsOf(Element element) {
    return element.connects().isEmpty() && element.elementClass().equals("link")
        ? network.needsOf(element).stream().limit(MOST_LEAVES)
        : element.connects().stream();
  }

  private boolean isLeaf(String name) {
    return network.dependantsOf(name).isEmpty() && !isDrawnInPlace(network.get(name));
  }

  private boolean isDrawnInPlace(Element element) {
    return network.isMeshed(element)
        || element.coordinates() != null
        || element.elementClass().equals("link");
  }
}
