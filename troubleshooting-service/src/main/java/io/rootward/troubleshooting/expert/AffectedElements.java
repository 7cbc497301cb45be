package io.rootward.troubleshooting.expert;

import io.rootward.events.Indication;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Works out what an incident affects, and since when. */
final class AffectedElements {
  /** An element whose diagnosis takes longer than this is no longer counted in advance. */
  private static final Duration EXPECT_FOR = Duration.ofMinutes(1);

  private final Context context;
  private final Problems problems;
  private final ImpactTests impact;
  private final Accounts accounts;

  /** The accounts that count some elements in advance. */
  private final Set<Account> expecting = new LinkedHashSet<>();

  AffectedElements(Context context, Problems problems, ImpactTests impact) {
    this.context = context;
    this.problems = problems;
    this.impact = impact;
    this.accounts = new Accounts(context, problems);
  }

  /** Takes in a round's changes. Returns the root causes that were counting elements in advance. */
  List<Problem> follow(Collection<Problem> changed) {
    Set<Problem> touched = accounts.update(changed);
    expecting.removeIf(account -> account.expected() == 0 || !account.root.isLiveRoot());
    if (expecting.isEmpty()) {
      return List.of();
    }
    Set<String> elements = new HashSet<>(impact.begunThisRound());
    touched.forEach(problem -> elements.add(problem.subject.element()));
    if (elements.isEmpty()) {
      return List.of();
    }
    expecting.forEach(account -> account.review(elements, impact::isBeingDiagnosed, context.now));
    return expecting.stream().map(account -> account.root).toList();
  }

  /**
   * For an incident that opens or reopens. It counts in advance what the root cause should take
   * down, so that the first message is right.
   */
  void expect(Problem root) {
    Account account = accounts.of(root);
    account.unlisted.addAll(account.problems);
    account.expect(
        root.subject.remote() || root.isVantageLost() || root.standsAlone()
            ? Set.of()
            : problems.findLowH(root.subject.element()).map(impact::expectedOf).orElse(Set.of()),
        context.now.plus(EXPECT_FOR));
    expecting.add(account);
  }

  /** Brings the incident in line with the problems that its root cause accounts for. */
  void count(Incident incident, Problem root) {
    Account account = accounts.of(root);
    if (incident.noticedAt == null) {
      incident.noticedAt = firstSign(root, account.problems);
    }
    for (Problem problem : account.unlisted) {
      if ((!problem.type().isIntermediate() || problem.reports > 0)
          && incident.listed.add(problem.id)) {
        context.effects.explained.add(
            new Effects.Explained(incident.id, incident.returns, problem.id));
      }
    }
    account.unlisted.clear();
    int weight = account.affectedWeight();
    incident.hasAffected(account.affected(), weigh(incident, root, weight));
    incident.affects(
        account.affected() + account.expected(),
        weigh(incident, root, weight + account.expectedWeight()));
    incident.awaitsApproval = account.awaitsApproval();
  }

  private int weigh(Incident incident, Problem root, int ofEffects) {
    if (root.isVantageLost()) {
      return Severity.least("critical"); // Anything may be down, and nobody would be told.
    }
    Indication.Claim claim = problems.testerOf(root).claim;
    int claimed = claim == null ? 0 : Severity.least(claim.severity());
    if (root.standsAlone()) {
      return claimed;
    }
    // Loss harms all that crosses the link, though most checks still get through.
    boolean harmful = !incident.onSingleLink.isEmpty() || problems.testerOf(root).isOnlyLossy();
    return Math.max(
        Math.max(claimed, harmful ? Severity.least("major") : 0),
        Severity.weigh(context.network, root.subject.element(), List.of()) + ofEffects);
  }

  /**
   * A problem that another incident explained before this element failed is no sign of this one.
   */
  private Instant firstSign(Problem root, Set<Problem> explained) {
    Instant failedAt = problems.testerOf(root).openedAt;
    Instant first = root.openedAt;
    for (Problem problem : explained) {
      boolean older = problem.explainedAt != null && problem.explainedAt.isBefore(failedAt);
      if (!older && problem.openedAt.isBefore(first)) {
        first = problem.openedAt;
      }
    }
    return first;
  }
}
