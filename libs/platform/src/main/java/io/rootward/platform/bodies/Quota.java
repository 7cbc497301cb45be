package io.rootward.platform.bodies;

import java.util.HashMap;
import java.util.Map;

/** Counts stored bytes by sender. One sender gets two thirds, so it cannot shut the others out. */
final class Quota {
  private final long capacity;
  private final Map<String, Long> bySender = new HashMap<>();
  private long used;

  Quota(long capacity) {
    this.capacity = capacity;
  }

  /**
   * Whether a body may grow. One that is alone always may, so no allowed size is refused for ever.
   *
   * @param held what this body has taken so far
   */
  synchronized boolean fits(String sender, long held, long more) {
    long own = bySender.getOrDefault(sender, 0L);
    return used == held || (used + more <= capacity && own + more <= capacity / 3 * 2);
  }

  synchronized boolean take(String sender, long held, long more) {
    if (!fits(sender, held, more)) {
      return false;
    }
    used += more;
    bySender.merge(sender, more, Long::sum);
    return true;
  }

  synchronized void give(String sender, long bytes) {
    used -= bytes;
    bySender.computeIfPresent(sender, (name, own) -> own == bytes ? null : own - bytes);
  }

  synchronized long used() {
    return used;
  }
}
