package io.rootward.troubleshooting.reports;

import io.rootward.events.Inbound;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.expert.Evidence;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.unmatched.Miss;
import io.rootward.troubleshooting.unmatched.Unmatched;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a batch of messages comes to: reports for the experts, and what matched no element. */
public final class Matches {
  public final List<Inbox.Letter> letters = new ArrayList<>();
  public final List<Miss> misses = new ArrayList<>();

  private record Subject(String domain, String element, ProblemType type) {}

  /** Where among the letters each subject's errors are. */
  private final Map<Subject, List<Integer>> errors = new HashMap<>();

  public void add(Network network, Inbound.Report report) {
    letters.add(new Inbox.Letter(network.domain(), report));
  }

  /**
   * Past what an expert keeps as evidence, errors that say the same are only counted. So a flood
   * from one router does not hold up the rest of its domain.
   */
  void addError(Network network, Inbound.Report report) {
    List<Integer> places =
        errors.computeIfAbsent(
            new Subject(network.domain(), report.element(), report.type()),
            unused -> new ArrayList<>());
    if (places.size() < Evidence.MAX_ERRORS) {
      places.add(letters.size());
      add(network, report);
    } else {
      int last = places.get(places.size() - 1);
      letters.set(
          last,
          new Inbox.Letter(
              network.domain(), ((Inbound.Report) letters.get(last).record()).withOneMoreError()));
    }
  }

  /** Returns once both are stored. */
  public void store(Inbox inbox, Unmatched unmatched) {
    inbox.post(letters);
    unmatched.add(misses);
  }
}
