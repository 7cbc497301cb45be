package io.rootward.discovery.upkeep;

import io.rootward.inventory.DiscoverySettings;
import io.rootward.inventory.convert.Contributions;
import io.rootward.inventory.convert.Written;
import io.rootward.inventory.document.Node;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * An element that the inventory has already.
 *
 * @param given what discovery gave it, if anything
 */
record Known(Node.Mapping element, Node.@Nullable Mapping given) {
  static final String SOURCE = DiscoverySettings.KEY;

  /** The keys of what discovery remembers of an element. */
  static final String SYS_NAME = "sysName";

  static final String MISSING_SINCE = "missingSince";

  private static final String DIGESTS = "digests";

  /** Those with one value, which a person may write over. */
  private static final List<String> VALUES =
      List.of(
          "class",
          "site",
          "description",
          "snmp",
          "connects",
          "ports",
          "igp",
          "port",
          "bgp",
          "checks");

  /** By name, in the document's order. */
  static Map<String, Known> in(Node.Mapping document) {
    Map<String, Known> known = new LinkedHashMap<>();
    for (Node node : document.list("elements")) {
      Node.Mapping element = (Node.Mapping) node;
      known.put(
          Written.name(element),
          new Known(element, Contributions.givenBy(element, SOURCE).orElse(null)));
    }
    return known;
  }

  /** The document, in which each of discovery's values that a person has changed is now theirs. */
  static Node.Mapping keepingEdits(Node.Mapping document) {
    return document.with(
        "elements",
        new Node.Sequence(
            in(document).values().stream().<Node>map(Known::keepingEdits).toList(), 0));
  }

  /** Notes each value, so that a change to it can be told later. */
  static Node.Mapping withDigests(Node.Mapping element) {
    String digests =
        VALUES.stream()
            .flatMap(key -> element.get(key).map(value -> digest(key, value)).stream())
            .collect(Collectors.joining("-"));
    return remember(element, DIGESTS, digests.isEmpty() ? null : "x" + digests);
  }

  static Node.Mapping remember(Node.Mapping element, String key, @Nullable String value) {
    Node.Mapping state = element.mapping(Contributions.STATE);
    return element.with(
        Contributions.STATE, value == null ? state.without(key) : state.with(key, value));
  }

  String name() {
    return Written.name(element);
  }

  Optional<String> remembered(String key) {
    return given == null ? Optional.empty() : given.mapping(Contributions.STATE).text(key);
  }

  /** Whether nothing but discovery says that it exists. */
  boolean isOnlyDiscovered() {
    return given != null
        && Contributions.sources(element).size() == 1
        && Stream.of("connects", "port", "bgp")
            .noneMatch(key -> element.get(key).isPresent() && given.get(key).isEmpty());
  }

  /** What was found, without the values that people or other sources have given. */
  Node.Mapping whatIsOurs(Node.Mapping found) {
    Node.Mapping theirs = given == null ? element : Contributions.without(element, SOURCE);
    Node.Mapping ours = found;
    for (String key : VALUES) {
      ours = theirs.get(key).isPresent() ? ours.without(key) : ours;
    }
    if (!Marks.isLink(theirs) || ours.get("ports").isEmpty()) {
      return ours;
    }
    // Their link may run the other way, or have its ports as variables.
    List<Node> ports = new ArrayList<>(ours.list("ports"));
    if (!Written.texts(theirs, "connects").equals(Written.texts(found, "connects"))) {
      Collections.reverse(ports);
    }
    return Marks.ends(theirs).isEmpty() ? ours.with("ports", ports) : ours.without("ports");
  }

  private Node.Mapping keepingEdits() {
    Node.Mapping ours = given;
    String digests = remembered(DIGESTS).orElse(null);
    if (ours == null || digests == null) {
      return element;
    }
    List<String> edited =
        VALUES.stream()
            .filter(
                key ->
                    ours.get(key)
                        .filter(value -> !digests.contains(digest(key, value)))
                        .isPresent())
            .toList();
    return edited.isEmpty() ? element : Contributions.release(element, SOURCE, edited);
  }

  /** The names of other elements are left out, since a renaming is no edit. */
  private static String digest(String key, Node value) {
    CRC32 sum = new CRC32();
    sum.update(
        (key + (key.equals("connects") ? "" : plain(value))).getBytes(StandardCharsets.UTF_8));
    return HexFormat.of().toHexDigits(sum.getValue(), 6);
  }

  private static String plain(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().stream()
          .filter(entry -> !entry.key().equals("router") && !entry.key().equals("device"))
          .map(entry -> entry.key() + ":" + plain(entry.value()))
          .sorted()
          .collect(Collectors.joining(","));
    }
    if (node instanceof Node.Sequence list) {
      return list.items().stream().map(Known::plain).collect(Collectors.joining(","));
    }
    return node instanceof Node.Text text ? text.value() : "";
  }
}
