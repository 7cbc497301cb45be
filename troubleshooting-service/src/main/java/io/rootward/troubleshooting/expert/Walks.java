package io.rootward.troubleshooting.expert;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Searches of the problem graph, which may have diamonds, cycles and any depth. */
final class Walks {
  private Walks() {}

  /** The starts and all that can be reached from them, nearest first. */
  static Set<Problem> from(Collection<Problem> starts, Function<Problem, List<Problem>> next) {
    Set<Problem> seen = new LinkedHashSet<>(starts);
    Deque<Problem> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      for (Problem reached : next.apply(open.poll())) {
        if (seen.add(reached)) {
          open.add(reached);
        }
      }
    }
    return seen;
  }

  static Set<Problem> from(Problem start, Function<Problem, List<Problem>> next) {
    return from(List.of(start), next);
  }
}
