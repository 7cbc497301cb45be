package io.rootward.troubleshooting.feed;

import io.rootward.events.EventJson;
import io.rootward.events.IncidentState;
import io.rootward.troubleshooting.storage.Database;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jboss.logging.Logger;

/** Reads the incident events. Every call blocks. */
@Singleton
public final class IncidentLog {
  /** What {@link #read} expects of a row of {@code incident_events}. */
  public static final String COLUMNS = "id, time, kind, document, previous";

  private static final Logger LOG = Logger.getLogger(IncidentLog.class);
  private static final long MAX_EVENTS = 1_000_000;

  /**
   * The events that follow an id, oldest first.
   *
   * @param missed how many events before these have been deleted as too old, or cannot be read
   * @param position the id to continue after
   */
  public record Batch(List<IncidentEvent> events, long missed, long position) {}

  private final Database database;

  IncidentLog(Database database) {
    this.database = database;
  }

  /** The id of the newest event, or 0. Every lower id has been committed. */
  public long latest() {
    return database.query("select id from last_incident_event").get(0).getLong(0);
  }

  /** An event that cannot be read counts as missed. */
  public Batch after(long id, int limit) {
    return after(id, limit, Duration.ZERO);
  }

  /**
   * Stops before an event that cannot be read until it is as old as {@code patience}: a replica of
   * a later release may have written it, and may yet take it.
   */
  public Batch after(long id, int limit, Duration patience) {
    long latest = latest();
    if (latest <= id) {
      return new Batch(List.of(), 0, id);
    }
    List<Row> rows =
        database.query(
            "select " + COLUMNS + " from incident_events where id > $1 order by id limit $2",
            id,
            limit);
    if (rows.isEmpty()) {
      return new Batch(List.of(), latest - id, latest);
    }
    List<IncidentEvent> events = new ArrayList<>();
    for (Row row : rows) {
      try {
        events.add(read(row));
      } catch (RuntimeException e) {
        if (events.isEmpty()) {
          return atUnreadable(row, e, id, patience);
        }
        break;
      }
    }
    return new Batch(events, events.get(0).id() - id - 1, events.get(events.size() - 1).id());
  }

  private static Batch atUnreadable(Row row, Exception cause, long from, Duration patience) {
    Instant written = row.getOffsetDateTime("time").toInstant();
    if (!patience.isZero() && written.plus(patience).isAfter(Instant.now())) {
      return new Batch(List.of(), 0, from);
    }
    long id = row.getLong("id");
    LOG.errorf(cause, "Incident event %d cannot be read, and is passed over", id);
    return new Batch(List.of(), id - from, id);
  }

  public Optional<IncidentEvent> find(long id) {
    return database.query("select " + COLUMNS + " from incident_events where id = $1", id).stream()
        .findFirst()
        .map(IncidentLog::read);
  }

  /** Deletes from the old end only, so that what is left has no gaps. */
  public void deleteBefore(Instant cutOff) {
    database.query(
        """
        delete from incident_events where id <= greatest(
          (select max(id) from incident_events where time < $1),
          (select id - $2 from last_incident_event))
        """,
        Database.timestamp(cutOff),
        MAX_EVENTS);
  }

  public static IncidentEvent read(Row row) {
    String previous = row.getString("previous");
    return new IncidentEvent(
        row.getLong("id"),
        row.getOffsetDateTime("time").toInstant(),
        IncidentEvent.Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
        EventJson.read(row.getString("document"), IncidentState.class),
        previous == null ? null : EventJson.read(previous, IncidentState.class));
  }
}
