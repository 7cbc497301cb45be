package io.rootward.inventory.convert;

import io.rootward.inventory.Fault;
import io.rootward.inventory.document.Node;
import io.rootward.protocols.gdt.ElementName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Brings converted elements into an inventory document, keeping what people wrote there. */
public final class Merge {
  private static final String ELEMENTS = "elements";

  /** The document still has to be read, to know that it is a valid inventory. */
  public record Result(Node.Mapping document, List<String> notes) {}

  private final Converted incoming;
  private final List<String> notes;
  private final Map<String, Node.Mapping> elements = new LinkedHashMap<>();

  private Merge(Converted incoming) {
    this.incoming = incoming;
    this.notes = new ArrayList<>(incoming.notes());
  }

  /** A document to merge into, for a domain that has none. */
  public static Node.Mapping empty(String domain, List<String> vantage) {
    return Node.mapping()
        .with("domain", domain)
        .with("vantage", Node.texts(vantage))
        .with(ELEMENTS, new Node.Sequence(List.of(), 0));
  }

  /** Fills an {@link #empty} document, with no record of where the elements came from. */
  public static Result alone(Converted incoming, Node.Mapping empty) {
    Merge merge = new Merge(incoming);
    incoming.elements().forEach(element -> merge.elements.put(Written.name(element), element));
    merge.missingEnds().forEach(router -> merge.elements.put(Written.name(router), router));
    return merge.finish(empty);
  }

  /**
   * Merges into a valid document.
   *
   * @param prune whether this source withdraws from the elements that it no longer has. Such an
   *     element is removed, unless another source has it or it is still needed
   */
  public static Result into(Node.Mapping document, Converted incoming, boolean prune) {
    Merge merge = new Merge(incoming);
    Node.Mapping renamed = merge.followRenames((Node.Mapping) withoutLines(document));
    incoming.elements().forEach(merge::update);
    merge.missingEnds().forEach(merge::update);
    if (prune) {
      merge.prune(renamed.without(ELEMENTS));
    }
    return merge.finish(renamed);
  }

  private Node.Mapping followRenames(Node.Mapping document) {
    Map<String, String> nameById = new HashMap<>();
    incoming.ids().forEach((name, id) -> nameById.put(id, name));
    Map<String, String> renames = new LinkedHashMap<>();
    Set<String> staying = new HashSet<>();
    for (Node.Mapping old : elementsOf(document)) {
      Optional<String> id = Provenance.id(old, incoming.source());
      String now = id.map(nameById::get).orElse(null);
      if (now == null
          || now.equals(Written.name(old))
          || nameById.remove(id.orElseThrow()) == null) {
        staying.add(Written.name(old));
      } else {
        renames.put(Written.name(old), now);
      }
    }
    Twins.between(elementsOf(document), incoming)
        .forEach(
            (old, now) -> {
              if (!renames.containsValue(now)) {
                staying.remove(old);
                renames.put(old, now);
              }
            });
    // A name that is still in use cannot be taken: the element that has it gets the new facts.
    for (boolean settled = false; !settled; ) {
      List<String> blocked =
          renames.keySet().stream().filter(old -> staying.contains(renames.get(old))).toList();
      blocked.forEach(renames::remove);
      staying.addAll(blocked);
      settled = blocked.isEmpty();
    }
    renames.forEach(
        (old, now) -> notes.add(Fault.quote(old) + " is now named " + Fault.quote(now)));
    Node.Mapping renamed = References.rename(document, name -> renames.getOrDefault(name, name));
    for (Node.Mapping old : elementsOf(renamed)) {
      String name = renames.getOrDefault(Written.name(old), Written.name(old));
      elements.put(name, old.with("name", name));
    }
    return renamed;
  }

  private void update(Node.Mapping element) {
    String name = Written.name(element);
    Node.Mapping old = elements.get(name);
    if (old == null) {
      old = Node.mapping().with("name", element.get("name").orElseGet(() -> new Node.Empty(0)));
    }
    elements.put(
        name, Provenance.update(old, element, incoming.source(), incoming.ids().get(name)));
  }

  private void prune(Node.Mapping settings) {
    Set<String> gone = new LinkedHashSet<>(elements.keySet());
    incoming.elements().forEach(element -> gone.remove(Written.name(element)));
    ends().forEach(end -> gone.remove(end.value()));
    gone.removeIf(name -> !Provenance.isFrom(element(name), incoming.source()));
    for (String name : List.copyOf(gone)) {
      if (Provenance.hasSeveralSources(element(name))) {
        gone.remove(name);
        elements.put(name, Provenance.withdraw(element(name), incoming.source()));
      } else if (Provenance.hasHandWrittenSettings(element(name))) {
        gone.remove(name);
        noteKept(name, "it has hand-written settings");
      }
    }
    Deque<Node.Mapping> kept = new ArrayDeque<>(List.of(settings));
    elements.values().stream()
        .filter(element -> !gone.contains(Written.name(element)))
        .forEach(kept::add);
    while (!kept.isEmpty()) {
      Node.Mapping user = kept.remove();
      for (String needed : References.in(user)) {
        String name =
            needed.contains("=") && !gone.contains(needed) ? localName(needed, settings) : needed;
        if (gone.remove(name)) {
          kept.add(element(name));
          noteKept(
              name, user.text("name").map(Fault::quote).orElse("the inventory") + " refers to it");
        }
      }
    }
    gone.forEach(elements::remove);
  }

  private static String localName(String reference, Node.Mapping settings) {
    ElementName full = ElementName.of(reference);
    String domain = settings.text("domain").orElse("");
    return full.domain().orElse(domain).equalsIgnoreCase(domain)
        ? full.get(ElementName.NAME).orElse("")
        : "";
  }

  private void noteKept(String name, String reason) {
    notes.add(Fault.quote(name) + " is no longer in the source, but stays because " + reason);
  }

  private Node.Mapping element(String name) {
    return Objects.requireNonNull(elements.get(name));
  }

  private List<Node.Text> ends() {
    return incoming.elements().stream()
        .flatMap(link -> link.list("connects").stream())
        .filter(Node.Text.class::isInstance)
        .map(Node.Text.class::cast)
        .toList();
  }

  /** A router for each end of a link that is not an element. */
  private Collection<Node.Mapping> missingEnds() {
    Map<String, Node.Mapping> routers = new LinkedHashMap<>();
    for (Node.Text end : ends()) {
      if (!elements.containsKey(end.value()) && !routers.containsKey(end.value())) {
        routers.put(
            end.value(),
            new Node.Mapping(List.of(), end.line()).with("name", end).with("class", "router"));
        notes.add("added the router " + Fault.quote(end.value()) + ", which a link connects");
      }
    }
    return routers.values();
  }

  private Result finish(Node.Mapping settings) {
    List<Node.Text> ends = ends();
    Node.Mapping document = settings.without(ELEMENTS);
    if (document.list("vantage").isEmpty() && !ends.isEmpty()) {
      Node.Text first = ends.get(0);
      document = document.with("vantage", List.of(first));
      notes.add(
          "took "
              + Fault.quote(first.value())
              + " as the vantage; change it to where checks run from");
    }
    return new Result(
        document.with(ELEMENTS, new Node.Sequence(List.copyOf(elements.values()), 0)), notes);
  }

  /** So that the line of a fault is always one of the imported file. */
  private static Node withoutLines(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return new Node.Mapping(
          mapping.entries().stream()
              .map(e -> new Node.Entry(e.key(), withoutLines(e.value()), 0))
              .toList(),
          0);
    }
    if (node instanceof Node.Sequence list) {
      return new Node.Sequence(list.items().stream().map(Merge::withoutLines).toList(), 0);
    }
    return node instanceof Node.Text text ? new Node.Text(text.value(), 0) : new Node.Empty(0);
  }

  private static List<Node.Mapping> elementsOf(Node.Mapping document) {
    return document.list(ELEMENTS).stream().map(Node.Mapping.class::cast).toList();
  }
}
