package io.rootward.discovery.upkeep;

import io.rootward.inventory.convert.Written;
import io.rootward.inventory.document.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An element that is found again, with what it had before and no longer shows. An adjacency, a
 * bundle's member or a prefix disappears just when it fails.
 *
 * @param lost in words, or empty
 */
record LostFacts(Node.Mapping element, List<String> lost) {
  private static final int MAX_PREFIXES = 100;

  static LostFacts between(Node.Mapping before, Node.Mapping found, Set<String> replaced) {
    List<String> lost = new ArrayList<>();
    Node.Mapping element = found;
    Optional<Node> igp = before.get("igp");
    if (igp.isPresent() && found.get("igp").isEmpty()) {
      element = element.with("igp", igp.get());
      lost.add("its adjacency");
    }
    List<String> prefixes = Written.texts(found.mapping("bgp"), "prefixes");
    List<String> gone = except(Written.texts(before.mapping("bgp"), "prefixes"), prefixes);
    if (!gone.isEmpty() && prefixes.size() + gone.size() <= MAX_PREFIXES) {
      List<String> all = Stream.concat(prefixes.stream(), gone.stream()).sorted().toList();
      element = element.with("bgp", found.mapping("bgp").with("prefixes", Node.texts(all)));
      // With none at all, the table may just have become too large to read.
      if (!prefixes.isEmpty()) {
        lost.addAll(gone);
      }
    }
    List<String> members = except(except(members(before), members(found)), replaced);
    if (Marks.isOfClass(found, "bundle") && !members.isEmpty()) {
      List<String> all = Stream.concat(members(found).stream(), members.stream()).sorted().toList();
      List<Node> needs = new ArrayList<>(Node.texts(Written.texts(found, "dependsOn")));
      needs.add(Node.mapping().with("anyOf", Node.texts(all)));
      element = element.with("dependsOn", needs);
    } else if (found.list("dependsOn").isEmpty()) {
      element =
          element.with(
              "dependsOn", Node.texts(except(Written.texts(before, "dependsOn"), replaced)));
    }
    return new LostFacts(element, lost);
  }

  private static List<String> members(Node.Mapping bundle) {
    return bundle.list("dependsOn").stream()
        .flatMap(
            need ->
                need instanceof Node.Mapping any
                    ? Written.texts(any, "anyOf").stream()
                    : Stream.empty())
        .toList();
  }

  private static List<String> except(List<String> items, Collection<String> others) {
    return items.stream().filter(item -> !others.contains(item)).toList();
  }
}
