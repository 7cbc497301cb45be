package io.rootward.inventory.convert;

import io.rootward.inventory.HiddenValues;
import io.rootward.inventory.convert.Difference.Value;
import io.rootward.inventory.document.Node;
import io.rootward.protocols.wire.SafeText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Compares two parts of a document key by key, whatever the keys are. The order of keys does not
 * count, and a lone value equals a list of one.
 */
final class WrittenValues {
  private static final int MAX_SHOWN = 200;
  private static final int LEAD_IN = 40;
  private static final String HIDDEN = HiddenValues.MARK;
  private static final Set<String> UNORDERED = Set.of("dependsOn", "sendsTo");
  private static final Pattern URL = Pattern.compile("(?s)(://)(?:[^/?#@]*@)?([^/?#]*)(.*)");

  private WrittenValues() {}

  /** The values that differ, by the outermost key that they are under. */
  static Map<String, List<Value>> differing(
      Node.Mapping before, Node.Mapping after, Set<String> ignored) {
    Map<String, Object> was = plain(before, ignored);
    Map<String, Object> is = plain(after, ignored);
    Map<String, List<Value>> byKey = new LinkedHashMap<>();
    for (Object key : keys(was, is)) {
      List<Value> values = new ArrayList<>();
      compare(key.toString(), was.get(key.toString()), is.get(key.toString()), values);
      if (!values.isEmpty()) {
        byKey.put(key.toString(), values);
      }
    }
    return byKey;
  }

  private static void compare(
      String path, @Nullable Object before, @Nullable Object after, List<Value> values) {
    if (Objects.equals(before, after)) {
      return;
    }
    if (Objects.requireNonNullElse(before, Map.of()) instanceof Map<?, ?> was
        && Objects.requireNonNullElse(after, Map.of()) instanceof Map<?, ?> is) {
      keys(was, is).forEach(key -> compare(path + "." + key, was.get(key), is.get(key), values));
      return;
    }
    String was = before == null ? "" : shown(path, before);
    String is = after == null ? "" : shown(path, after);
    int common = 0;
    while (common < Math.min(was.length(), is.length())
        && was.charAt(common) == is.charAt(common)) {
      common++;
    }
    // Two long lists are shown from where they part.
    int from = Math.max(was.length(), is.length()) > MAX_SHOWN ? Math.max(0, common - LEAD_IN) : 0;
    values.add(
        new Value(
            SafeText.of(path),
            before == null ? null : cut(was, from),
            after == null ? null : cut(is, from)));
  }

  private static String shown(String path, Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> shown(path, item)).collect(Collectors.joining(", "));
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(e -> e.getKey() + ": " + shown(path + "." + e.getKey(), e.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    String key = path.substring(path.lastIndexOf('.') + 1);
    // Where a secret belongs there is only its name, but nothing checks variables or x- keys.
    if (path.startsWith("x-") || HiddenValues.SECRET_NAME.matcher(key).find()) {
      return HIDDEN;
    }
    // The path of a webhook, and the query of any URL, often is the credential.
    return URL.matcher(value.toString())
        .replaceAll(
            url -> {
              String rest = url.group(3);
              String kept = key.equals("webhook") ? "" : rest.replaceFirst("(?s)[?#].*", "");
              return "$1$2"
                  + Matcher.quoteReplacement(kept)
                  + (kept.equals(rest) ? "" : " " + HIDDEN);
            });
  }

  private static String cut(String text, int from) {
    int to = Math.min(text.length(), from + MAX_SHOWN);
    return SafeText.of(
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : ""));
  }

  private static Set<Object> keys(Map<?, ?> one, Map<?, ?> other) {
    Set<Object> keys = new LinkedHashSet<>(one.keySet());
    keys.addAll(other.keySet());
    return keys;
  }

  private static Map<String, Object> plain(Node.Mapping mapping, Set<String> ignored) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Node.Entry entry : mapping.entries()) {
      Object value = ignored.contains(entry.key()) ? null : plain(entry.key(), entry.value());
      if (value != null) {
        values.put(entry.key(), value);
      }
    }
    return values;
  }

  /** Text, lists and maps, without lines. What is empty is absent. */
  private static @Nullable Object plain(String key, Node node) {
    if (node instanceof Node.Mapping mapping) {
      Map<String, Object> values = plain(mapping, Set.of());
      return values.isEmpty() ? null : values;
    }
    if (node instanceof Node.Sequence sequence) {
      List<Object> items = new ArrayList<>();
      for (Node item : sequence.items()) {
        Object value = plain(key, item);
        if (value != null) {
          items.add(value);
        }
      }
      if (UNORDERED.contains(key)) {
        items.sort(Comparator.comparing(Object::toString));
      }
      return items.isEmpty() ? null : items.size() == 1 ? items.get(0) : items;
    }
    return node instanceof Node.Text text ? text.value() : null;
  }
}
