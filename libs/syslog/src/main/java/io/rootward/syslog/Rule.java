package io.rootward.syslog;

import io.rootward.events.LogLine;
import io.rootward.protocols.wire.SafeText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one kind of message means.
 *
 * @param ids the identifiers that it is for, as {@link MessageIds#key} spells them
 * @param contains a message must hold one of these, if there are any
 * @param match a message must match this, if it is given
 * @param extract patterns that only add fields
 * @param event absent if the message is to be left alone
 * @param part the part where no pattern gives one, or a wording with {@code {part}} in it
 */
record Rule(
    List<String> ids,
    List<String> contains,
    @Nullable LinearPattern match,
    List<LinearPattern> extract,
    LogLine.@Nullable Event event,
    LogLine.@Nullable State state,
    @Nullable String part) {

  /** Longer names are not a port's, a peer's or a user's, and would swell what is stored. */
  private static final int MAX_FIELD = 200;

  /** See {@link LinearPattern#accelerated}. */
  Rule accelerated() {
    return new Rule(
        ids,
        contains,
        match == null ? null : match.accelerated(),
        extract.stream().map(LinearPattern::accelerated).toList(),
        event,
        state,
        part);
  }

  Optional<Meaning> read(Envelope line) {
    if (!contains.isEmpty() && !holdsAWord(line.body())) {
      return Optional.empty();
    }
    Map<String, String> fields = new HashMap<>();
    if (match != null && !capture(match, line.body(), fields)) {
      return Optional.empty();
    }
    extract.forEach(pattern -> capture(pattern, line.body(), fields));
    String said = fields.get("state");
    String command = fields.get("command");
    return Optional.of(
        new Meaning(
            line.host(),
            event,
            said == null ? state : stateOf(said),
            fields.get("interface"),
            fields.get("peer"),
            fields.get("user"),
            partOf(fields),
            command == null ? null : Redaction.of(command),
            // The other events quote no configuration, and their words would be taken for secrets.
            event == null || event == LogLine.Event.CONFIG || event == LogLine.Event.RESTART
                ? Redaction.of(line.text())
                : line.text()));
  }

  /** A failure and its end must name the part alike, however each message words it. */
  private @Nullable String partOf(Map<String, String> fields) {
    String found = fields.get("part");
    String name = found == null ? part : found;
    if (part != null && part.contains("{part}")) {
      name = found == null ? null : part.replace("{part}", found);
    }
    String unit = fields.get("unit");
    if (unit == null) {
      return name;
    }
    return name == null ? unit : unit + " " + name;
  }

  private boolean holdsAWord(String body) {
    for (String word : contains) {
      if (body.contains(word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean capture(LinearPattern pattern, String body, Map<String, String> fields) {
    Optional<UnaryOperator<@Nullable String>> groups = pattern.find(body);
    if (groups.isEmpty()) {
      return false;
    }
    for (String name : pattern.names()) {
      String value = groups.get().apply(name);
      if (value != null && !value.isBlank()) {
        String kept = name.equals("command") ? value : SafeText.cut(value, MAX_FIELD, "");
        fields.putIfAbsent(name, kept.strip());
      }
    }
    return true;
  }

  private static LogLine.@Nullable State stateOf(String word) {
    return word.equalsIgnoreCase("up")
        ? LogLine.State.UP
        : word.equalsIgnoreCase("down") ? LogLine.State.DOWN : null;
  }
}
