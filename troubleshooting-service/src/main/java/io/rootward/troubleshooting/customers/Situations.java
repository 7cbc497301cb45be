package io.rootward.troubleshooting.customers;

import io.rootward.events.EventJson;
import io.rootward.events.Finding;
import io.rootward.events.IncidentState;
import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.elements.ServiceStatuses;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.storage.Database;
import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;

/** Reads how customers' services stand. Every call blocks. */
@Singleton
final class Situations {
  private final Database database;
  private final ServiceStatuses statuses;

  Situations(Database database, ServiceStatuses statuses) {
    this.database = database;
    this.statuses = statuses;
  }

  boolean hasIncidents(String domain) {
    return !database
        .query("select from incidents where domain = $1 and resolved_at is null limit 1", domain)
        .isEmpty();
  }

  /** The elements outside this set have no outage to hear of. */
  Set<String> mayBeAffected(Network network) {
    return statuses.troubled(network);
  }

  /** In the order of the elements. */
  List<Situation> of(Network network, List<Element> elements) {
    if (isBlind(network.domain())) {
      return Collections.nCopies(elements.size(), Situation.UNCLEAR);
    }
    List<ServiceStatuses.Standing> standings = statuses.of(network, elements);
    return IntStream.range(0, elements.size())
        .mapToObj(
            i ->
                Situation.of(
                    standings.get(i), elements.get(i).checks().containsKey(ProblemType.LOW_H)))
        .toList();
  }

  /** Whether the incident was closed only because it can no longer be tested. */
  boolean endedUntested(UUID incident) {
    return database.query("select document from incidents where id = $1", incident).stream()
        .anyMatch(
            row ->
                "unknown"
                    .equals(EventJson.read(row.getString(0), IncidentState.class).resolution()));
  }

  /** While Rootward itself is cut off, a failed check says nothing of a service. */
  private boolean isBlind(String domain) {
    return database
        .query(
            "select document from incidents where domain = $1 and resolved_at is null and strpos(document, $2) > 0",
            domain,
            Finding.VANTAGE_LOST)
        .stream()
        .map(row -> EventJson.read(row.getString(0), IncidentState.class).rootCause().finding())
        .anyMatch(finding -> finding != null && finding.kind().equals(Finding.VANTAGE_LOST));
  }
}
