package io.rootward.catalog;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The built-in entries. A family's file is read when it is first needed. Thread-safe. */
public final class Catalog {
  private static final int MOST_RECENT = 4096;
  private static final Catalog BUILT_IN = new Catalog(FamilyFile::builtIn);

  private final Function<Family, FamilyFile> reader;
  private final Map<Family, FamilyFile> files = new ConcurrentHashMap<>();

  /** A storm repeats few keys, and reading one costs more than decoding its message. */
  private final Map<String, Entry> recent = new ConcurrentHashMap<>();

  Catalog(Function<Family, FamilyFile> reader) {
    this.reader = reader;
  }

  public static Catalog builtIn() {
    return BUILT_IN;
  }

  /**
   * What a key means. A key without a definition gets an entry that is not {@link Entry#known}.
   *
   * @throws IllegalArgumentException if the text does not have the shape of a key
   */
  public Entry lookUp(String key) {
    Entry entry = recent.get(key);
    if (entry == null) {
      entry = lookUp(ErrorKey.parse(key));
      if (recent.size() >= MOST_RECENT) {
        recent.clear();
      }
      recent.put(key, entry);
    }
    return entry;
  }

  public Entry lookUp(ErrorKey key) {
    return lookUp(key, Enterprises.BUILT_IN);
  }

  public Entry lookUp(ErrorKey key, Enterprises enterprises) {
    DataFile file = file(key.family()).ofCode(key.code());
    Entry own = file.entries().get(key);
    if (own != null) {
      return own;
    }
    Entry code = key.wholeCode().map(file.entries()::get).orElse(null);
    if (code == null) {
      return Unknown.entry(key, null, enterprises);
    }
    return file.values()
        .getOrDefault(code.key(), Values.LISTED)
        .read(key, code, file.entries())
        .orElseGet(() -> Unknown.entry(key, code, enterprises));
  }

  /** The entry that a data file has for exactly this key. */
  public Optional<Entry> ownEntry(ErrorKey key) {
    return Optional.ofNullable(file(key.family()).ofCode(key.code()).entries().get(key));
  }

  /** A family's entries in key order, those for whole codes included. */
  public List<Entry> entries(Family family) {
    return List.copyOf(file(family).whole().entries().values());
  }

  /** Every entry, in key order. */
  public List<Entry> entries() {
    return Stream.of(Family.values()).flatMap(family -> entries(family).stream()).toList();
  }

  private FamilyFile file(Family family) {
    return files.computeIfAbsent(family, reader);
  }
}
