package io.rootward.discovery.upkeep;

import io.rootward.inventory.PortNames;
import io.rootward.inventory.convert.Written;
import io.rootward.inventory.document.Node;
import io.rootward.protocols.wire.IpAddress;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What makes two elements the same thing in the network, whatever they are named. */
final class Marks {
  /** A port, in the one spelling of {@link PortNames#key}. */
  record At(String router, String port) {
    static At of(String router, String port) {
      return new At(router, PortNames.key(port));
    }
  }

  private Marks() {}

  /** Equal for the same link, port, session or adjacency. Absent for anything else. */
  static Optional<Object> of(Node.Mapping element) {
    List<At> ends = ends(element);
    Node.Mapping bgp = element.mapping("bgp");
    if (!ends.isEmpty()) {
      return Optional.of(Set.copyOf(ends));
    }
    if (!bgp.entries().isEmpty()) {
      return bgp.text("peer")
          .flatMap(IpAddress::parse)
          .map(peer -> List.of(bgp.text("router").orElse(""), peer));
    }
    return adjacency(element).map(at -> List.of(at));
  }

  /** A link's two ends, or a lone port. */
  static List<At> ends(Node.Mapping element) {
    Node.Mapping port = element.mapping("port");
    if (!port.entries().isEmpty()) {
      return List.of(At.of(port.text("router").orElse(""), port.text("name").orElse("")));
    }
    List<String> routers = Written.texts(element, "connects");
    List<String> ports = Written.ports(element);
    return routers.size() == 2 && ports.size() == 2
        ? List.of(At.of(routers.get(0), ports.get(0)), At.of(routers.get(1), ports.get(1)))
        : List.of();
  }

  /** The port on which an element of the class {@code adjacency} is read. */
  static Optional<At> adjacency(Node.Mapping element) {
    Node.Mapping check = element.mapping("checks").mapping("lowH");
    return Stream.of("ospf", "isis")
        .filter(igp -> isOfClass(element, "adjacency"))
        .map(check::mapping)
        .flatMap(
            where ->
                where
                    .text("interface")
                    .map(port -> At.of(where.text("device").orElse(""), port))
                    .stream())
        .findFirst();
  }

  static boolean isLink(Node.Mapping element) {
    return element.get("connects").isPresent();
  }

  static boolean isOfClass(Node.Mapping element, String elementClass) {
    return element.text("class").orElse("").equals(elementClass);
  }

  /** Such as "ams1 et-0/0/1 to fra1 et-0/0/7". */
  static String inWords(Node.Mapping link) {
    List<String> routers = Written.texts(link, "connects");
    List<String> ports = Written.ports(link);
    return IntStream.range(0, routers.size())
        .mapToObj(end -> routers.get(end) + (end < ports.size() ? " " + ports.get(end) : ""))
        .collect(Collectors.joining(" to "));
  }
}
