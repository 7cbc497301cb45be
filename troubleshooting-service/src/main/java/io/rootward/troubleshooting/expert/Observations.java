package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.agent.Table;
import io.rootward.events.Inbound;
import io.rootward.events.Indication;
import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.ProblemType;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Takes what sources other than GDT say: that a problem has begun, goes on, or is over, or that a
 * device was changed.
 */
final class Observations {
  private final Context context;
  private final Problems problems;
  private final Intake intake;
  private final Clears clears;
  private final ObservationLog log;
  private final LastingConditions conditions;
  private final RecentChanges changes;
  private final SecondLooks secondLooks;

  Observations(
      Problems problems,
      ProblemTests tests,
      Checks checks,
      Intake intake,
      Beliefs beliefs,
      RecentChanges changes) {
    this.context = beliefs.context();
    this.problems = problems;
    this.intake = intake;
    this.changes = changes;
    this.secondLooks = new SecondLooks(context, problems, checks);
    this.clears = new Clears(context, problems, tests, intake);
    this.log = new ObservationLog(context, problems);
    this.conditions = new LastingConditions(problems, checks, intake, clears, beliefs, log);
  }

  List<Table<?>> tables() {
    return List.of(conditions.table, changes.table);
  }

  void tick() {
    conditions.tick();
    changes.tick();
    secondLooks.tick();
  }

  void endRound() {
    conditions.endRound();
    secondLooks.endRound();
    log.endRound();
  }

  @Nullable Instant nextDeadline() {
    return Deadlines.earliest(
        conditions.table.nextDeadline(), changes.table.nextDeadline(), secondLooks.nextDeadline());
  }

  void report(Inbound.Report report) {
    Element element = context.network.find(report.element()).orElse(null);
    if (element == null) {
      return;
    }
    Indication said = report.meaning();
    // Without checks, nothing could tell a fault in an element from its being down.
    boolean asDown =
        report.type() == ProblemType.BAD_HW
            && said.condition() != null
            && element.checks().isEmpty();
    Subject subject = Subject.local(asDown ? ProblemType.LOW_H : report.type(), element.name());
    if (said.change() != null) {
      if (changes.take(element.name(), said, said.change())) {
        list(said, subject, null, 1);
        secondLooks.afterAChangeOn(element.name());
      }
    } else if (said.condition() != null) {
      conditions.take(subject, said, said.condition());
    } else if (said.action() == Indication.Action.CLEAR) {
      if (said.source().equals(Indication.REPORT)) {
        // Whoever asks for a retest is shown its evidence, even if the outcome is the same.
        problems.findOpen(subject.key()).ifPresent(problem -> problem.lastOutcome = null);
      }
      clears.take(subject, Evidence.of(said));
      list(said, subject, problems.findOpen(subject.key()).orElse(null), 1 + report.duplicates());
    } else {
      Problem problem = intake.report(subject, Evidence.of(said));
      if (report.duplicates() > 0) {
        context.effects.reports.merge(problem.id, report.duplicates(), Integer::sum);
      }
      list(said, subject, problem, 1 + report.duplicates());
    }
  }

  /** An operator's word ends a problem that rests on a source's word alone. */
  void markedRepaired(Problem problem, String by) {
    if (problem.claim != null) {
      conditions.dismiss(problem, Evidence.note(context.now, by + " marked it repaired"));
    }
  }

  private void list(Indication said, Subject subject, @Nullable Problem problem, int count) {
    if (said.isListed()) {
      log.add(log.idOf(said), subject.element(), said, problem, count);
    }
  }
}
