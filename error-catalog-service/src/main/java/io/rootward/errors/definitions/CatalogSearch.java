package io.rootward.errors.definitions;

import io.rootward.catalog.Entry;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Family;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What someone typed to find an error: a key, some of a key's numbers, or words. */
public final class CatalogSearch {
  private static final Pattern NUMBER = Pattern.compile("0x[0-9a-f]{1,15}|[0-9]{1,18}");

  /** ST2 writes its names as NoRouteToHost. */
  private static final Pattern WORD_IN_A_NAME = Pattern.compile("(?<=[a-z]{2}|No)(?=[A-Z][a-z])");

  /** How well an entry fits, the best first. */
  enum Fit {
    NUMBERS,
    NAME,
    CONDITION,
    WORDS
  }

  private final String text;
  private final String phrase;

  /** The protocol or family before the numbers, or "". */
  private final String prefix;

  private final Set<Family> families;

  /** Empty unless the text has the shape of a key. */
  private final List<Long> numbers;

  public CatalogSearch(String typed) {
    text = typed.replaceAll("[\\s\\h]+", " ").strip().toLowerCase(Locale.ROOT);
    phrase = words(text);
    List<String> parts = Stream.of(text.split("[ /:,]+")).filter(part -> !part.isEmpty()).toList();
    prefix = parts.isEmpty() || NUMBER.matcher(parts.get(0)).matches() ? "" : parts.get(0);
    families = prefix.isEmpty() ? EnumSet.allOf(Family.class) : Family.ofProtocol(prefix);
    List<String> rest = parts.subList(prefix.isEmpty() ? 0 : 1, parts.size());
    numbers =
        !families.isEmpty() && rest.stream().allMatch(NUMBER.asMatchPredicate())
            ? rest.stream().map(CatalogSearch::number).toList()
            : List.of();
  }

  public boolean finds(Entry entry) {
    return fit(entry).isPresent();
  }

  Optional<Fit> fit(Entry entry) {
    if (!numbers.isEmpty()) {
      int at = Collections.indexOfSubList(entry.key().numbers(), numbers);
      if (families.contains(entry.key().family()) && (prefix.isEmpty() ? at >= 0 : at == 0)) {
        return Optional.of(Fit.NUMBERS);
      }
      // As text, rsvp/24/5 would also find rsvp/24/50.
      if (text.contains("/")) {
        return Optional.empty();
      }
    }
    if (!phrase.isBlank()
        && words(WORD_IN_A_NAME.matcher(entry.name()).replaceAll(" ")).contains(phrase)) {
      return Optional.of(Fit.NAME);
    }
    if (words(entry.condition().toString()).equals(phrase)) {
      return Optional.of(Fit.CONDITION);
    }
    return entry.mentions(text) ? Optional.of(Fit.WORDS) : Optional.empty();
  }

  /** The keys that it spells out. The catalog explains many that it does not list. */
  List<ErrorKey> spelledKeys(Vocabulary vocabulary) {
    return families.stream()
        .flatMap(family -> keyIn(family).stream())
        .filter(key -> key.family().toString().equals(prefix) || vocabulary.lookUp(key).known())
        .toList();
  }

  private Optional<ErrorKey> keyIn(Family family) {
    try {
      return Optional.of(new ErrorKey(family, numbers)).filter(key -> !key.isWholeCode());
    } catch (IllegalArgumentException doesNotFit) {
      return Optional.empty();
    }
  }

  private static long number(String digits) {
    return digits.startsWith("0x")
        ? Long.parseLong(digits.substring(2), 16)
        : Long.parseLong(digits);
  }

  /** Each word after a space, so that a phrase is found only where a word begins. */
  private static String words(String text) {
    return Stream.of(text.toLowerCase(Locale.ROOT).split("[^\\p{L}\\p{N}]+"))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining(" ", " ", ""));
  }
}
