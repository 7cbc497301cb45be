package io.rootward.inventory.convert;

import static io.rootward.inventory.convert.Contribution.LISTS;

import io.rootward.inventory.InventoryWriter;
import io.rootward.inventory.document.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An element, taken apart into what people wrote and what each source gave. A list holds the items
 * of them all. A key with one value has that of the latest import, and when that source withdraws
 * it, another's comes back. The element's {@code imported} section has an entry for each source.
 */
final class Provenance {
  private static final String KEY = "imported";
  private static final String VARS = "vars";
  private static final String VAR_PREFIX = VARS + ".";

  private final Node.Mapping element;
  private final Map<String, Node> values;
  private final Map<String, List<Node>> handWrittenItems = new HashMap<>();
  private final Map<String, Contribution> bySource = new LinkedHashMap<>();

  private Provenance(Node.Mapping element) {
    this.element = element;
    this.values = values(element);
    for (Node.Mapping entry : entries(element)) {
      Contribution contribution = Contribution.read(entry, values);
      bySource.put(contribution.source(), contribution);
    }
    for (String list : LISTS) {
      List<Node> imported =
          bySource.values().stream().flatMap(each -> each.items(list).stream()).toList();
      handWrittenItems.put(list, except(element.list(list), imported));
    }
  }

  static boolean isFrom(Node.Mapping element, String source) {
    return entry(element, source).isPresent();
  }

  static boolean hasSeveralSources(Node.Mapping element) {
    return entries(element).size() > 1;
  }

  static Optional<String> id(Node.Mapping element, String source) {
    return entry(element, source).flatMap(entry -> entry.text("id"));
  }

  /** Whether the element has anything but its name that no source gave it. */
  static boolean hasHandWrittenSettings(Node.Mapping element) {
    Provenance parts = new Provenance(element);
    return parts.handWrittenItems.values().stream().anyMatch(items -> !items.isEmpty())
        || parts.values.keySet().stream().anyMatch(key -> parts.offered(key).isEmpty());
  }

  /** The element with {@code given} in place of what this source gave before. */
  static Node.Mapping update(
      Node.Mapping element, Node.Mapping given, String source, @Nullable String id) {
    // The line of a fault is then that of the imported file.
    Provenance parts = new Provenance(new Node.Mapping(element.entries(), given.line()));
    Map<String, List<Node>> items = new HashMap<>();
    LISTS.forEach(list -> items.put(list, except(given.list(list), parts.handWritten(list))));
    Contribution now = new Contribution(source, id, values(given), items, given.mapping(KEY));
    parts.dropValuesOf(parts.bySource.put(source, now));
    parts.values.putAll(now.values());
    return parts.assemble();
  }

  /** The element without what this source gave. */
  static Node.Mapping withdraw(Node.Mapping element, String source) {
    Provenance parts = new Provenance(element);
    parts.dropValuesOf(parts.bySource.remove(source));
    return parts.assemble();
  }

  /** What this source gave, in the form in which it gave it. */
  static Optional<Node.Mapping> givenBy(Node.Mapping element, String source) {
    return entry(element, source)
        .map(
            entry -> {
              Contribution own = Contribution.read(entry, values(element));
              Node.Mapping given = Node.mapping().with("name", Written.name(element));
              for (Map.Entry<String, Node> value : own.values().entrySet()) {
                String key = value.getKey();
                given =
                    key.startsWith(VAR_PREFIX)
                        ? given.with(
                            VARS,
                            given
                                .mapping(VARS)
                                .with(key.substring(VAR_PREFIX.length()), value.getValue()))
                        : given.with(key, value.getValue());
              }
              for (String list : LISTS) {
                given = given.with(list, own.items(list));
              }
              return given.with(KEY, own.state());
            });
  }

  /** The element with these values as hand-written ones, where this source had given them. */
  static Node.Mapping release(Node.Mapping element, String source, Collection<String> keys) {
    Provenance parts = new Provenance(element);
    Contribution own = parts.bySource.get(source);
    if (own != null) {
      own.values().keySet().removeAll(keys);
    }
    return parts.assemble();
  }

  static List<String> sources(Node.Mapping element) {
    return entries(element).stream().map(entry -> entry.text("source").orElseThrow()).toList();
  }

  static boolean same(Node one, @Nullable Node other) {
    return one.equals(other)
        || (other != null && InventoryWriter.json(one).equals(InventoryWriter.json(other)));
  }

  private void dropValuesOf(@Nullable Contribution former) {
    for (String key : former == null ? Set.<String>of() : former.values().keySet()) {
      List<Node> offered = offered(key);
      if (offered.isEmpty()) {
        values.remove(key);
      } else if (offered.stream().noneMatch(value -> same(value, values.get(key)))) {
        values.put(key, offered.get(offered.size() - 1));
      }
    }
  }

  /** The sources' values for a key. */
  private List<Node> offered(String key) {
    return bySource.values().stream()
        .flatMap(each -> Optional.ofNullable(each.values().get(key)).stream())
        .toList();
  }

  private List<Node> handWritten(String list) {
    return handWrittenItems.getOrDefault(list, List.of());
  }

  /** Keys keep their places, so that an import that changes nothing gives the same document. */
  private Node.Mapping assemble() {
    Node.Mapping result = element.without(KEY);
    for (String old : values(element).keySet()) {
      result = values.containsKey(old) ? result : result.without(old);
    }
    Node.Mapping vars = new Node.Mapping(List.of(), element.line());
    for (Map.Entry<String, Node> value : values.entrySet()) {
      if (value.getKey().startsWith(VAR_PREFIX)) {
        vars = vars.with(value.getKey().substring(VAR_PREFIX.length()), value.getValue());
      } else {
        result = result.with(value.getKey(), value.getValue());
      }
    }
    for (String list : LISTS) {
      List<Node> items = new ArrayList<>(handWritten(list));
      bySource.values().forEach(each -> items.addAll(except(each.items(list), items)));
      result = result.with(list, items);
    }
    result = vars.entries().isEmpty() ? result.without(VARS) : result.with(VARS, vars);
    List<Node.Mapping> entries = bySource.values().stream().map(c -> c.write(values)).toList();
    return entries.size() == 1 ? result.with(KEY, entries.get(0)) : result.with(KEY, entries);
  }

  /** All but the name and the lists, with each variable under a key of its own. */
  private static Map<String, Node> values(Node.Mapping element) {
    Map<String, Node> values = new LinkedHashMap<>();
    element.entries().forEach(entry -> values.put(entry.key(), entry.value()));
    values.keySet().removeAll(Set.of("name", VARS, KEY));
    LISTS.forEach(values::remove);
    element.mapping(VARS).entries().forEach(v -> values.put(VAR_PREFIX + v.key(), v.value()));
    return values;
  }

  private static List<Node.Mapping> entries(Node.Mapping element) {
    return element.list(KEY).stream()
        .filter(entry -> entry instanceof Node.Mapping m && m.text("source").isPresent())
        .map(Node.Mapping.class::cast)
        .toList();
  }

  private static Optional<Node.Mapping> entry(Node.Mapping element, String source) {
    return entries(element).stream()
        .filter(entry -> entry.text("source").orElseThrow().equals(source))
        .findFirst();
  }

  private static List<Node> except(List<Node> items, List<Node> others) {
    if (others.isEmpty()) {
      return items;
    }
    Set<String> unwanted = others.stream().map(InventoryWriter::json).collect(Collectors.toSet());
    return items.stream().filter(item -> !unwanted.contains(InventoryWriter.json(item))).toList();
  }
}
