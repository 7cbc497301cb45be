package io.rootward.troubleshooting.checks;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A queue in which domains take turns, and each domain's most urgent entry goes first. */
final class FairQueue<T> {
  /** Polls find the next fault, so they get one turn in this many however many questions wait. */
  private static final int ROUTINE_SHARE = 8;

  private static final List<Urgency> USUAL = List.of(Urgency.values());
  private static final List<Urgency> ROUTINE_FIRST =
      List.of(Urgency.ROUTINE, Urgency.URGENT, Urgency.QUESTION);

  private final class Domain {
    final Map<Urgency, Set<T>> entries = new EnumMap<>(Urgency.class);
    int taken;
  }

  /** The one whose turn is next comes first. */
  private final Map<String, Domain> domains = new LinkedHashMap<>();

  boolean isEmpty() {
    return domains.isEmpty();
  }

  /** An entry that is there already keeps its place. */
  void add(Turn turn, T entry) {
    domains
        .computeIfAbsent(turn.domain(), name -> new Domain())
        .entries
        .computeIfAbsent(turn.urgency(), urgency -> new LinkedHashSet<>())
        .add(entry);
  }

  /** Removes the next entry among those whose turn is allowed. */
  @Nullable T take(Predicate<Turn> allowed) {
    for (Map.Entry<String, Domain> next : domains.entrySet()) {
      Domain domain = next.getValue();
      for (Urgency urgency : (domain.taken + 1) % ROUTINE_SHARE == 0 ? ROUTINE_FIRST : USUAL) {
        Set<T> entries = domain.entries.get(urgency);
        if (entries != null && allowed.test(new Turn(next.getKey(), urgency))) {
          T entry = entries.iterator().next();
          entries.remove(entry);
          if (entries.isEmpty()) {
            domain.entries.remove(urgency);
          }
          sendToTheBack(next.getKey(), domain);
          return entry;
        }
      }
    }
    return null;
  }

  private void sendToTheBack(String name, Domain domain) {
    domain.taken++;
    domains.remove(name);
    if (!domain.entries.isEmpty()) {
      domains.put(name, domain);
    }
  }
}
