package io.rootward.inventory.document;

import io.rootward.textfiles.Headroom;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** A part of a document. Its line counts from 1, and is 0 when a program made the node. */
public sealed interface Node {
  int line();

  /** A value. Only the reader knows whether {@code 010} is a number or a name. */
  record Text(String value, int line) implements Node {}

  record Sequence(List<Node> items, int line) implements Node {}

  /** A key with no value, or null. */
  record Empty(int line) implements Node {}

  /** The line is that of the key. */
  record Entry(String key, Node value, int line) {}

  /** Entries in the order written. A repeated key is kept, so that it can be reported. */
  record Mapping(List<Entry> entries, int line) implements Node {
    public Mapping {
      // Every converter, merge and template makes these, so this one place guards them all.
      Headroom.check();
    }

    /** The key's value, unless it is absent or empty. */
    public Optional<Node> get(String key) {
      for (Entry entry : entries) {
        if (entry.key().equals(key)) {
          return entry.value() instanceof Empty ? Optional.empty() : Optional.of(entry.value());
        }
      }
      return Optional.empty();
    }

    public Optional<String> text(String key) {
      return get(key).filter(Text.class::isInstance).map(node -> ((Text) node).value());
    }

    /** The key's items. A lone value counts as a list of one. */
    public List<Node> list(String key) {
      return get(key).map(n -> n instanceof Sequence s ? s.items() : List.of(n)).orElse(List.of());
    }

    public Mapping mapping(String key) {
      return get(key).orElse(null) instanceof Mapping inner ? inner : Node.mapping();
    }

    /** A copy with the key set, in its old place if it had one. */
    public Mapping with(String key, Node value) {
      List<Entry> changed = new ArrayList<>(entries);
      changed.replaceAll(old -> old.key().equals(key) ? new Entry(key, value, old.line()) : old);
      if (entries.stream().noneMatch(old -> old.key().equals(key))) {
        changed.add(new Entry(key, value, value.line()));
      }
      return new Mapping(changed, line);
    }

    public Mapping with(String key, String value) {
      return with(key, new Text(value, line));
    }

    /** A copy with the key set to the items, or without the key if there are none. */
    public Mapping with(String key, List<? extends Node> items) {
      return items.isEmpty() ? without(key) : with(key, new Sequence(List.copyOf(items), line));
    }

    public Mapping without(String key) {
      return new Mapping(entries.stream().filter(e -> !e.key().equals(key)).toList(), line);
    }
  }

  static Mapping mapping() {
    return new Mapping(List.of(), 0);
  }

  static List<Node> texts(Collection<String> values) {
    return values.stream().<Node>map(value -> new Text(value, 0)).toList();
  }
}
