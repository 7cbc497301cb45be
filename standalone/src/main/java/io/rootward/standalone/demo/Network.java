package io.rootward.standalone.demo;

import io.rootward.inventory.Element;
import io.rootward.inventory.Inventory;
import io.rootward.inventory.Reference;
import io.rootward.protocols.gdt.ElementName;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The truth about the invented ISPs: which faults they have, and what stops working as a result.
 */
final class Network {
  private final String domain;
  private final Map<String, Element> elements = new LinkedHashMap<>();
  private final Map<String, Fault> faults = new ConcurrentHashMap<>();

  /** No name occurs in both inventories. */
  Network(Inventory own, Inventory neighbour) {
    domain = own.domain();
    own.elements().forEach(element -> elements.put(element.name(), element));
    neighbour.elements().forEach(element -> elements.put(element.name(), element));
  }

  String domain() {
    return domain;
  }

  List<Element> elements() {
    return List.copyOf(elements.values());
  }

  Optional<Element> element(String name) {
    return Optional.ofNullable(elements.get(name));
  }

  Map<String, Fault> faults() {
    return Map.copyOf(faults);
  }

  /** Gives an element a fault, or mends it. */
  void set(String name, @Nullable Fault fault) {
    if (fault == null) {
      faults.remove(name);
    } else if (elements.containsKey(name)) {
      faults.put(name, fault);
    }
  }

  boolean isCongested(Element element) {
    return faults.get(element.name()) == Fault.CONGESTED;
  }

  boolean works(Element element) {
    return !faults.containsKey(element.name())
        && element.connects().stream().noneMatch(faults::containsKey)
        && element.dependsOn().stream()
            .allMatch(needed -> needed.anyOf().stream().anyMatch(this::works));
  }

  private boolean works(Reference reference) {
    Optional<String> name =
        reference instanceof Reference.Local local
            ? Optional.of(local.name())
            : ((Reference.Foreign) reference).name().get(ElementName.NAME);
    return name.flatMap(this::element).filter(this::works).isPresent();
  }
}
