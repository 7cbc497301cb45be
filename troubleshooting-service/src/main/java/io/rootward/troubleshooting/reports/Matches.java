package io.rootward.troubleshooting.reports;

import io.rootward.events.Inbound;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.unmatched.Miss;
import io.rootward.troubleshooting.unmatched.Unmatched;
import java.util.ArrayList;
import java.util.List;

/** What a batch of messages comes to: reports for the experts, and what matched no element. */
public final class Matches {
  public final List<Inbox.Letter> letters = new ArrayList<>();
  public final List<Miss> misses = new ArrayList<>();

  public void add(Network network, Inbound.Report report) {
    letters.add(new Inbox.Letter(network.domain(), report));
  }

  /**
   * Returns once both are stored.
   *
   * @deprecated to retry it after the second step failed posts the reports again
   */
  @Deprecated
  public void store(Inbox inbox, Unmatched unmatched) {
    inbox.post(letters);
    unmatched.add(misses);
  }
}
