package io.rootward.troubleshooting.expert;

import io.rootward.agent.Cause;
import io.rootward.agent.Table;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import io.rootward.troubleshooting.checks.Outcome;
import io.rootward.troubleshooting.expert.origins.Origins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The problem table, the edges between its entries, and the agenda of those to look at. A
 * hypothesis about a local element does not travel: its edge is told directly.
 */
final class Problems {
  /** An agent may show a fault seconds after its router reported it, and is then read in turn. */
  private static final Duration AGENTS_LAG = Duration.ofSeconds(15);

  final Table<Problem> table = new Table<>("problems", Problem.class, true);

  /** Those whose status, causes or repair changed in this round. */
  final Set<Problem> changed = new LinkedHashSet<>();

  /** Those that gained or lost an effect in this round. */
  final Set<Problem> recount = new LinkedHashSet<>();

  /** Those that were confirmed in this round. */
  final List<Problem> confirmed = new ArrayList<>();

  private final Set<Problem> agenda = new LinkedHashSet<>();

  /** Those opened in this round, whose tests have not begun. */
  private final Set<Problem> fresh = new HashSet<>();

  private final Map<UUID, Set<Problem>> effects = new HashMap<>();
  private final Context context;
  private final Origins origins;
  private final Recoveries recoveries;

  Problems(Context context, Origins origins, Recoveries recoveries) {
    this.context = context;
    this.origins = origins;
    this.recoveries = recoveries;
  }

  void resume() {
    for (Problem problem : table.all()) {
      if (!problem.status.isFinished()) {
        problem.causes.values().forEach(edge -> openCause(edge).ifPresent(c -> index(problem, c)));
        touch(problem);
      }
    }
  }

  void endRound() {
    changed.clear();
    recount.clear();
    confirmed.clear();
    fresh.clear();
  }

  void lookAt(Problem problem) {
    agenda.add(problem);
  }

  /** Takes note of a change, and looks at the problem again. */
  void touch(Problem problem) {
    changed.add(problem);
    agenda.add(problem);
  }

  /** The next problem on the agenda that is still in the table. */
  @Nullable Problem next() {
    while (!agenda.isEmpty()) {
      Problem problem = agenda.iterator().next();
      agenda.remove(problem);
      if (problem.equals(table.get(problem.key()))) {
        return problem;
      }
    }
    return null;
  }

  boolean isSettled() {
    return agenda.isEmpty();
  }

  /** The unfinished problem with this key. */
  Optional<Problem> findOpen(String key) {
    return Optional.ofNullable(table.get(key)).filter(problem -> !problem.status.isFinished());
  }

  Optional<Problem> findLowH(String element) {
    return findOpen(Subject.local(ProblemType.LOW_H, element).key());
  }

  /** The root cause at the problem's own element, if that has been blamed for it. */
  Optional<Problem> blameOf(Problem problem) {
    return problem.root ? Optional.of(problem) : presumedCause(problem);
  }

  Optional<Problem> presumedCause(Problem problem) {
    return problem.causes.values().stream()
        .filter(edge -> edge.presumed)
        .flatMap(edge -> openCause(edge).stream())
        .findFirst();
  }

  List<Problem> allOpen() {
    return table.all().stream().filter(problem -> !problem.status.isFinished()).toList();
  }

  Optional<Problem> openCause(Edge edge) {
    return findOpen(edge.key).filter(cause -> cause.id.equals(edge.problem));
  }

  /** The causes that explain a problem. */
  List<Problem> activeCauses(Problem problem) {
    return problem.causes.values().stream()
        .filter(edge -> edge.active)
        .flatMap(edge -> openCause(edge).stream())
        .toList();
  }

  /** The problems that have this one in their cause list. */
  List<Problem> effectsOf(Problem cause) {
    return List.copyOf(effects.getOrDefault(cause.id, Set.of()));
  }

  /** The problems that this one explains. */
  List<Problem> explainedBy(Problem cause) {
    List<Problem> explained = new ArrayList<>(1);
    for (Problem effect : effects.getOrDefault(cause.id, Set.of())) {
      if (edge(effect, cause).active) {
        explained.add(effect);
      }
    }
    return explained;
  }

  /** The problem whose test shows whether this one is still there. */
  Problem testerOf(Problem problem) {
    return effectsOf(problem).stream()
        .filter(effect -> edge(effect, problem).presumed)
        .findFirst()
        .orElse(problem);
  }

  /** Whether a test that is already under way could decide the problem. */
  boolean isUnderWay(Problem problem) {
    boolean waitsToBegin = problem.testAt != null && problem.testAt.isAfter(context.now);
    return problem.status.isUndecided() && !fresh.contains(problem) && !waitsToBegin;
  }

  /** The open problem on the subject, or a new one, which replaces any that awaits deletion. */
  Problem open(Subject subject) {
    return findOpen(subject.key()).orElseGet(() -> create(subject));
  }

  /** Opens a problem if the reading confirms it and it is new. Any other leaves no trace. */
  void openIfConfirmed(Subject subject, Reading reading) {
    if (reading.result().outcome() == Outcome.CONFIRMED && findOpen(subject.key()).isEmpty()) {
      create(subject).verdict = Verdict.of(reading);
    }
  }

  /** 3.3, for a possible cause of a problem. An edge that is still open is left alone. */
  void ask(Problem effect, Subject subject) {
    Edge known = effect.causes.get(subject.key());
    if (known != null && !known.status.isFinished()) {
      return;
    }
    Optional<Status> foregone = Lists.foregone(context.network, subject);
    if (foregone.isPresent() && findOpen(subject.key()).isEmpty()) {
      Edge edge = new Edge(subject);
      edge.status = foregone.get();
      if (edge.status == Status.INDETERMINATE) {
        edge.caveats = Caveats.untested(subject, false);
      }
      effect.causes.put(subject.key(), edge);
      return;
    }
    Problem justEnded = table.get(subject.key());
    Problem cause = justEnded != null && fresh.contains(justEnded) ? justEnded : open(subject);
    attach(effect, cause).late = isUnderWay(cause);
    if (subject.remote()) {
      cause.referral().asked = true;
      lookAt(cause);
    } else if (cause.status.isUndecided() && cause.testAt != null && !isUnderWay(cause)) {
      cause.testAt = context.now;
      lookAt(cause);
    }
  }

  /**
   * A lost answer must not hide a second cause of a covered problem until the first is repaired.
   */
  void askAgainWhereInDoubt(Problem effect) {
    List<Edge> inDoubt =
        effect.causes.values().stream()
            .filter(edge -> edge.status == Status.INDETERMINATE && edge.caveats.doubtful())
            .toList();
    if (inDoubt.isEmpty()) {
      effect.askAgainAt = null;
      return;
    }
    if (effect.askAgainAt == null) {
      effect.askAgainAt = context.now.plus(context.timers.hypothesisPeriod());
    }
    if (effect.reached(effect.askAgainAt, context.now)) {
      effect.askAgainAt = null;
      inDoubt.forEach(edge -> ask(effect, edge.subject));
    }
  }

  Edge attach(Problem effect, Problem cause) {
    Edge edge = new Edge(cause.subject);
    edge.problem = cause.id;
    edge.status = cause.status;
    effect.causes.put(cause.key(), edge);
    if (cause.status.isFinished()) {
      edge.caveats = cause.caveats;
    } else {
      index(effect, cause);
    }
    context.effects.links.add(new Effects.Link(effect.id, cause.key(), cause.id, false, false));
    changed.add(effect);
    return edge;
  }

  /** Drops the causes that {@code keep} does not name. */
  void retain(Problem effect, Set<String> keep) {
    for (Edge edge : List.copyOf(effect.causes.values())) {
      if (!keep.contains(edge.key)) {
        setActive(effect, edge, false);
        release(effect, edge);
        effect.causes.remove(edge.key);
        changed.add(effect);
      }
    }
  }

  void setActive(Problem effect, Edge edge, boolean active) {
    if (edge.active == active) {
      return;
    }
    edge.active = active;
    changed.add(effect);
    openCause(edge).ifPresent(recount::add);
    if (edge.problem != null) {
      context.effects.links.add(
          new Effects.Link(effect.id, edge.problem.toString(), edge.problem, true, active));
    }
  }

  void setStatus(Problem problem, Status status) {
    if (problem.status == status) {
      return;
    }
    if (status.isLive() && !problem.status.isLive()) {
      confirmed.add(problem);
      problem.confirmedAt = context.now;
    }
    problem.status = status;
    changed.add(problem);
    context.record(problem);
    for (Problem effect : effectsOf(problem)) {
      Edge edge = edge(effect, problem);
      // An effect does not care which of the live statuses its cause has.
      if (!status.isLive() || !edge.status.isLive()) {
        edge.status = status;
        lookAt(effect);
      }
    }
  }

  /** 4.7.5 (5) and 4.7.6 (5): its last cause has ended, so its own test decides again. */
  void retestAfterLosingCause(Problem problem) {
    problem.workaround = false;
    problem.search = new Search();
    problem.reexamine = !wasOnlyMisread(problem);
    if (problem.reexamine) {
      problem.search.holdUntil = context.now.plus(context.settings.recoveryGrace());
    }
    problem.retest(context.now);
    setStatus(problem, Status.RETESTING);
    lookAt(problem);
  }

  /**
   * While routing converges the mesh offers explanations that do not last. Nothing lags behind
   * those.
   */
  private boolean wasOnlyMisread(Problem problem) {
    Problem lower = table.get(problem.subject.as(ProblemType.LOWER_H).key());
    return context.network.isMeshed(context.elementOf(problem))
        && lower != null
        && context.now.equals(lower.closedAt)
        && !recoveries.anyAmong(lower.causes.values());
  }

  /** Ends a problem, tells whoever asked, and starts its Deletion-Timer. */
  void finish(Problem problem, Status status) {
    if (problem.status.isLive() && status != Status.INDETERMINATE && status != Status.DELETED) {
      recoveries.note(problem);
    }
    problem.closedAt = context.now;
    problem.awaited = null;
    problem.question = null;
    for (Edge edge : problem.causes.values()) {
      if (edge.presumed) {
        openCause(edge).ifPresent(presumed -> finish(presumed, status));
      }
      release(problem, edge);
    }
    setStatus(problem, status);
    lookAt(problem);
    List<Problem> askers = effectsOf(problem);
    effects.remove(problem.id);
    for (Problem effect : askers) {
      Edge edge = edge(effect, problem);
      edge.caveats = problem.caveats;
      if (edge.late && status == Status.REJECTED) {
        ask(effect, problem.subject);
      }
    }
    Cause end = new Cause(problem.type(), context.nameOf(problem), status, null, List.of());
    boolean lateOrigins = origins.conclude(problem.key(), end, context.now);
    if (lateOrigins || (status == Status.REJECTED && !problem.lateReports.isEmpty())) {
      Problem again = open(problem.subject);
      again.reported = !problem.lateReports.isEmpty();
      problem.lateReports.forEach(report -> context.addEvidence(again, report));
      context.effects.reports.merge(again.id, problem.lateReports.size(), Integer::sum);
    }
  }

  private Problem create(Subject subject) {
    Problem problem = new Problem(context.newId(), subject, context.now);
    if (subject.remote()) {
      problem.basis = Problem.Basis.REPORTS;
    } else {
      problem.elementClass = context.elementOf(problem).elementClass();
      if (subject.type().isIntermediate()) {
        problem.basis = Problem.Basis.CAUSES;
      } else {
        problem.testAt = context.now;
      }
    }
    Problem former = table.get(subject.key());
    if (former != null && former.reported && former.status == Status.REJECTED) {
      problem.suspectedAt = former.openedAt;
      if (former.openedAt.plus(AGENTS_LAG).isAfter(context.now)) {
        former.tooEarly = null;
        problem.tooEarly = former;
      }
    }
    table.save(problem);
    fresh.add(problem);
    context.record(problem);
    touch(problem);
    return problem;
  }

  private void release(Problem effect, Edge edge) {
    Optional<Problem> cause = openCause(edge);
    if (cause.isPresent() && effects.containsKey(cause.get().id)) {
      effects.get(cause.get().id).remove(effect);
      recount.add(cause.get());
      if (cause.get().subject.remote()) {
        lookAt(cause.get());
      }
    }
  }

  private void index(Problem effect, Problem cause) {
    effects.computeIfAbsent(cause.id, id -> new LinkedHashSet<>()).add(effect);
  }

  private static Edge edge(Problem effect, Problem cause) {
    return Objects.requireNonNull(effect.causes.get(cause.key()));
  }
}
