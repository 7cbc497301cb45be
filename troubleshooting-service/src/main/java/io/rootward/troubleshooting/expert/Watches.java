package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.inventory.Check;
import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import io.rootward.troubleshooting.expert.network.PollGroups;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Runs the checks that have {@code every}. One that passes leaves no trace. */
final class Watches {
  /** Polls a second for all that is covered, unless the Hypothesis-Period asks for more. */
  private static final int COVERED_RATE = 100;

  private static final class Watch {
    final Subject subject;
    final String key;
    final Duration period;

    /** Checks with the same name for it take their turns together. */
    final String turn;

    /** It stays in the past while the check runs. */
    Instant dueAt;

    /** Whether another element explained its failure, at its last turn. */
    boolean covered;

    Watch(Subject subject, Duration period, String turn, Instant dueAt) {
      this.turn = turn;
      this.subject = subject;
      this.key = subject.key();
      this.period = period;
      this.dueAt = dueAt;
    }
  }

  private final Context context;
  private final Problems problems;
  private final Checks checks;
  private Map<String, Watch> watches = new HashMap<>();
  private Deadlines deadlines = new Deadlines();
  private int covered;

  Watches(Context context, Problems problems, Checks checks) {
    this.context = context;
    this.problems = problems;
    this.checks = checks;
  }

  /** Follows the inventory. A check keeps its deadline, and one that was under way runs again. */
  void schedule() {
    Map<String, Watch> before = watches;
    watches = new HashMap<>();
    deadlines = new Deadlines();
    covered = 0;
    PollGroups groups = new PollGroups(context.network);
    for (Element element : context.network.inventory().elements()) {
      for (Map.Entry<ProblemType, Check> entry : element.checks().entrySet()) {
        Duration period = entry.getValue().every();
        if (period != null && Checks.isAutomatic(element, entry.getKey())) {
          Subject subject = Subject.local(entry.getKey(), element.name());
          Watch watch = before.get(subject.key());
          String turn =
              entry.getValue().probe().devices().stream()
                  .findFirst()
                  .map(groups::of)
                  .orElse(subject.key());
          if (watch == null || !watch.period.equals(period)) {
            watch = new Watch(subject, period, turn, nextTurn(turn, period, context.now));
          } else if (!watch.turn.equals(turn)) {
            watch = new Watch(subject, period, turn, watch.dueAt);
          }
          watches.put(watch.key, watch);
          deadlines.set(watch.key, watch.dueAt);
          covered += watch.covered ? 1 : 0;
        }
      }
    }
  }

  void tick() {
    deadlines.takeDue(context.now).forEach(key -> run(Objects.requireNonNull(watches.get(key))));
  }

  @Nullable Instant nextDeadline() {
    return deadlines.next();
  }

  /**
   * Each check, or group of routers, has its own fixed place in the period. That spreads them, and
   * a restart or a new owner puts none off.
   */
  private Instant nextTurn(String turn, Duration period, Instant after) {
    long millis = Math.max(1, period.toMillis());
    String name = context.network.domain() + " " + turn;
    long place = new SplittableRandom(name.hashCode()).nextLong(millis);
    long from = after.toEpochMilli();
    return Instant.ofEpochMilli(from + millis - Math.floorMod(from - place, millis));
  }

  private boolean isMereEffect(Problem problem) {
    return problem.status == Status.COVERED && problems.blameOf(problem).isEmpty();
  }

  private void noteCovered(Watch watch, boolean now) {
    covered += Boolean.compare(now, watch.covered);
    watch.covered = now;
  }

  /**
   * The more is covered, the fewer turns each takes. The end of a cause has its effects tested at
   * once, so these polls only find those that recover without it.
   */
  private boolean isTurnOfCovered(Watch watch) {
    long millis = Math.max(1, watch.period.toMillis());
    long oneIn = 1 + (covered - 1) * 1000L / (COVERED_RATE * millis);
    long turn = watch.dueAt.toEpochMilli() / millis;
    return Math.floorMod(turn + watch.key.hashCode(), oneIn) == 0;
  }

  private void scheduleNext(Watch watch, Instant after) {
    watch.dueAt = nextTurn(watch.turn, watch.period, after);
    deadlines.set(watch.key, watch.dueAt);
  }

  private void run(Watch watch) {
    Subject subject = watch.subject;
    Instant askedAt = context.now;
    Optional<Problem> known = problems.findOpen(watch.key);
    noteCovered(watch, known.filter(this::isMereEffect).isPresent());
    if (known.isPresent()) {
      if (!watch.covered || isTurnOfCovered(watch)) {
        known.get().testBy(watch.dueAt);
        problems.lookAt(known.get());
      }
      scheduleNext(watch, askedAt);
      return;
    }
    checks.read(
        context.network.get(subject.element()),
        subject.type(),
        Freshness.reusingFailures(context.now).asRoutine(watch.dueAt),
        reading -> {
          // One that began late serves the turns that it missed, and so falls back in with its
          // group.
          scheduleNext(watch, reading.passed() ? reading.probedAt() : askedAt);
          problems.openIfConfirmed(subject, reading);
        });
  }
}
