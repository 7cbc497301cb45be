package io.rootward.troubleshooting.ledger;

import io.rootward.events.ObservationOutcome;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.troubleshooting.storage.Database;
import io.rootward.troubleshooting.storage.Filter;
import io.rootward.troubleshooting.storage.Sessions;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Pages through the observations, newest first. Every call blocks. */
@Singleton
public final class ObservationList {
  /**
   * A message, and what became of it.
   *
   * @param kind {@code fault}, {@code recovery} or {@code change}
   * @param device the element that sent it
   * @param user who made a change
   * @param reason why it is unmatched
   * @param count how many said the same
   * @param endedAt when an alert was resolved, or another lasting condition ended
   */
  public record ObservationEntry(
      UUID id,
      Instant time,
      String source,
      String sender,
      String kind,
      @Nullable String domain,
      @Nullable String element,
      @Nullable String device,
      String text,
      @Nullable String user,
      ObservationOutcome outcome,
      @Nullable String reason,
      @Nullable UUID problemId,
      @Nullable UUID incidentId,
      long count,
      Instant lastSeenAt,
      @Nullable Instant endedAt) {}

  private record Position(Instant time, UUID message) {
    static Position parse(String text) {
      String[] parts = text.split(" ", -1);
      return new Position(Instant.parse(parts[0]), UUID.fromString(parts[1]));
    }
  }

  private final Sessions sessions;
  private final Database database;

  ObservationList(Sessions sessions, Database database) {
    this.sessions = sessions;
    this.database = database;
  }

  public Page<ObservationEntry> page(ObservationQuery query, PageRequest page) {
    Filter filter = query.filter();
    page.after(Position::parse)
        .ifPresent(last -> filter.before("o.time, o.key.message", last.time(), last.message()));
    List<ObservationRow> rows =
        sessions.await(
            sessions.list(
                ObservationRow.class, filter, "o.time desc, o.key.message desc", page.fetch()));
    Map<UUID, List<UUID>> incidents = incidentsOf(rows);
    return page.page(rows, row -> row.time + " " + row.key.message())
        .map(row -> entryOf(row, incidents.getOrDefault(row.problem, List.of())));
  }

  /** By problem: the open ones first, and then the latest. */
  private Map<UUID, List<UUID>> incidentsOf(List<ObservationRow> rows) {
    return database.grouped(
        """
        select problem, incident from incident_problems join incidents on id = incident
        where problem = any($1) order by resolved_at desc nulls first, opened_at desc
        """,
        row -> row.getUUID(1),
        (Object)
            rows.stream().map(row -> row.problem).filter(Objects::nonNull).toArray(UUID[]::new));
  }

  private static ObservationEntry entryOf(ObservationRow row, List<UUID> incidents) {
    return new ObservationEntry(
        row.key.message(),
        row.time,
        row.source,
        row.sender,
        row.kind,
        row.domain,
        row.element,
        row.device,
        row.text,
        row.author,
        ObservationOutcome.valueOf(row.outcome.toUpperCase(Locale.ROOT)),
        row.reason,
        row.problem,
        incidents.isEmpty() ? null : incidents.get(0),
        row.count,
        row.lastSeenAt,
        row.endedAt);
  }
}
