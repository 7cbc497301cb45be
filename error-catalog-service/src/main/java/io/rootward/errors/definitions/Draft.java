package io.rootward.errors.definitions;

import io.rootward.catalog.Catalog;
import io.rootward.catalog.Condition;
import io.rootward.catalog.Entry;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Family;
import io.rootward.catalog.Severity;
import io.rootward.platform.ProblemDocument;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.SafeText;
import io.rootward.textfiles.Sheet;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row or mapping of a file, as text, on its way to becoming a {@link Definition}. */
final class Draft {
  private static final int MAX_NAME = 200;
  private static final int MAX_TEXT = 2000;
  private static final Set<String> YES =
      Set.of("true", "yes", "y", "1", "wahr", "vrai", "verdadero");
  private static final Set<String> NO = Set.of("false", "no", "n", "0", "falsch", "faux", "falso");

  private final int line;
  private final Map<Field, String> fields = new EnumMap<>(Field.class);
  private final List<ProblemDocument.Fault> faults = new ArrayList<>();

  Draft(int line) {
    this.line = line;
  }

  int line() {
    return line;
  }

  List<ProblemDocument.Fault> faults() {
    return faults;
  }

  /** Sets a field. Under a heading that says hex, as "Value (hex)" does, digits need no 0x. */
  void set(Field field, String heading, String value) {
    String text = SafeText.of(value.replaceAll("[\\s\\h]+", " ").strip());
    if (heading.contains("hex") && text.matches("\\p{XDigit}+")) {
      text = "0x" + text;
    }
    if (!text.isEmpty() && fields.put(field, text) != null) {
      fault(field.toString(), "is given twice");
    }
  }

  void fault(String field, String reason) {
    faults.add(new ProblemDocument.Fault(field, reason, line));
  }

  /**
   * The definition, unless there are {@link #faults}.
   *
   * @param given the key, if it is known from the request's address
   */
  Optional<Definition> finish(@Nullable ErrorKey given) {
    ErrorKey key = key(given);
    Optional<Severity> severity = choice(Field.SEVERITY, List.of(Severity.values()));
    Definition.Meaning meaning = meaning();
    if (key == null || !faults.isEmpty()) {
      return Optional.empty();
    }
    boolean describes =
        Stream.of(
                Field.NAME,
                Field.EXPLANATION,
                Field.CHECK,
                Field.SOURCE,
                Field.TRANSIENT,
                Field.CONDITION)
            .anyMatch(fields::containsKey);
    Entry builtIn = Catalog.builtIn().ownEntry(key).orElse(null);
    if (builtIn != null) {
      refuseChanges(builtIn, meaning);
    } else if (key.isWholeCode() && describes) {
      fault("key", "names a whole code; a definition needs " + key.family().form());
    } else if (describes && meaning.name().isEmpty()) {
      fault("name", "is required in a definition");
    }
    boolean defines = builtIn == null && describes;
    Definition.Suggestion suggestion =
        fields.containsKey(Field.SUGGESTS) ? new Definition.Suggestion(meaning.suggests()) : null;
    if (!defines && severity.isEmpty() && suggestion == null) {
      fault(
          "severity",
          "is required, unless " + (builtIn != null ? "" : "a name or ") + "'suggests' is given");
    }
    if (!faults.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        defines
            ? new Definition(key, severity.orElse(Severity.INDETERMINATE), meaning)
            : new Definition(key, severity.orElse(null), null, suggestion));
  }

  /** A built-in entry may be sent back whole, as long as only what can be overridden differs. */
  private void refuseChanges(Entry builtIn, Definition.Meaning meaning) {
    Map<Field, Boolean> same = new EnumMap<>(Field.class);
    same.put(Field.NAME, meaning.name().equalsIgnoreCase(builtIn.name()));
    same.put(Field.EXPLANATION, meaning.explanation().equals(builtIn.explanation()));
    same.put(Field.CHECK, meaning.check().equals(builtIn.check()));
    same.put(Field.SOURCE, meaning.source().equals(builtIn.source()));
    same.put(Field.TRANSIENT, meaning.isTransient() == builtIn.isTransient());
    same.put(Field.CONDITION, meaning.condition() == builtIn.condition());
    same.forEach(
        (field, unchanged) -> {
          if (!unchanged && fields.containsKey(field)) {
            fault(
                field.toString(),
                "cannot be changed: %s is built in (%s), and only 'severity' and 'suggests' can be overridden"
                    .formatted(builtIn.key(), builtIn.name()));
          }
        });
  }

  private @Nullable ErrorKey key(@Nullable ErrorKey given) {
    Set<ErrorKey> keys = new LinkedHashSet<>();
    if (given != null) {
      keys.add(given);
    }
    try {
      String text = fields.get(Field.KEY);
      if (text != null) {
        keys.add(ErrorKey.parse(text));
      }
    } catch (IllegalArgumentException e) {
      fault("key", String.valueOf(e.getMessage()));
    }
    if (Stream.of(Field.ENTERPRISE, Field.SUBORG, Field.VALUE).anyMatch(fields::containsKey)) {
      long enterprise = number(Field.ENTERPRISE, 0xffffffffL);
      long subOrg = fields.containsKey(Field.SUBORG) ? number(Field.SUBORG, 0xff) : 0;
      keys.add(ErrorKey.of(Family.RSVP_USER, enterprise, subOrg, number(Field.VALUE, 0xffff)));
    }
    if (keys.size() != 1 && faults.isEmpty()) {
      fault(
          "key",
          keys.isEmpty()
              ? "is required, or else enterprise and value"
              : "is given in ways that disagree: " + keys);
    }
    return keys.size() == 1 ? keys.iterator().next() : null;
  }

  private long number(Field field, long largest) {
    String text = fields.get(field);
    if (text == null) {
      fault(field.toString(), "is required");
      return 0;
    }
    try {
      return CellNumbers.read(text, largest);
    } catch (IllegalArgumentException e) {
      fault(field.toString(), quoted(text) + " " + e.getMessage());
      return 0;
    }
  }

  private Definition.Meaning meaning() {
    List<Condition> conditions =
        Stream.of(Condition.values()).filter(c -> c != Condition.UNKNOWN).toList();
    boolean suggestsNothing =
        Set.of("none", "nothing", "").contains(Sheet.columnName(text(Field.SUGGESTS, MAX_TEXT)));
    return new Definition.Meaning(
        text(Field.NAME, MAX_NAME),
        text(Field.EXPLANATION, MAX_TEXT),
        text(Field.CHECK, MAX_TEXT),
        text(Field.SOURCE, MAX_NAME),
        truth(Field.TRANSIENT),
        choice(Field.CONDITION, conditions).orElse(Condition.VENDOR_SPECIFIC),
        suggestsNothing
            ? null
            : choice(Field.SUGGESTS, List.of(ProblemType.values())).orElse(null));
  }

  private String text(Field field, int longest) {
    String text = fields.getOrDefault(field, "");
    if (text.length() > longest) {
      fault(field.toString(), "is longer than " + longest + " characters");
    }
    return text;
  }

  private boolean truth(Field field) {
    String text = fields.getOrDefault(field, "false");
    String word = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    if (!YES.contains(word) && !NO.contains(word)) {
      fault(field.toString(), quoted(text) + " is neither true nor false");
    }
    return YES.contains(word);
  }

  /** Case, spaces and punctuation do not matter: "No route" is {@code no-route}. */
  private <T> Optional<T> choice(Field field, List<T> options) {
    String text = fields.get(field);
    if (text == null) {
      return Optional.empty();
    }
    String word = Sheet.columnName(text);
    Optional<T> found =
        options.stream()
            .filter(option -> option.toString().replace("-", "").equalsIgnoreCase(word))
            .findFirst();
    if (found.isEmpty()) {
      fault(field.toString(), quoted(text) + " is not one of " + options);
    }
    return found;
  }

  static String quoted(String text) {
    return "'" + SafeText.of(SafeText.cut(text, 40, "...")) + "'";
  }
}
