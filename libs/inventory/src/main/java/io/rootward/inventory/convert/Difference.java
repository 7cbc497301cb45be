package io.rootward.inventory.convert;

import io.rootward.inventory.Element;
import io.rootward.inventory.HiddenValues;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.Inventory;
import io.rootward.inventory.InventoryReader;
import io.rootward.inventory.document.Node;
import io.rootward.textfiles.Headroom;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What differs between two inventories.
 *
 * @param settings the top-level keys that differ
 * @param settingValues what differs under those keys
 */
public record Difference(
    List<String> added,
    List<String> removed,
    List<Change> changed,
    List<String> settings,
    List<Value> settingValues) {
  /**
   * An element that both have.
   *
   * @param fields its keys that differ, as written or through its class
   * @param values what differs as written
   */
  public record Change(String name, List<String> fields, List<Value> values) {
    public Change {
      // A report that an earlier release stored has none.
      values = Objects.requireNonNullElse(values, List.of());
    }

    public Change(String name, List<String> fields) {
      this(name, fields, List.of());
    }
  }

  /**
   * A value for people to read: cut short, and without what could be a secret.
   *
   * @param key a path, such as {@code snmp.version}
   * @param before absent if the key was not written
   */
  public record Value(String key, @Nullable String before, @Nullable String after) {}

  /** An inventory, and the document that it was read from. */
  public record Side(Node.Mapping document, Inventory inventory) {
    public static Side of(Node.Mapping document) throws InvalidInventoryException {
      return new Side(document, InventoryReader.read(document));
    }

    /** As {@link #of}, for the result of an import. */
    public static Side merged(Node.Mapping document) throws InvalidInventoryException {
      return new Side(document, NamedFaults.read(document));
    }
  }

  /** Further changed elements have only their fields named. */
  private static final int MAX_WITH_VALUES = 1000;

  private static final Map<String, Function<Element, @Nullable Object>> FIELDS = fields();

  public Difference(
      List<String> added, List<String> removed, List<Change> changed, List<String> settings) {
    this(added, removed, changed, settings, List.of());
  }

  /** Only what is in force, with templates and defaults applied. */
  public static Difference between(Inventory before, Inventory after) {
    return between(new Side(Node.mapping(), before), new Side(Node.mapping(), after));
  }

  /** What is in force, and every key as it is written. */
  public static Difference between(Side before, Side after) {
    Map<String, Element> unmatched = new LinkedHashMap<>();
    before.inventory().elements().forEach(element -> unmatched.put(element.name(), element));
    Map<String, Node.Mapping> writtenBefore = elementsOf(before.document());
    Map<String, Node.Mapping> writtenAfter = elementsOf(after.document());
    List<String> added = new ArrayList<>();
    List<Change> changed = new ArrayList<>();
    for (Element element : after.inventory().elements()) {
      Headroom.check();
      String name = element.name();
      Element old = unmatched.remove(name);
      if (old == null) {
        added.add(name);
        continue;
      }
      Map<String, List<Value>> written =
          WrittenValues.differing(
              writtenBefore.getOrDefault(name, Node.mapping()),
              writtenAfter.getOrDefault(name, Node.mapping()),
              Set.of("name", "imported"));
      SortedSet<String> fields = new TreeSet<>(written.keySet());
      FIELDS.forEach(
          (key, value) -> {
            if (!Objects.equals(value.apply(old), value.apply(element))) {
              fields.add(key);
            }
          });
      if (!fields.isEmpty()) {
        List<Value> values = changed.size() < MAX_WITH_VALUES ? valuesOf(written) : List.of();
        changed.add(new Change(name, List.copyOf(fields), values));
      }
    }
    Map<String, List<Value>> written =
        WrittenValues.differing(before.document(), after.document(), Set.of("domain", "elements"));
    Set<String> settings = new LinkedHashSet<>();
    if (!before.inventory().vantage().equals(after.inventory().vantage())) {
      settings.add("vantage");
    }
    if (!before.inventory().peers().equals(after.inventory().peers())) {
      settings.add("peers");
    }
    settings.addAll(written.keySet());
    return new Difference(
        added, List.copyOf(unmatched.keySet()), changed, List.copyOf(settings), valuesOf(written));
  }

  /** For those who may not see credentials, since any variable may fill the query of a URL. */
  public Difference withoutVariables() {
    return new Difference(
        added,
        removed,
        changed.stream()
            .map(
                change ->
                    new Change(
                        change.name(),
                        change.fields(),
                        change.values().stream().map(Difference::withoutVariable).toList()))
            .toList(),
        settings,
        settingValues);
  }

  private static Value withoutVariable(Value value) {
    return value.key().startsWith("vars.")
        ? new Value(
            value.key(),
            value.before() == null ? null : HiddenValues.MARK,
            value.after() == null ? null : HiddenValues.MARK)
        : value;
  }

  /** A line for each change, marked +, - or ~. */
  public List<String> lines() {
    return Stream.of(
            added.stream().map(name -> "+ " + name),
            removed.stream().map(name -> "- " + name),
            changed.stream()
                .map(change -> "~ " + change.name() + ": " + String.join(", ", change.fields())),
            settings.stream().map(key -> "~ (" + key + ")"))
        .flatMap(lines -> lines)
        .toList();
  }

  public String summary() {
    return "%d added, %d changed, %d removed"
            .formatted(added.size(), changed.size(), removed.size())
        + (settings.isEmpty() ? "" : "; settings changed: " + String.join(", ", settings));
  }

  private static List<Value> valuesOf(Map<String, List<Value>> byKey) {
    return byKey.values().stream().flatMap(List::stream).toList();
  }

  private static Map<String, Node.Mapping> elementsOf(Node.Mapping document) {
    Map<String, Node.Mapping> byName = new HashMap<>();
    for (Node item : document.list("elements")) {
      if (item instanceof Node.Mapping element) {
        byName.put(Written.name(element), element);
      }
    }
    return byName;
  }

  private static Map<String, Function<Element, @Nullable Object>> fields() {
    Map<String, Function<Element, @Nullable Object>> fields = new HashMap<>();
    fields.put("class", Element::elementClass);
    fields.put("addresses", Element::addresses);
    fields.put("dependsOn", element -> Set.copyOf(element.dependsOn()));
    fields.put("sendsTo", element -> Set.copyOf(element.sendsTo()));
    fields.put("connects", Element::connects);
    fields.put("sharedRisk", Element::sharedRisk);
    fields.put("rsvp", Element::rsvp);
    fields.put("checks", Element::checks);
    fields.put("repair", Element::repair);
    fields.put("coordinates", Element::coordinates);
    fields.put("priority", Element::priority);
    fields.put("site", element -> element.facts().site());
    fields.put("circuit", element -> element.facts().circuit());
    fields.put("ports", element -> element.facts().ports());
    fields.put("igp", element -> element.facts().igp());
    fields.put("port", element -> element.facts().port());
    fields.put("bgp", element -> element.facts().bgp());
    fields.put("speed", element -> element.facts().speed());
    return fields;
  }
}
