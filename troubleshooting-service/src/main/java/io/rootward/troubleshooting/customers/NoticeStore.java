package io.rootward.troubleshooting.customers;

import io.quarkus.scheduler.Scheduled;
import io.rootward.events.EventJson;
import io.rootward.troubleshooting.background.Retry;
import io.rootward.troubleshooting.storage.Database;
import io.rootward.troubleshooting.storage.Filter;
import io.rootward.troubleshooting.storage.Sessions;
import io.rootward.troubleshooting.webhooks.delivery.Message;
import io.rootward.troubleshooting.webhooks.delivery.Outbox;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The stored notices. Every call blocks. */
@Singleton
final class NoticeStore {
  private static final String INSERT =
      """
      insert into customer_notices (id, incident, state, facts, told, well_since, domain, element, work)
      values ($1, $2, $3, $4, $5, $6, $7, $8, $9) on conflict do nothing returning 1
      """;

  private static final String UPDATE =
      """
      update customer_notices set version = version + 1, incident = $2, state = $3, facts = $4,
        told = $5, well_since = $6, closed_at = case when $7 then now() end
      where id = $1 and version = $8 returning 1
      """;

  private final Database database;
  private final Sessions sessions;
  private final Outbox outbox;

  NoticeStore(Database database, Sessions sessions, Outbox outbox) {
    this.database = database;
    this.sessions = sessions;
    this.outbox = outbox;
  }

  /** Newest first. */
  List<NoticeRow> find(Filter filter, int limit) {
    return sessions.await(sessions.list(NoticeRow.class, filter, "position desc", limit));
  }

  List<NoticeRow> open() {
    return find(new Filter().where("closedAt is null"), Integer.MAX_VALUE);
  }

  /** How the element's last notice about the same window or incident ended. */
  Optional<NoticeState> lastState(String element, UUID topic) {
    return database
        .query(
            """
            select state from customer_notices where coalesce(work, incident) = $1 and element = $2
            order by position desc limit 1
            """,
            topic,
            element)
        .stream()
        .findFirst()
        .map(row -> NoticeState.of(row.getString(0)));
  }

  /**
   * Stores a notice and queues its mails, or does neither if an operator or another replica has
   * changed it meanwhile.
   *
   * @param read the row that it came from, or null for a new one
   */
  void save(String domain, @Nullable NoticeRow read, Notice notice, List<Message> mails) {
    List<@Nullable Object> values = new ArrayList<>();
    Collections.addAll(
        values,
        notice.id(),
        notice.incident(),
        notice.state().toString(),
        EventJson.write(notice.facts()),
        notice.told() == null ? null : EventJson.write(notice.told()),
        Database.timestamp(notice.wellSince()));
    if (read == null) {
      Collections.addAll(values, domain, notice.element(), notice.work());
    } else {
      Collections.addAll(values, notice.closed(), read.version);
    }
    database.inTransaction(
        client ->
            Database.run(client, read == null ? INSERT : UPDATE, values.toArray())
                .call(stored -> outbox.add(client, stored.isEmpty() ? List.of() : mails)));
  }

  /**
   * Decides the waiting notice with this id, or all about this incident or window, and counts them.
   */
  int decide(UUID id, NoticeState state, String by) {
    return database
        .query(
            """
            update customer_notices set version = version + 1, state = $2, decided_by = $3
            where state = 'waiting' and (id = $1 or coalesce(work, incident) = $1) returning 1
            """,
            id,
            state.toString(),
            by)
        .size();
  }

  @Scheduled(every = "1h", delayed = "5m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void deleteOld() {
    Retry.atNextRun(
        "Old notices could not be deleted yet",
        () ->
            database.query(
                "delete from customer_notices where closed_at < now() - interval '400 days'"));
  }
}
