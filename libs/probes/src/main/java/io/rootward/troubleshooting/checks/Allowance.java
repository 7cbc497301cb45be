package io.rootward.troubleshooting.checks;

import java.util.HashMap;
import java.util.Map;

/**
 * A number of places that domains share. A domain may hold only a multiple of what is still free,
 * so one that is alone gets nearly all, and the next still finds room at once. Polls get the least.
 */
final class Allowance {
  private final int size;
  private final Map<String, Integer> held = new HashMap<>();
  private int used;

  Allowance(int size) {
    this.size = size;
  }

  boolean hasRoomFor(Turn turn) {
    long multiple =
        switch (turn.urgency()) {
          case URGENT -> 16;
          case QUESTION -> 8;
          case ROUTINE -> 1;
        };
    return held.getOrDefault(turn.domain(), 0) < multiple * (size - used);
  }

  void take(Turn turn) {
    used++;
    held.merge(turn.domain(), 1, Integer::sum);
  }

  void giveBack(Turn turn) {
    used--;
    held.computeIfPresent(turn.domain(), (domain, count) -> count == 1 ? null : count - 1);
  }
}
