package io.rootward.inventory.convert;

import io.rootward.inventory.document.Node;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Lets a source see what it gave a document before, for one that decides by that what to give. */
public final class Contributions {
  /** In an element that a source gives, the key of what the source wants to remember of it. */
  public static final String STATE = "imported";

  private Contributions() {}

  /** The element as this source gave it, if it did. */
  public static Optional<Node.Mapping> givenBy(Node.Mapping element, String source) {
    return Provenance.givenBy(element, source);
  }

  /** What people and the other sources wrote. */
  public static Node.Mapping without(Node.Mapping element, String source) {
    return Provenance.withdraw(element, source);
  }

  /** The element with these of the source's values as hand-written ones. */
  public static Node.Mapping release(Node.Mapping element, String source, Collection<String> keys) {
    return Provenance.release(element, source, keys);
  }

  public static List<String> sources(Node.Mapping element) {
    return Provenance.sources(element);
  }

  /** The names of the elements that an element refers to. */
  public static Set<String> references(Node.Mapping element) {
    return References.in(element);
  }

  /** An element with new names, for itself and for all that it refers to. */
  public static Node.Mapping rename(Node.Mapping element, Map<String, String> names) {
    return named(References.rename(element, name -> names.getOrDefault(name, name)), names);
  }

  /** The same for a whole document. */
  public static Node.Mapping renameAll(Node.Mapping document, Map<String, String> names) {
    if (names.isEmpty()) {
      return document;
    }
    Node.Mapping renamed = References.rename(document, name -> names.getOrDefault(name, name));
    return renamed.with(
        "elements",
        renamed.list("elements").stream().map(each -> named((Node.Mapping) each, names)).toList());
  }

  private static Node.Mapping named(Node.Mapping element, Map<String, String> names) {
    String name = names.get(Written.name(element));
    return name == null ? element : element.with("name", name);
  }
}
