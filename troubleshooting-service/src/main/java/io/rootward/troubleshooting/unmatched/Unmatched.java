package io.rootward.troubleshooting.unmatched;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.rootward.events.ElementRef;
import io.rootward.events.EventJson;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.platform.StartFault;
import io.rootward.troubleshooting.storage.Database;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * The list of unmatched messages. When it is full, the least recently seen subjects are evicted.
 */
@Singleton
public final class Unmatched {
  /** Two writers that touched the same rows in different orders would deadlock. */
  private static final String LOCK = "lock table unmatched in share row exclusive mode";

  /** Takes a kind as $1 and a text as $2. PostgreSQL's JSON cannot hold U+0000. */
  private static final String WANTED =
      """
      kind = coalesce($1, kind) and ($2::text is null or exists (
        select from cast(replace(document, '\\u0000', '\\u0020') as jsonb) as miss
        where strpos(lower(concat_ws(' ', miss->>'subject', miss->>'source', miss#>>'{alert,name}',
          miss#>>'{trap,name}', miss#>>'{error,name}')), lower($2)) > 0))
      """;

  /**
   * One subject, with the last message that named it.
   *
   * @param nowMatches the element that the message would match if it came again
   */
  public record Entry(
      UUID id,
      @JsonUnwrapped Miss last,
      long count,
      Instant firstSeenAt,
      Instant lastSeenAt,
      @Nullable ElementRef nowMatches) {
    Entry with(Rematcher.Verdict verdict) {
      return new Entry(
          id, last.withReason(verdict.reason()), count, firstSeenAt, lastSeenAt, verdict.element());
    }
  }

  /** Which entries are meant. {@code text} is part of a subject, or of a message's name. */
  record Query(Miss.@Nullable Kind kind, @Nullable String text) {
    Query {
      text = text == null || text.isBlank() ? null : Database.storable("q", text.strip());
    }

    @Nullable String kindName() {
      return kind == null ? null : kind.toString();
    }
  }

  private final Database database;
  private final MeterRegistry metrics;
  private final int limit;

  Unmatched(
      Database database,
      MeterRegistry metrics,
      @ConfigProperty(name = "rootward.unmatched.max-entries", defaultValue = "10000") int limit) {
    this.database = database;
    this.metrics = metrics;
    this.limit = limit;
  }

  void check(@Observes StartupEvent event) {
    if (limit < 1) {
      throw new StartFault("rootward.unmatched.max-entries must be 1 or more");
    }
  }

  public void add(List<Miss> misses) {
    if (misses.isEmpty()) {
      return;
    }
    Map<UUID, List<Miss>> grouped =
        misses.stream()
            .collect(Collectors.groupingBy(Miss::id, LinkedHashMap::new, Collectors.toList()));
    List<Miss> last = grouped.values().stream().map(all -> all.get(all.size() - 1)).toList();
    Object[] columns = {
      grouped.keySet().toArray(UUID[]::new),
      last.stream().map(miss -> miss.kind().toString()).toArray(String[]::new),
      grouped.values().stream().map(List::size).toArray(Integer[]::new),
      last.stream().map(EventJson::write).toArray(String[]::new)
    };
    List<Row> evicted =
        database.inTransaction(
            client ->
                Database.run(client, "set local lock_timeout = '5s'")
                    .chain(() -> Database.run(client, LOCK))
                    .chain(
                        () ->
                            Database.run(
                                client,
                                """
                    insert into unmatched (id, kind, count, document)
                    select * from unnest($1::uuid[], $2::text[], $3::integer[], $4::text[])
                    on conflict (id) do update set count = unmatched.count + excluded.count,
                      last_seen_at = excluded.last_seen_at, document = excluded.document
                    """,
                                columns))
                    .chain(
                        () ->
                            Database.run(
                                client,
                                """
                    delete from unmatched where id in (
                      select id from unmatched order by last_seen_at
                      limit greatest((select count(*) from unmatched) - $1, 0))
                    returning id
                    """,
                                limit)));
    for (List<Miss> same : grouped.values()) {
      metrics.counter("rootward.unmatched", "kind", same.get(0).origin()).increment(same.size());
    }
    metrics.counter("rootward.unmatched.evicted").increment(evicted.size());
  }

  /** Ordered by when each subject was first seen, newest first, so that pages stay stable. */
  Page<Entry> list(Query query, PageRequest page) {
    List<Row> rows =
        database.query(
            "select position, id, document, count, first_seen_at, last_seen_at from unmatched where "
                + WANTED
                + " and position < $3 order by position desc limit $4",
            query.kindName(),
            query.text(),
            page.after(Long::valueOf).orElse(Long.MAX_VALUE),
            page.fetch());
    return page.page(rows, row -> row.getLong(0).toString())
        .map(
            row ->
                new Entry(
                    row.getUUID(1),
                    EventJson.read(row.getString(2), Miss.class),
                    row.getLong(3),
                    row.getOffsetDateTime(4).toInstant(),
                    row.getOffsetDateTime(5).toInstant(),
                    null));
  }

  long count(Query query) {
    return database
        .query("select count(*) from unmatched where " + WANTED, query.kindName(), query.text())
        .get(0)
        .getLong(0);
  }

  /** Removes what the query selects, or of that only {@code ids}, and returns how many. */
  int removeAll(Query query, @Nullable List<UUID> ids) {
    String delete =
        "delete from unmatched where "
            + WANTED
            + " and ($3::uuid[] is null or id = any($3)) returning id";
    UUID[] chosen = ids == null ? null : ids.toArray(UUID[]::new);
    return database
        .inTransaction(
            client ->
                Database.run(client, LOCK)
                    .chain(
                        () -> Database.run(client, delete, query.kindName(), query.text(), chosen)))
        .size();
  }

  /** Returns whether it was listed. */
  boolean remove(UUID id) {
    return !database.query("delete from unmatched where id = $1 returning id", id).isEmpty();
  }
}
