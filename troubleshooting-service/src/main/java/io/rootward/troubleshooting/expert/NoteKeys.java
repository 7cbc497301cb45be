package io.rootward.troubleshooting.expert;

import io.rootward.agent.Table;
import io.rootward.events.Inbound;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Remembers the notes that came with a key, so that one that is sent again is stored once. */
final class NoteKeys {
  private static final Duration KEPT = Duration.ofDays(1);

  record Seen(String key, Instant due) implements Table.Entry {}

  final Table<Seen> table = new Table<>("note-keys", Seen.class, true);

  /** A text that was edited before it was sent again is a new note. */
  boolean isRepeat(Inbound.OperatorAction note, Instant now) {
    if (note.key() == null) {
      return false;
    }
    table.forEachDue(now, old -> table.remove(old.key()));
    String all = String.join("\n", note.incident().toString(), note.by(), note.key(), note.text());
    String key = UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString();
    boolean known = table.get(key) != null;
    table.save(new Seen(key, now.plus(KEPT)));
    return known;
  }
}
