package io.rootward.troubleshooting.observations;

import io.rootward.events.Inbound;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.reports.Matches;
import io.rootward.troubleshooting.unmatched.Rematcher.Verdict;

/** Resolves a record again without storing the result. */
public final class Rematch {
  private Rematch() {}

  public static <R> Verdict of(ObservationSource<R> source, R record, Domains domains) {
    Resolver<R> resolver = new Resolver<>(source, domains);
    resolver.resolve(record);
    Matches matches = resolver.matches();
    if (!matches.misses.isEmpty()) {
      return new Verdict(matches.misses.get(0).reason(), null);
    }
    if (!matches.letters.isEmpty()
        && matches.letters.get(0).record() instanceof Inbound.Report report) {
      return Verdict.matching(matches.letters.get(0).domain(), report.element());
    }
    return new Verdict(
        resolver.unplaced().isEmpty()
            ? "Such a message is no longer listed"
            : resolver.unplaced().get(0).reason(),
        null);
  }
}
