package io.rootward.troubleshooting.expert;

import io.rootward.inventory.Check;
import io.rootward.inventory.Element;
import io.rootward.inventory.Probe;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import io.rootward.troubleshooting.checks.CheckResult;
import io.rootward.troubleshooting.checks.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Begins a problem's test when it is due (4.10.1, 4.10.2), and leaves the verdict on it. */
final class ProblemTests {
  private final Context context;
  private final Problems problems;
  private final Checks checks;
  private final Surveys surveys;
  private final Beliefs beliefs;
  private final Inference inference;

  ProblemTests(
      Context context, Problems problems, Checks checks, Surveys surveys, Beliefs beliefs) {
    this.beliefs = beliefs;
    this.context = context;
    this.problems = problems;
    this.checks = checks;
    this.surveys = surveys;
    this.inference = new Inference(context);
  }

  /** Whether a person answers the problem's test, who must not be asked again and again. */
  boolean isManual(Problem problem) {
    Check check = context.elementOf(problem).checks().get(problem.type());
    return check != null && check.probe() instanceof Probe.Operator;
  }

  /** Makes sure of another test within a period of the last. */
  void repeat(Problem problem, Duration period) {
    if (!isManual(problem) && problem.testedAt != null) {
      problem.testBy(problem.testedAt.plus(period));
    }
  }

  void beginIfDue(Problem problem) {
    if (problem.question != null) {
      if (problem.reached(problem.answerBy, context.now)) {
        answer(problem, Outcome.INDETERMINATE, "Nobody answered");
      }
    } else if (problem.awaited == null && problem.reached(problem.testAt, context.now)) {
      begin(problem);
    }
  }

  /** Ends the question to an operator. */
  void answer(Problem problem, Outcome outcome, String evidence) {
    problem.verdict = new Verdict(outcome, evidence + ": " + problem.question, context.now, false);
    problem.question = null;
    problem.caveats = problem.caveats.and(Caveats.MANUAL);
    context.record(problem);
    problems.lookAt(problem);
  }

  private void begin(Problem problem) {
    Element element = context.elementOf(problem);
    Check check = element.checks().get(problem.type());
    if (check != null && check.probe() instanceof Probe.Operator operator) {
      problem.question = operator.question();
      problem.answerBy = context.now.plus(context.settings.questionTimeout());
      if (problem.status.isUndecided()) {
        problems.setStatus(problem, Status.DIAGNOSIS_DEFERRED);
      }
      context.record(problem);
      problems.lookAt(problem);
      return;
    }
    if (problem.status == Status.DIAGNOSIS_DEFERRED) {
      problems.setStatus(problem, Status.UNCONFIRMED);
    }
    Object test = new Object();
    problem.awaited = test;
    Consumer<Verdict> deliver =
        verdict -> {
          if (test.equals(problem.awaited)) {
            problem.verdict = verdict;
            problems.lookAt(problem);
          }
        };
    Consumer<Reading> orInfer =
        reading -> {
          if (!inference.isNeeded(problem, reading)) {
            deliver.accept(Verdict.of(reading));
          } else if (test.equals(problem.awaited)) {
            surveys.ask(mesh -> bind(deliver, inference.infer(problem, mesh, reading)));
          }
        };
    if (check == null) {
      Optional<Verdict> believed = beliefs.verdictOn(problem);
      if (believed.isPresent()) {
        deliver.accept(believed.get());
        return;
      }
      CheckResult none =
          new CheckResult(Outcome.INDETERMINATE, "The inventory has no check for this");
      orInfer.accept(new Reading(none, context.now, context.now));
      return;
    }
    checks.read(element, problem.type(), freshnessFor(problem), orInfer);
    if (problem.status.isUndecided()
        && problem.reported
        && problem.type() == ProblemType.LOW_H
        && !element.connects().isEmpty()
        && check.probe() instanceof Probe.Snmp) {
      // A cut link whose port is read at the far end need not wait for that end's last time-out.
      Instant startedAt = context.now;
      surveys.ask(
          mesh -> {
            Optional<Verdict> verdict = inference.ifOutOfReach(element, mesh, startedAt);
            return () -> verdict.ifPresent(deliver);
          });
    }
  }

  /** A retest is asked for because something may have changed, so no older result will do. */
  private Freshness freshnessFor(Problem problem) {
    Instant since = Objects.requireNonNullElse(problem.testSince, context.now);
    problem.testSince = null;
    if (problem.status.isUndecided()) {
      return Freshness.reusingFailures(since);
    }
    return Freshness.from(since).asRoutine(problem.isNextTestRoutine() ? problem.testAt : null);
  }

  private static Runnable bind(Consumer<Verdict> deliver, Verdict verdict) {
    return () -> deliver.accept(verdict);
  }
}
