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

  /** How many letters hold a subject's errors, and where the last of them is. */
  private record Kept(int count, int last) {}

  private final Map<Subject, Kept> errors = new HashMap<>();

  public void add(Network network, Inbound.Report report) {
    letters.add(new Inbox.Letter(network.domain(), report));
  }

  /**
   * Past what an expert keeps as evidence, errors that say the same are only counted. So a flood
   * from one router does not hold up the rest of its domain.
   */
  void addError(Network network, Inbound.Report report) {
    Subject subject = new Subject(network.domain(), report.element(), report.type());
    Kept kept = errors.getOrDefault(subject, new Kept(0, 0));
    if (kept.count < Evidence.MAX_ERRORS) {
      errors.put(subject, new Kept(kept.count + 1, letters.size()));
      add(network, report);
    } else {
      Inbound.Report last = (Inbound.Report) letters.get(kept.last).record();
      letters.set(kept.last, new Inbox.Letter(network.domain(), last.withOneMoreError()));
    }
  }

  /** Returns once both are stored. */
  public void store(Inbox inbox, Unmatched unmatched) {
    inbox.post(letters);
    unmatched.add(misses);
  }
}
