package io.rootward.troubleshooting.expert;

import io.rootward.troubleshooting.expert.network.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps each root cause's {@link Account}, at the cost of what has changed: those problems, and all
 * that they explain, are taken out of every account, and put back where a cause still holds them.
 */
final class Accounts {
  private final Context context;
  private final Problems problems;
  private final Map<Problem, Account> byRoot = new HashMap<>();
  private final Map<Problem, List<Account>> byProblem = new HashMap<>();
  private Network network;

  Accounts(Context context, Problems problems) {
    this.context = context;
    this.problems = problems;
    this.network = context.network;
  }

  /** That of a live root cause. */
  Account of(Problem root) {
    return Objects.requireNonNull(byRoot.get(root));
  }

  /** Takes in these problems as they are now. Returns them with all that they explain. */
  Set<Problem> update(Collection<Problem> changed) {
    Set<Problem> starts = new LinkedHashSet<>(changed);
    boolean newNetwork = !network.equals(context.network);
    if (newNetwork) {
      network = context.network;
      byRoot.values().forEach(account -> account.reweigh(network));
    }
    // While we are cut off, effects are not told that a cause has ended.
    if (newNetwork || (context.cutOff && !changed.isEmpty())) {
      starts.addAll(problems.allOpen());
    }
    Set<Problem> touched = Walks.from(starts, problems::explainedBy);
    touched.forEach(this::takeOut);
    Map<Problem, Boolean> hasRoot = new HashMap<>();
    for (Problem problem : touched) {
      if (problem.isLiveRoot()) {
        add(byRoot.computeIfAbsent(problem, root -> new Account(root, network)), problem, hasRoot);
      } else {
        byRoot.remove(problem);
      }
      if (!problem.status.isFinished()) {
        putBack(problem, hasRoot);
      }
    }
    return touched;
  }

  private void takeOut(Problem problem) {
    List<Account> accounts = byProblem.remove(problem);
    if (accounts != null) {
      accounts.forEach(account -> account.remove(problem));
    }
  }

  private void putBack(Problem problem, Map<Problem, Boolean> hasRoot) {
    for (Problem cause : problems.activeCauses(problem)) {
      List<Account> accounts = byProblem.get(cause);
      if (accounts != null && accountsFor(cause, problem, hasRoot)) {
        List.copyOf(accounts).forEach(account -> add(account, problem, hasRoot));
      }
    }
  }

  private void add(Account account, Problem first, Map<Problem, Boolean> hasRoot) {
    Deque<Problem> open = new ArrayDeque<>(List.of(first));
    while (!open.isEmpty()) {
      Problem cause = open.poll();
      if (account.add(cause)) {
        byProblem.computeIfAbsent(cause, problem -> new ArrayList<>(1)).add(account);
        if (cause.explainedAt == null) {
          cause.explainedAt = context.now;
        }
        for (Problem effect : problems.explainedBy(cause)) {
          if (accountsFor(cause, effect, hasRoot)) {
            open.add(effect);
          }
        }
      }
    }
  }

  /**
   * A failed member of an {@code anyOf} is answerable for what is above only once enough of the
   * others have a root cause. One that has none is about to get it, or about to recover.
   */
  private boolean accountsFor(Problem cause, Problem effect, Map<Problem, Boolean> hasRoot) {
    List<List<String>> groups = effect.groups;
    return groups == null
        || groups.stream()
            .filter(group -> group.contains(cause.key()))
            .anyMatch(
                group ->
                    group.stream()
                            .filter(key -> key.equals(cause.key()) || hasRoot(key, hasRoot))
                            .count()
                        >= Lists.failuresToLose(context.network, effect.subject, group));
  }

  private boolean hasRoot(String key, Map<Problem, Boolean> known) {
    return problems
        .findOpen(key)
        .filter(
            member ->
                known.computeIfAbsent(
                    member,
                    start ->
                        Walks.from(start, problems::activeCauses).stream().anyMatch(p -> p.root)))
        .isPresent();
  }
}
