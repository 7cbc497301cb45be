package io.rootward.troubleshooting.expert;

import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import io.rootward.troubleshooting.expert.network.Consequences;
import io.rootward.troubleshooting.expert.network.Network;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tests at once whatever a confirmed failure should touch, without waiting for its reports. */
final class ImpactTests {
  /** A few go first, so that the first message about the cause does not wait behind the rest. */
  private static final int AT_FIRST = 500;

  /** Each test costs memory until its round is stored, so only this many are under way. */
  private static final int AT_ONCE = 10_000;

  /** Other domains wait while a round is stored, so each round begins only this many. */
  private static final int IN_A_ROUND = 1000;

  /** However busy the checks are, {@link #AT_FIRST} more begin this often. */
  private static final Duration PACE = Duration.ofMillis(500);

  private final Context context;
  private final Problems problems;
  private final Checks checks;

  /** Failures that may be nobody's effect. Two of them can stop what neither stops alone. */
  private final Set<Problem> sources = new LinkedHashSet<>();

  /** How many of this round's confirmed problems have been dealt with. */
  private int taken;

  /** The elements that wait for their test, and whether each should be down. */
  private final Map<String, Boolean> waiting = new LinkedHashMap<>();

  private final List<String> begunThisRound = new ArrayList<>();
  private boolean roundWasFull;
  private Instant waitingSince = Instant.MIN;
  private Instant begunAt = Instant.MIN;

  ImpactTests(Context context, Problems problems, Checks checks) {
    this.context = context;
    this.problems = problems;
    this.checks = checks;
  }

  void resume() {
    problems.allOpen().stream().filter(this::hasImpact).forEach(sources::add);
  }

  @Nullable Instant nextDeadline() {
    return waiting.isEmpty() ? null : begunAt.plus(roundWasFull ? Duration.ofMillis(1) : PACE);
  }

  List<String> begunThisRound() {
    return begunThisRound;
  }

  void endRound() {
    roundWasFull = begunThisRound.size() >= IN_A_ROUND;
    begunThisRound.clear();
    taken = 0;
    problems.changed.stream()
        .filter(problem -> problem.status.isFinished())
        .forEach(sources::remove);
  }

  /** Begins the tests that the problems confirmed since the last call give reason for. */
  void begin() {
    if (waiting.isEmpty()) {
      waitingSince = context.now;
    }
    takeNews();
    int room = AT_FIRST;
    if (!waitingSince.plus(PACE).isAfter(context.now)) {
      room =
          Math.max(
              AT_ONCE - checks.underWay(), begunAt.plus(PACE).isAfter(context.now) ? 0 : AT_FIRST);
    } else if (waitingSince.isBefore(context.now)) {
      room = 0;
    }
    for (var each = waiting.entrySet().iterator();
        each.hasNext() && begunThisRound.size() < Math.min(room, IN_A_ROUND); ) {
      Map.Entry<String, Boolean> next = each.next();
      if (context.network.has(next.getKey())) {
        test(context.network.get(next.getKey()), next.getValue());
      }
      begunThisRound.add(next.getKey());
      each.remove();
      begunAt = context.now;
    }
  }

  private void takeNews() {
    List<Problem> news =
        problems.confirmed.subList(taken, problems.confirmed.size()).stream()
            .filter(this::hasImpact)
            .toList();
    taken = problems.confirmed.size();
    if (news.stream().allMatch(this::wasForeseen)) {
      sources.addAll(news);
      return;
    }
    Set<String> failed = new HashSet<>();
    news.forEach(problem -> failed.add(problem.subject.element()));
    Consequences consequences = new Consequences(context.network, failed);
    Set<String> before =
        consequences.usesUpSpares() ? uncoveredApartFrom(Set.copyOf(news)) : Set.of();
    sources.addAll(news);
    Set<Consequences.Hit> known = Set.of();
    if (!before.isEmpty()) {
      known = Set.copyOf(new Consequences(context.network, before).hits());
      failed.addAll(before);
      consequences = new Consequences(context.network, failed);
    }
    for (Consequences.Hit hit : consequences.hits()) {
      if (!known.contains(hit)) {
        waiting.merge(hit.element(), hit.effect().stops(), Boolean::logicalOr);
      }
    }
  }

  /**
   * When the first message about a failure can have the right severity: as soon as the effects that
   * are confirmed decide it, or else when those that are well after all have had time to answer.
   */
  Instant severityKnownAt(Problem failure) {
    begin();
    Instant answeredAt = failure.confirmedAt.plus(CheckState.SLOW);
    if (!answeredAt.isAfter(context.now)) {
      return answeredAt;
    }
    Set<String> expected = expectedOf(failure);
    List<String> confirmed =
        expected.stream()
            .filter(name -> problems.findLowH(name).filter(p -> p.status.isLive()).isPresent())
            .toList();
    String own = failure.subject.element();
    return Severity.of(Severity.weigh(context.network, own, confirmed))
            .equals(Severity.of(Severity.weigh(context.network, own, expected)))
        ? context.now
        : answeredAt;
  }

  /** The elements that should be down because this one is, and that are still being diagnosed. */
  Set<String> expectedOf(Problem failure) {
    if (!hasImpact(failure)) {
      return new HashSet<>();
    }
    String name = failure.subject.element();
    Consequences alone = new Consequences(context.network, Set.of(name));
    Set<String> expected = alone.stopped();
    Set<String> others =
        alone.usesUpSpares() ? uncoveredApartFrom(Set.of(failure)) : new HashSet<>();
    // An unexplained router or service may be this failure's own effect.
    others.removeIf(other -> expected.contains(other) || !isCauseOrLink(other));
    if (!others.isEmpty()) {
      Set<String> anyway = new Consequences(context.network, others).stopped();
      Set<String> all = new HashSet<>(others);
      all.add(name);
      new Consequences(context.network, all)
          .stopped().stream().filter(other -> !anyway.contains(other)).forEach(expected::add);
    }
    expected.removeIf(other -> !isBeingDiagnosed(other));
    return expected;
  }

  /** Whether an element waits for its test, or has a problem that no incident explains yet. */
  boolean isBeingDiagnosed(String element) {
    return problems
        .findLowH(element)
        .map(problem -> problem.status != Status.DIAGNOSIS_DEFERRED && problem.explainedAt == null)
        .orElseGet(() -> waiting.getOrDefault(element, false));
  }

  private boolean wasForeseen(Problem problem) {
    return problem.foreseen || waiting.getOrDefault(problem.subject.element(), false);
  }

  private boolean isCauseOrLink(String name) {
    return !context.network.get(name).connects().isEmpty()
        || problems.findLowH(name).flatMap(problems::blameOf).isPresent();
  }

  private Set<String> uncoveredApartFrom(Set<Problem> left) {
    sources.removeIf(problem -> !hasImpact(problem));
    Set<String> names = new HashSet<>();
    for (Problem problem : sources) {
      if (!left.contains(problem) && !problem.anyCause(Edge::isReal)) {
        names.add(problem.subject.element());
      }
    }
    return names;
  }

  private boolean hasImpact(Problem problem) {
    Network network = context.network;
    String name = problem.subject.element();
    return problem.type() == ProblemType.LOW_H
        && problem.status.isLive()
        && !problem.subject.remote()
        && network.has(name)
        && (network.isMeshed(network.get(name))
            || !network.dependantsOf(name).isEmpty()
            || !network.sendersTo(name).isEmpty());
  }

  /** What should be down is suspect at once. The rest leaves no trace unless it fails. */
  private void test(Element element, boolean shouldBeDown) {
    Subject subject = Subject.local(ProblemType.LOW_H, element.name());
    boolean automatic = Checks.isAutomatic(element, ProblemType.LOW_H);
    boolean manual = !automatic && element.checks().containsKey(ProblemType.LOW_H);
    if (manual || problems.table.size() >= context.settings.maxProblems()) {
      return;
    }
    if (shouldBeDown && Lists.foregone(context.network, subject).isEmpty()) {
      problems.open(subject).foreseen = true;
    } else if (automatic && problems.findOpen(subject.key()).isEmpty()) {
      checks.read(
          element,
          ProblemType.LOW_H,
          Freshness.reusingFailures(context.now),
          reading -> problems.openIfConfirmed(subject, reading));
    }
  }
}
