package io.rootward.inventory;

import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.LspIdentity;
import io.rootward.textfiles.Sheet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads elements, applying the defaults of their class and domain. */
final class ElementReader {
  private static final String DEFAULT_CLASS = "element";

  private final Names names;
  private final Defaults domainDefaults;
  private final Map<String, Defaults> classes = new HashMap<>();
  private final Map<String, Defaults> byWrittenClass = new HashMap<>();
  private final AutoChecks auto;
  private final CheckReader checkReader;
  private final FactsReader factsReader;

  ElementReader(Field root, Names names, CheckKinds kinds) {
    this.names = names;
    this.factsReader = new FactsReader(names);
    this.domainDefaults = Defaults.ofDomain(root);
    Devices devices = new Devices(names, this::defaults);
    this.auto = new AutoChecks(devices::addresses, devices::findAgent, devices::isDevice);
    this.checkReader = new CheckReader(kinds, devices::agent, root.get("prometheus"));
    root.get("classes").entries().forEach(this::declareClass);
  }

  /** An element with faults is still returned, so that cycles through it are found. */
  Element read(Field field) {
    Defaults defaults = defaults(field);
    AccessReader.snmp(field.get("snmp"));
    field.get("description").text();
    field.get("imported").items().forEach(entry -> entry.has(Shape.IMPORTED));
    String name = field.get("name").text().orElse("");
    List<IpAddress> addresses = addresses(field);
    List<String> connects = connects(field.get("connects"));
    Map<String, String> values = new HashMap<>(Map.of("name", name));
    addresses.stream().findFirst().ifPresent(first -> values.put("address", first.toString()));
    if (!connects.isEmpty()) {
      values.putAll(Map.of("from", connects.get(0), "to", connects.get(1)));
    }
    field
        .get("vars")
        .entries()
        .forEach((key, value) -> value.text().ifPresent(text -> values.put(key, text)));
    Facts facts = factsReader.read(field);
    return new Element(
        name,
        elementClass(field),
        addresses,
        dependencies(field, facts),
        field.get("sendsTo").each(names::reference),
        connects,
        field.get("sharedRisk").flag(false),
        lsp(field.get("rsvp")).orElse(null),
        new ElementChecks(checkReader, facts)
            .read(
                field,
                defaults,
                values,
                type -> names.has(name) ? auto.of(type, name, connects, facts) : Optional.empty()),
        Defaults.repair(field.get("repair")).orElse(defaults.repair()),
        coordinates(field.get("coordinates")).orElse(null),
        Defaults.priority(field).orElse(defaults.priority()),
        facts);
  }

  private void declareClass(String name, Field section) {
    Defaults defaults = domainDefaults.forClass(section);
    defaults.checks().values().forEach(members -> members.forEach(checkReader::checkKeys));
    if (classes.put(folded(name), defaults) != null) {
      section.fault("differs from another class only in case or punctuation");
    }
  }

  /** A spreadsheet's "Core Router" must not silently go without the checks of "core-router". */
  private static String folded(String elementClass) {
    return Sheet.columnName(elementClass);
  }

  private static String elementClass(Field element) {
    return element.get("class").as(Values::name).orElse(DEFAULT_CLASS);
  }

  private static List<IpAddress> addresses(Field element) {
    return element.get("addresses").each(Values::address);
  }

  private Defaults defaults(Field element) {
    return byWrittenClass.computeIfAbsent(
        elementClass(element), name -> classes.getOrDefault(folded(name), domainDefaults));
  }

  private List<Dependency> dependencies(Field element, Facts facts) {
    Stream<Dependency> router =
        Stream.ofNullable(facts.router())
            .map(name -> new Dependency(List.of(new Reference.Local(name))));
    return Stream.concat(element.get("dependsOn").items().stream().map(this::dependency), router)
        .distinct()
        .toList();
  }

  private Dependency dependency(Field field) {
    if (!field.isMapping()) {
      return new Dependency(field.as(names::reference).stream().toList());
    }
    field.has(Shape.ANY_OF);
    if (field.get("anyOf").items().isEmpty()) {
      field.fault("needs anyOf, with at least one element");
    }
    List<Reference> members = field.get("anyOf").each(names::reference);
    int listed = Math.max(1, field.get("anyOf").items().size());
    int atLeast = field.get("atLeast").integer(1, listed).orElse(1);
    if (atLeast > Math.max(1, members.size())
        && members.size() == field.get("anyOf").each(name -> name).size()) {
      field.get("atLeast").fault("is more than the members, of which some are repeated");
    }
    return new Dependency(members, atLeast);
  }

  private List<String> connects(Field field) {
    List<Field> items = field.items();
    List<String> ends = items.stream().flatMap(end -> end.as(names::local).stream()).toList();
    if (!items.isEmpty() && items.size() != 2) {
      field.fault("a link connects exactly two elements, not " + items.size());
    } else if (ends.size() == 2 && ends.get(0).equals(ends.get(1))) {
      field.fault("both ends are " + Fault.quote(ends.get(0)));
    }
    return ends.size() == 2 ? ends : List.of();
  }

  private static Optional<LspIdentity> lsp(Field field) {
    if (!field.has(Shape.RSVP)) {
      return Optional.empty();
    }
    Optional<IpAddress> source = field.get("source").required().as(Values::address);
    Optional<IpAddress> destination = field.get("destination").required().as(Values::address);
    Optional<Integer> tunnel = field.get("tunnelId").required().integer(0, 0xffff);
    return source.flatMap(
        from -> destination.flatMap(to -> tunnel.map(id -> new LspIdentity(from, to, id))));
  }

  private static Optional<Coordinates> coordinates(Field field) {
    if (!field.has(Shape.COORDINATES)) {
      return Optional.empty();
    }
    Optional<Double> north = field.get("latitude").required().as(text -> Values.degrees(text, 90));
    Optional<Double> east = field.get("longitude").required().as(text -> Values.degrees(text, 180));
    return north.flatMap(latitude -> east.map(longitude -> new Coordinates(latitude, longitude)));
  }
}
