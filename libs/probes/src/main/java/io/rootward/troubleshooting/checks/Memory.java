package io.rootward.troubleshooting.checks;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What probers remember from one run to the next. An entry that nobody has used for a day is
 * dropped, so that removed elements do not pile up. It is for the event loop alone.
 */
final class Memory<K, V> {
  private static final Duration KEEP = Duration.ofDays(1);
  private static final int MAX_ENTRIES = 200_000;

  private static final class Used<V> {
    final V value;
    long atNanos = System.nanoTime();

    Used(V value) {
      this.value = value;
    }
  }

  /** The least recently used comes first. */
  private final Map<K, Used<V>> entries = new LinkedHashMap<>(16, 0.75f, true);

  @Nullable V get(K key) {
    Used<V> used = entries.get(key);
    if (used == null) {
      return null;
    }
    used.atNanos = System.nanoTime();
    return used.value;
  }

  V get(K key, Supplier<V> initial) {
    V value = get(key);
    if (value == null) {
      value = initial.get();
      put(key, value);
    }
    return value;
  }

  void put(K key, V value) {
    entries.put(key, new Used<>(value));
    var oldest = entries.values().iterator();
    if (EventLoop.hasPassed(KEEP, oldest.next().atNanos) || entries.size() > MAX_ENTRIES) {
      oldest.remove();
    }
  }

  void remove(K key) {
    entries.remove(key);
  }
}
