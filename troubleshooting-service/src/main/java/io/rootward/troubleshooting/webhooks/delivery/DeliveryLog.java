package io.rootward.troubleshooting.webhooks.delivery;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.EventJson;
import io.rootward.events.IncidentState;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.protocols.wire.SafeText;
import io.rootward.troubleshooting.storage.Database;
import io.rootward.troubleshooting.webhooks.targets.Definition;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the deliveries, and changes them on an operator's word. */
@Singleton
public final class DeliveryLog {
  private static final String SELECT =
      """
      select d.*, w.definition, w.enabled,
        (select document from incidents where id = d.subject) as incident
      from deliveries d join webhooks w on w.id = d.webhook
      """;

  /** An attempt that is under way has no outcome yet. */
  private static final String HEALTH =
      """
      select w.id, latest.time, latest.error,
        (select count(*) from deliveries where webhook = w.id and state = 'pending') as pending,
        (select count(*) from deliveries where webhook = w.id and state = 'failed') as failed
      from webhooks w left join lateral (
        (select attempted_at as time, case when state <> 'delivered' then last_error end as error
          from deliveries
          where webhook = w.id and attempted_at is not null
            and (state = 'delivered' or last_error is not null)
          order by attempted_at desc limit 1)
        union all select w.tested_at, w.test_error where w.tested_at is not null
        order by time desc limit 1) latest on true
      """;

  /** A delivery with its event, as it is before any template. */
  public record DeliveryWithEvent(@JsonUnwrapped Delivery delivery, JsonNode event) {}

  private final Database database;
  private final Dispatcher dispatcher;

  DeliveryLog(Database database, Dispatcher dispatcher) {
    this.database = database;
    this.dispatcher = dispatcher;
  }

  /** Newest first. {@code failing} are those that were given up, or wait after a failed attempt. */
  public Page<Delivery> page(
      @Nullable UUID webhook,
      @Nullable UUID incident,
      Delivery.@Nullable State state,
      @Nullable Boolean failing,
      PageRequest page) {
    List<Row> rows =
        database.query(
            SELECT
                + """
                where ($1::uuid is null or webhook = $1) and ($2::uuid is null or subject = $2)
                  and ($3::text is null or state = $3) and position < $4
                  and ($6::boolean is null
                    or $6 = (state = 'failed' or (state = 'pending' and last_error is not null)))
                order by position desc limit $5
                """,
            webhook,
            incident,
            state == null ? null : state.stored(),
            page.after(Long::parseLong).orElse(Long.MAX_VALUE),
            page.fetch(),
            failing);
    return page.page(rows, row -> row.getLong("position").toString()).map(DeliveryLog::read);
  }

  /** The delivery, or a 404. */
  public DeliveryWithEvent find(UUID id) {
    return database.query(SELECT + "where d.id = $1", id).stream()
        .map(
            row ->
                new DeliveryWithEvent(
                    read(row), EventJson.read(row.getString("event"), JsonNode.class)))
        .findFirst()
        .orElseThrow(() -> ApiException.notFound("No delivery has the id " + id + "."));
  }

  /** Of every target. */
  public Map<UUID, TargetHealth> health() {
    return database.query(HEALTH).stream()
        .collect(
            Collectors.toMap(
                row -> row.getUUID("id"),
                row ->
                    new TargetHealth(
                        row.getLong("pending"),
                        row.getLong("failed"),
                        time(row, "time"),
                        row.getString("error"))));
  }

  /** Notes how a test message went. {@code error} is absent if it was accepted. */
  public void tested(UUID webhook, @Nullable String error) {
    database.query(
        "update webhooks set tested_at = now(), test_error = $2 where id = $1",
        webhook,
        error == null ? null : SafeText.of(error));
  }

  /**
   * The subject's newest message follows again, so that the receiver is not left with old news.
   *
   * @param attempts if given, nothing happens unless the delivery still has so many, and none is
   *     under way
   */
  public void redeliver(Delivery delivery, @Nullable Integer attempts) {
    database.query(
        """
        update deliveries set state = 'pending', queued_at = now(), due_at = now()
        where subject = $2 and webhook = $3 and (id = $1 or state = 'pending' or position = (
          select max(position) from deliveries
          where subject = $2 and webhook = $3 and state <> 'cancelled'))
          and ($4::integer is null or exists (
            select from deliveries
            where id = $1 and attempts = $4 and (leased_until is null or leased_until < now())
            for update))
        """,
        delivery.id(),
        delivery.incident(),
        delivery.webhook(),
        attempts);
    dispatcher.wake();
  }

  /** Returns whether it was pending. What waited behind it is then due. */
  public boolean cancel(Delivery delivery) {
    return !database
        .query(
            """
            update deliveries set due_at = now(), state = case when id = $1 then 'cancelled' else state end
            where subject = $2 and webhook = $3 and state = 'pending'
              and exists (select from deliveries where id = $1 and state = 'pending')
            returning id
            """,
            delivery.id(),
            delivery.incident(),
            delivery.webhook())
        .isEmpty();
  }

  /** Makes all that waits for a target due, as after its definition was mended. */
  public void hasten(UUID webhook) {
    database.query(
        "update deliveries set due_at = now() where webhook = $1 and state = 'pending'", webhook);
    dispatcher.wake();
  }

  private static Delivery read(Row row) {
    Definition definition = EventJson.read(row.getString("definition"), Definition.class);
    Delivery.State state = Delivery.State.of(row.getString("state"));
    String incident = row.getString("incident");
    return new Delivery(
        row.getUUID("id"),
        row.getUUID("webhook"),
        definition.name(),
        definition.origin().toString(),
        row.getUUID("subject"),
        row.getString("type"),
        state,
        row.getInteger("attempts"),
        row.getOffsetDateTime("created_at").toInstant(),
        time(row, "attempted_at"),
        state == Delivery.State.PENDING && row.getBoolean("enabled") ? time(row, "due_at") : null,
        row.getInteger("last_status"),
        row.getString("last_error"),
        incident == null ? null : EventJson.read(incident, IncidentState.class).summary(),
        row.getBoolean("enabled"));
  }

  private static @Nullable Instant time(Row row, String column) {
    OffsetDateTime time = row.getOffsetDateTime(column);
    return time == null ? null : time.toInstant();
  }
}
