package io.rootward.inventory.convert;

import io.rootward.inventory.DiscoverySettings;
import io.rootward.inventory.PortNames;
import io.rootward.inventory.document.Node;
import io.rootward.protocols.wire.IpAddress;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Finds the elements that discovery named, and that a record now gives under a name of its own. The
 * record's name wins, and the two become one element.
 */
final class Twins {
  private Twins() {}

  /** The record's names, by discovery's. */
  static Map<String, String> between(List<Node.Mapping> present, Converted incoming) {
    Map<String, String> names = new LinkedHashMap<>();
    Set<String> wanted = new HashSet<>();
    incoming.elements().forEach(element -> wanted.add(Written.name(element)));
    List<Node.Mapping> discovered =
        present.stream()
            .filter(one -> Provenance.sources(one).equals(List.of(DiscoverySettings.KEY)))
            .filter(one -> !wanted.contains(Written.name(one)))
            .toList();
    if (incoming.source().equals(DiscoverySettings.KEY) || discovered.isEmpty()) {
      return names;
    }
    present.forEach(element -> wanted.remove(Written.name(element)));
    List<Node.Mapping> fresh =
        incoming.elements().stream().filter(one -> wanted.contains(Written.name(one))).toList();
    pair(discovered, fresh, element -> Written.texts(element, "addresses"), names);
    pair(discovered, fresh, Twins::hostName, names);
    Map<String, String> routers = Map.copyOf(names);
    pair(
        discovered.stream()
            .map(one -> References.rename(one, n -> routers.getOrDefault(n, n)))
            .toList(),
        fresh,
        Twins::ends,
        names);
    return names;
  }

  /** Pairs those that have a mark in common which no other on either side has. */
  private static void pair(
      List<Node.Mapping> discovered,
      List<Node.Mapping> fresh,
      Function<Node.Mapping, List<String>> marks,
      Map<String, String> names) {
    Map<String, List<String>> theirs = byMark(fresh, marks);
    Set<String> taken = new HashSet<>(names.values());
    byMark(discovered, marks)
        .forEach(
            (mark, ours) -> {
              List<String> twins = theirs.getOrDefault(mark, List.of());
              if (ours.size() == 1
                  && twins.size() == 1
                  && !names.containsKey(ours.get(0))
                  && taken.add(twins.get(0))) {
                names.put(ours.get(0), twins.get(0));
              }
            });
  }

  private static Map<String, List<String>> byMark(
      List<Node.Mapping> elements, Function<Node.Mapping, List<String>> marks) {
    Map<String, List<String>> found = new LinkedHashMap<>();
    for (Node.Mapping element : elements) {
      for (String mark : marks.apply(element)) {
        found.computeIfAbsent(mark, key -> new ArrayList<>(1)).add(Written.name(element));
      }
    }
    return found;
  }

  private static List<String> hostName(Node.Mapping element) {
    return element.list("addresses").isEmpty() || IpAddress.parse(Written.name(element)).isPresent()
        ? List.of()
        : List.of(Written.name(element).toLowerCase(Locale.ROOT).split("\\.", 2)[0]);
  }

  private static List<String> ends(Node.Mapping element) {
    List<String> routers = Written.texts(element, "connects");
    List<String> ports = Written.ports(element);
    if (routers.size() != 2 || ports.size() != 2) {
      return List.of();
    }
    Set<String> ends = new TreeSet<>();
    for (int end = 0; end < 2; end++) {
      ends.add(routers.get(end) + "\n" + PortNames.key(ports.get(end)));
    }
    return List.of(String.join("\n", ends));
  }
}
