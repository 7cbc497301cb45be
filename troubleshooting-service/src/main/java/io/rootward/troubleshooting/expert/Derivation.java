package io.rootward.troubleshooting.expert;

import io.rootward.events.Certainty;
import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import io.rootward.troubleshooting.expert.network.Mesh;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Problems that take their status from their causes: the intermediate types (4.7, 4.9, 4.11), and
 * those of elements with no check, or with one that cannot be carried out.
 */
final class Derivation {
  private final Context context;
  private final Problems problems;
  private final Surveys surveys;
  private final LossyWays lossyWays;

  Derivation(Context context, Problems problems, Surveys surveys, LossyWays lossyWays) {
    this.lossyWays = lossyWays;
    this.context = context;
    this.problems = problems;
    this.surveys = surveys;
  }

  /** Has the problem's list resolved again. What is known of its causes holds until then. */
  void resolveAgain(Problem problem) {
    problem.reexamine = true;
    problem.awaited = null;
    problems.lookAt(problem);
  }

  void evaluate(Problem problem) {
    if (problem.groups == null || problem.reexamine) {
      resolveList(problem);
    }
    List<List<String>> groups = problem.groups;
    if (groups == null) {
      return;
    }
    boolean lostCause = markActiveCauses(problem, groups);
    if (problem.anyCause(edge -> edge.active)) {
      cover(problem, lostCause);
    } else if (problem.hasOpenQuestions() || problem.reexamine) {
      awaitCauses(problem);
    } else {
      conclude(problem, groups);
    }
  }

  /** 4.10.1 (2) and 4.11.1. */
  private void resolveList(Problem problem) {
    List<List<Subject>> groups = new ArrayList<>(Lists.groups(context.network, problem.subject));
    problem.caveats = Caveats.NONE;
    if (Lists.needsSurvey(context.network, problem.subject)) {
      Mesh.Explanation explanation = problem.explanation;
      if (explanation == null) {
        beginSurvey(problem);
        return;
      }
      problem.explanation = null;
      problem.caveats = Caveats.of(explanation);
      explanation.causes().forEach(cause -> revokeOpposite(problem, cause));
      explanation.causes().forEach(c -> groups.add(List.of(Subject.local(ProblemType.LOW_H, c))));
    } else if (problem.type() == ProblemType.LOWER_H) {
      lossyWays.causesOf(problem.subject.element()).forEach(link -> groups.add(List.of(link)));
    }
    problem.awaited = null;
    problem.reexamine = false;
    problem.resolvedAt = context.now;
    List<List<String>> keys =
        groups.stream().map(group -> group.stream().map(Subject::key).toList()).distinct().toList();
    problem.groups = keys;
    problems.retain(problem, keys.stream().flatMap(List::stream).collect(Collectors.toSet()));
    groups.stream().flatMap(List::stream).distinct().forEach(cause -> problems.ask(problem, cause));
  }

  /**
   * An older survey may have had it the other way round, and made this element that one's cause.
   */
  private void revokeOpposite(Problem problem, String cause) {
    String own = problem.subject.as(ProblemType.LOW_H).key();
    problems
        .findOpen(Subject.local(ProblemType.LOWER_H, cause).key())
        .filter(other -> other.causes.containsKey(own) && !other.reexamine)
        .filter(other -> Lists.needsSurvey(context.network, other.subject))
        .filter(
            other ->
                !context
                    .network
                    .reliedOnBy(context.elementOf(other))
                    .contains(problem.subject.element()))
        .filter(other -> other.resolvedAt.isBefore(context.now))
        .ifPresent(this::resolveAgain);
  }

  private void beginSurvey(Problem problem) {
    if (problem.awaited != null) {
      return;
    }
    Object survey = new Object();
    problem.awaited = survey;
    Element element = context.elementOf(problem);
    surveys.askAbout(
        element,
        mesh -> {
          Mesh.Explanation explanation = mesh.explain(element);
          return () -> {
            if (survey.equals(problem.awaited)) {
              problem.explanation = explanation;
              problems.lookAt(problem);
            }
          };
        });
  }

  /**
   * A group explains the problem only while too few members work. Returns whether one ceased to.
   */
  private boolean markActiveCauses(Problem problem, List<List<String>> groups) {
    Set<String> active = new HashSet<>();
    for (List<String> group : groups) {
      List<String> failed =
          edges(problem, group).filter(Edge::isReal).map(edge -> edge.key).toList();
      if (failed.size() >= Lists.failuresToLose(context.network, problem.subject, group)) {
        active.addAll(failed);
      }
    }
    boolean lost = false;
    for (Edge edge : problem.causes.values()) {
      boolean explains = active.contains(edge.key);
      if (edge.active && !explains) {
        lost = true;
        problem.causeRepaired |= edge.status == Status.REPAIRED;
      }
      problems.setActive(problem, edge, explains);
    }
    return lost;
  }

  /** 4.7.3 and 4.7.4. The siblings of the confirmed cause are left to finish. */
  private void cover(Problem problem, boolean lostCause) {
    if (problem.certainty == null) {
      problem.certainty = Certainty.PRESUMED;
    }
    problems.askAgainWhereInDoubt(problem);
    if (!problem.workaround) {
      problems.setStatus(problem, Status.COVERED);
    }
    if (lostCause) {
      retestNearestEffects(problem);
    }
  }

  /** The cause that ended may have been the one that mattered, as in a ring with two cuts. */
  private void retestNearestEffects(Problem problem) {
    for (Problem effect :
        Walks.from(
            problem,
            at -> at.basis == Problem.Basis.CAUSES ? problems.explainedBy(at) : List.of())) {
      if (effect.basis == Problem.Basis.TEST) {
        effect.causeRepaired |= problem.causeRepaired;
        effect.reexamine = true;
        effect.retest(context.now);
        problems.lookAt(effect);
      }
    }
  }

  /** 4.7.1. */
  private void awaitCauses(Problem problem) {
    if (problem.status.isUndecided()) {
      boolean testing = problem.anyCause(edge -> edge.status == Status.UNCONFIRMED);
      problems.setStatus(problem, testing ? Status.UNCONFIRMED : Status.DIAGNOSIS_DEFERRED);
    }
  }

  /** 4.7.2, 4.7.5 (6), 4.7.6 (6), and 4.9 (2) and (3). */
  private void conclude(Problem problem, List<List<String>> groups) {
    boolean unknown = false;
    for (List<String> group : groups) {
      boolean works =
          edges(problem, group).filter(e -> e.isReal() || e.status == Status.INDETERMINATE).count()
              < Lists.failuresToLose(context.network, problem.subject, group);
      unknown |= !works;
      for (Edge edge : edges(problem, group).toList()) {
        if (!works || edge.status != Status.INDETERMINATE) {
          problem.caveats = problem.caveats.and(edge.caveats);
        }
      }
    }
    if (problem.isSuperficial()
        && context.elementOf(problem).checks().containsKey(problem.type())) {
      concludeUntested(problem);
    } else if (unknown || (groups.isEmpty() && problem.isSuperficial())) {
      problems.finish(problem, Status.INDETERMINATE);
    } else if (problem.status.isLive()) {
      problems.finish(problem, problem.causeRepaired ? Status.REPAIRED : Status.WENT_AWAY);
    } else {
      problems.finish(problem, Status.REJECTED);
    }
  }

  /** That nothing beneath it fails does not show that it works: only its own check can. */
  private void concludeUntested(Problem problem) {
    boolean automatic = Checks.isAutomatic(context.elementOf(problem), problem.type());
    if (automatic && problem.status.isLive()) {
      problem.basis = Problem.Basis.TEST;
      problem.groups = null;
      problems.retestAfterLosingCause(problem);
      return;
    }
    problem.caveats =
        problem
            .caveats
            .and(Caveats.untested(problem.subject, false))
            .and(automatic ? Caveats.NONE : Caveats.MANUAL);
    problems.finish(problem, Status.INDETERMINATE);
  }

  private static Stream<Edge> edges(Problem problem, List<String> keys) {
    return keys.stream().map(key -> Objects.requireNonNull(problem.causes.get(key)));
  }
}
