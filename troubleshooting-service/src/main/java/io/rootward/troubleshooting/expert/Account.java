package io.rootward.troubleshooting.expert;

import io.rootward.troubleshooting.expert.network.Network;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The problems that one root cause explains, with running totals of their elements. */
final class Account {
  final Problem root;
  final Set<Problem> problems = new LinkedHashSet<>();

  /** Those that its incident may not have listed yet. */
  final Set<Problem> unlisted = new LinkedHashSet<>();

  private final Set<Problem> awaitingApproval = new HashSet<>();

  /** How many of the problems each affected element has. */
  private final Map<String, Integer> affected = new HashMap<>();

  /** The other elements that it should affect, whose diagnosis has not ended. */
  private final Set<String> expected = new HashSet<>();

  private Instant expectedUntil = Instant.MIN;
  private Network network;
  private int affectedWeight;
  private int expectedWeight;

  Account(Problem root, Network network) {
    this.root = root;
    this.network = network;
  }

  /** Returns whether it is new here. */
  boolean add(Problem problem) {
    if (!problems.add(problem)) {
      return false;
    }
    unlisted.add(problem);
    if (problem.repair != null && problem.repair.awaitsApproval) {
      awaitingApproval.add(problem);
    }
    String element = problem.subject.element();
    if (counts(problem) && affected.merge(element, 1, Integer::sum) == 1) {
      affectedWeight += Severity.weightOf(network, element);
      stopExpecting(element);
    }
    return true;
  }

  void remove(Problem problem) {
    problems.remove(problem);
    unlisted.remove(problem);
    awaitingApproval.remove(problem);
    String element = problem.subject.element();
    if (counts(problem)
        && affected.computeIfPresent(element, (name, n) -> n == 1 ? null : n - 1) == null) {
      affectedWeight -= Severity.weightOf(network, element);
    }
  }

  /** A new inventory may have changed the priorities. */
  void reweigh(Network inForce) {
    network = inForce;
    affectedWeight = weigh(affected.keySet());
    expectedWeight = weigh(expected);
  }

  void expect(Set<String> elements, Instant until) {
    expected.clear();
    elements.stream().filter(name -> !affected.containsKey(name)).forEach(expected::add);
    expectedWeight = weigh(expected);
    expectedUntil = until;
  }

  /** Stops counting in advance those of the elements whose diagnosis has ended. */
  void review(Set<String> elements, Predicate<String> isBeingDiagnosed, Instant now) {
    if (expectedUntil.isBefore(now)) {
      expect(Set.of(), expectedUntil);
    }
    (elements.size() < expected.size() ? elements : expected)
        .stream()
            .filter(name -> expected.contains(name) && !isBeingDiagnosed.test(name))
            .toList()
            .forEach(this::stopExpecting);
  }

  int affected() {
    return affected.size();
  }

  int affectedWeight() {
    return affectedWeight;
  }

  int expected() {
    return expected.size();
  }

  int expectedWeight() {
    return expectedWeight;
  }

  boolean awaitsApproval() {
    return !awaitingApproval.isEmpty();
  }

  private void stopExpecting(String element) {
    if (expected.remove(element)) {
      expectedWeight -= Severity.weightOf(network, element);
    }
  }

  private int weigh(Collection<String> elements) {
    return elements.stream().mapToInt(name -> Severity.weightOf(network, name)).sum();
  }

  private boolean counts(Problem problem) {
    return problem.isSuperficial()
        && !problem.subject.remote()
        && !problem.subject.element().equals(root.subject.element());
  }
}
