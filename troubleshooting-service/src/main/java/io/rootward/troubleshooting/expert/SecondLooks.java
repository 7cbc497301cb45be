package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.inventory.AdjacencyProbe;
import io.rootward.inventory.BgpProbe;
import io.rootward.inventory.LinkProbe;
import io.rootward.inventory.Probe;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tests an element once more a moment after its device spoke of it. A router logs a fault once, and
 * its SNMP agent may show that only seconds later. A look that passes leaves no trace.
 */
final class SecondLooks {
  /** Net-SNMP refreshes its ports every 3 s. */
  private static final Duration AFTER_A_MESSAGE = Duration.ofMillis(3100);

  private static final Duration AFTER_A_CHANGE = Duration.ofSeconds(2);
  private static final int MAX_SESSIONS = 200;

  private final Context context;
  private final Problems problems;
  private final Checks checks;
  private final Deadlines due = new Deadlines();
  private final Set<String> waiting = new HashSet<>();

  SecondLooks(Context context, Problems problems, Checks checks) {
    this.context = context;
    this.problems = problems;
    this.checks = checks;
  }

  @Nullable Instant nextDeadline() {
    return due.next();
  }

  /** A changed policy takes routes away without a word. */
  void afterAChangeOn(String device) {
    context.network.dependantsOf(device).stream()
        .filter(name -> context.network.get(name).facts().bgp() != null)
        .limit(MAX_SESSIONS)
        .forEach(session -> plan(session, context.now.plus(AFTER_A_CHANGE)));
  }

  void endRound() {
    for (Problem problem : problems.changed) {
      if (problem.status == Status.REJECTED
          && problem.type() == ProblemType.LOW_H
          && !problem.heard.isEmpty()
          && isReadFromAnAgent(problem.subject.element())) {
        plan(problem.subject.element(), problem.openedAt.plus(AFTER_A_MESSAGE));
      }
    }
  }

  void tick() {
    for (String name : due.takeDue(context.now)) {
      waiting.remove(name);
      if (!context.cutOff && isReadFromAnAgent(name) && problems.findLowH(name).isEmpty()) {
        checks.read(
            context.network.get(name),
            ProblemType.LOW_H,
            Freshness.reusingFailures(context.now),
            reading -> problems.openIfConfirmed(Subject.local(ProblemType.LOW_H, name), reading));
      }
    }
  }

  private void plan(String element, Instant at) {
    if (waiting.add(element)) {
      due.set(element, at);
    }
  }

  private boolean isReadFromAnAgent(String name) {
    return context.network.has(name)
        && Checks.isAutomatic(context.network.get(name), ProblemType.LOW_H)
        && context.network.get(name).probes().stream()
            .anyMatch(
                probe ->
                    probe instanceof LinkProbe
                        || probe instanceof BgpProbe
                        || probe instanceof AdjacencyProbe
                        || probe instanceof Probe.Snmp);
  }
}
