package io.rootward.inventory;

import io.rootward.inventory.document.Node;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A place in a document, which may be empty. Asking for its value in the wrong form records a fault
 * and gives nothing, so that reading goes on and finds the other faults.
 */
public final class Field {
  /** A key, or else an index, under a parent. It is spelled out only for a fault. */
  private record Place(@Nullable Place parent, @Nullable String key, int index) {
    @Override
    public String toString() {
      if (parent == null) {
        return String.valueOf(key);
      }
      String above = parent.toString();
      if (key == null) {
        return above + "[" + index + "]";
      }
      String shown = key.length() > Values.MAX_NAME ? Fault.quote(key) : key;
      return above.isEmpty() ? shown : above + "." + shown;
    }
  }

  private final Node node;
  private final Place path;
  private final Faults faults;

  Field(Node node, String path, Faults faults) {
    this(node, new Place(null, path, 0), faults);
  }

  private Field(Node node, Place path, Faults faults) {
    this.node = node;
    this.path = path;
    this.faults = faults;
  }

  /** The top of a document other than an inventory. */
  public static Field of(Node document, Faults faults) {
    return new Field(document, "", faults);
  }

  Node node() {
    return node;
  }

  /** The same place with other content. */
  Field holding(Node other) {
    return new Field(other, path, faults);
  }

  public boolean isPresent() {
    return !(node instanceof Node.Empty);
  }

  boolean isMapping() {
    return node instanceof Node.Mapping;
  }

  boolean is(String word) {
    return node instanceof Node.Text text && text.value().equals(word);
  }

  /** This field, or the other if this one is empty. */
  Field or(Field other) {
    return isPresent() || !other.isPresent() ? this : other;
  }

  public void fault(String message) {
    faults.add(node.line(), path.toString(), message);
  }

  public Field required() {
    if (!isPresent()) {
      fault("is missing or empty");
    }
    return this;
  }

  public Field get(String key) {
    Optional<Node> value =
        node instanceof Node.Mapping mapping ? mapping.get(key) : Optional.empty();
    return child(key, value.orElseGet(() -> new Node.Empty(node.line())));
  }

  /** Whether this is a mapping. Anything else that is present, and unknown keys, are faults. */
  boolean has(Shape shape) {
    return has(shape.keys(), shape::allows);
  }

  public boolean has(List<String> keys) {
    return has(keys, keys::contains);
  }

  private boolean has(List<String> keys, Predicate<String> allowed) {
    if (!(node instanceof Node.Mapping mapping)) {
      if (isPresent()) {
        fault("expected keys (" + String.join(", ", keys) + "), found " + kind());
      }
      return false;
    }
    Set<String> seen = new HashSet<>();
    for (Node.Entry entry : mapping.entries()) {
      if (!allowed.test(entry.key())) {
        String hint = Spelling.hint(entry.key(), keys);
        String help = hint.isEmpty() ? "; the keys here are " + String.join(", ", keys) : hint;
        keyFault(entry, "unknown key " + Fault.quote(entry.key()) + help);
      } else if (!seen.add(entry.key())) {
        keyFault(entry, "the key is repeated");
      }
    }
    return true;
  }

  /** The value of {@code key}, or this field if it is the short form that gives only that. */
  public Field main(String key) {
    return isMapping() ? get(key).required() : required();
  }

  /** The entries of a mapping whose keys the author chooses. */
  Map<String, Field> entries() {
    Map<String, Field> fields = new LinkedHashMap<>();
    if (node instanceof Node.Mapping mapping) {
      for (Node.Entry entry : mapping.entries()) {
        if (fields.putIfAbsent(entry.key(), child(entry.key(), entry.value())) != null) {
          keyFault(entry, "the key is repeated");
        }
      }
    } else if (isPresent()) {
      fault("expected keys with values, found " + kind());
    }
    return fields;
  }

  /** The items of a list. A lone value counts as a list of one. */
  public List<Field> items() {
    if (!(node instanceof Node.Sequence sequence)) {
      return isPresent() ? List.of(this) : List.of();
    }
    List<Field> items = new ArrayList<>();
    for (Node item : sequence.items()) {
      items.add(new Field(item, new Place(path, null, items.size()), faults).required());
    }
    return items;
  }

  public Optional<String> text() {
    if (node instanceof Node.Text text) {
      return Optional.of(text.value());
    }
    if (isPresent()) {
      fault("expected one value, found " + kind());
    }
    return Optional.empty();
  }

  /** The value, by a parser that says what is wrong in an IllegalArgumentException. */
  public <T> Optional<T> as(Function<String, T> parser) {
    try {
      return text().map(parser);
    } catch (IllegalArgumentException wrong) {
      fault(String.valueOf(wrong.getMessage()));
      return Optional.empty();
    }
  }

  public <T> List<T> each(Function<String, T> parser) {
    if (!isPresent()) {
      return List.of();
    }
    return items().stream().flatMap(item -> item.as(parser).stream()).distinct().toList();
  }

  public boolean flag(boolean otherwise) {
    return as(Values::flag).orElse(otherwise);
  }

  public Optional<Integer> integer(int least, int most) {
    return as(text -> Values.integer(text, least, most));
  }

  public Optional<Duration> duration(String least, String most) {
    return as(text -> Values.duration(text, least, most));
  }

  public <E extends Enum<E>> Optional<E> oneOf(Class<E> choices) {
    return as(text -> Values.oneOf(text, choices));
  }

  private Field child(String key, Node value) {
    return new Field(value, new Place(path, key, 0), faults);
  }

  private void keyFault(Node.Entry entry, String message) {
    child(entry.key(), new Node.Empty(entry.line())).fault(message);
  }

  private String kind() {
    return node instanceof Node.Sequence ? "a list" : isMapping() ? "keys" : "one value";
  }
}
