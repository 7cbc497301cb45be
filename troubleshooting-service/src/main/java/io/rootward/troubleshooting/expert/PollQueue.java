package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.protocols.gdt.ProblemType;
import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds routine checks back while many are under way. They wait here and not in the runner, so a
 * question about one of them can begin it at once. None is ever dropped.
 */
final class PollQueue {
  /** So many may have begun within the time in which what is healthy answers. */
  static final int MAX_RECENT = 1024;

  /** Of health. A first measure of load is under way for a whole period, but only sleeps. */
  static final int MAX_UNDER_WAY = 6000;

  private final Set<CheckState> waiting = new LinkedHashSet<>();
  private final Set<CheckState> underWay = new HashSet<>();

  /** Oldest first. */
  private final Set<CheckState> recent = new LinkedHashSet<>();

  void add(CheckState state) {
    waiting.add(state);
  }

  /** It neither waits nor runs as a routine check any more. */
  void remove(CheckState state) {
    waiting.remove(state);
    underWay.remove(state);
    recent.remove(state);
  }

  boolean isBehind() {
    return !waiting.isEmpty();
  }

  void forgetWaiting() {
    waiting.clear();
  }

  /** The next that may begin, which the caller must begin now. */
  @Nullable CheckState next(Instant now) {
    while (!waiting.isEmpty() && Deadlines.reached(oldestIsSlowAt(), now)) {
      recent.remove(recent.iterator().next());
    }
    if (waiting.isEmpty() || recent.size() >= MAX_RECENT || underWay.size() >= MAX_UNDER_WAY) {
      return null;
    }
    CheckState state = waiting.iterator().next();
    waiting.remove(state);
    if (state.subject.type() == ProblemType.LOW_H) {
      underWay.add(state);
    }
    recent.add(state);
    return state;
  }

  @Nullable Instant nextDeadline() {
    return waiting.isEmpty() ? null : oldestIsSlowAt();
  }

  private @Nullable Instant oldestIsSlowAt() {
    return recent.isEmpty() ? null : recent.iterator().next().attemptAt.plus(CheckState.SLOW);
  }
}
