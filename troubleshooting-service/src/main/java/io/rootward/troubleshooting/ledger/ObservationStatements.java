package io.rootward.troubleshooting.ledger;

import io.rootward.events.Indication;
import io.rootward.events.ObservationOutcome;
import io.rootward.protocols.wire.SafeText;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.storage.Rows;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The SQL that writes the history of observations. */
public final class ObservationStatements {
  /** How long a message that nothing ends counts as unexplained. */
  private static final Duration MESSAGE_IS_CURRENT = Duration.ofHours(1);

  private static final Duration CONDITION_IS_CURRENT = Duration.ofDays(1);
  private static final int MAX_TEXT = 2000;

  private static final String INSERT =
      """
      insert into observations (message, element_hash, element, device_hash, device, domain, time,
        source, sender, kind, text, author, outcome, reason, problem, count, last_seen_at, ended_at,
        current_until)
      select * from unnest($1::uuid[], $2::uuid[], $3::text[], $4::uuid[], $5::text[], $6::text[],
        $7::timestamptz[], $8::text[], $9::text[], $10::text[], $11::text[], $12::text[], $13::text[],
        $14::text[], $15::uuid[], $16::integer[], $17::timestamptz[], $18::timestamptz[],
        $19::timestamptz[])
      """;

  private record Line(
      UUID message,
      @Nullable String element,
      @Nullable String device,
      @Nullable String domain,
      Indication said,
      ObservationOutcome outcome,
      @Nullable String reason,
      @Nullable UUID problem,
      int count,
      @Nullable Instant endedAt,
      @Nullable Instant currentUntil) {}

  private ObservationStatements() {}

  /**
   * An expert's round. New lines already have this round's outcome, so the old are judged first.
   */
  public static List<Function<SqlClient, Uni<?>>> of(Effects effects) {
    return List.of(
        new Rows<>(Rows.lastOf(effects.judged, Effects.Judged::problem))
            .uuid(Effects.Judged::problem)
            .text(judged -> judged.outcome().toString())
            .uuid(Effects.Judged::successor)
            .into(
                """
                update observations set outcome = verdict, problem = successor
                from unnest($1::uuid[], $2::text[], $3::uuid[]) as news(judged, verdict, successor)
                where problem = judged and kind = 'fault'
                """),
        columns(effects.observed.stream().map(ObservationStatements::lineOf).toList())
            .into(INSERT + "on conflict do nothing"),
        new Rows<>(Rows.lastOf(effects.reassessed, Effects.Reassessed::key))
            .uuid(news -> news.key().message())
            .uuid(news -> Rows.hash(news.key().element()))
            .text(news -> news.outcome().toString())
            .uuid(Effects.Reassessed::problem)
            .into(
                """
                update observations set outcome = verdict, problem = keeper
                from unnest($1::uuid[], $2::uuid[], $3::text[], $4::uuid[]) as news(id, hash, verdict, keeper)
                where message = id and element_hash = hash
                """),
        new Rows<>(effects.ended.entrySet())
            .uuid(end -> end.getKey().message())
            .uuid(end -> Rows.hash(end.getKey().element()))
            .time(Map.Entry::getValue)
            .into(
                """
                update observations set ended_at = ended, current_until = ended
                from unnest($1::uuid[], $2::uuid[], $3::timestamptz[]) as news(id, hash, ended)
                where message = id and element_hash = hash
                """));
  }

  /** One that comes back after it had ended starts its line afresh. */
  static Function<SqlClient, Uni<?>> ofUnplaced(List<Unplaced> messages) {
    // Sorted, since two writers that touched the same rows in different orders would deadlock.
    Map<UUID, Line> lines = new TreeMap<>();
    for (Unplaced message : messages) {
      UUID id = message.id();
      lines.put(id, lineOf(id, message, lines.get(id)));
    }
    return columns(lines.values())
        .into(
            INSERT
                + """
                on conflict (message, element_hash) do update set
                  time = case when excluded.kind = 'fault' and observations.current_until < excluded.time
                    then excluded.time else observations.time end,
                  kind = least(observations.kind, excluded.kind),
                  text = case when excluded.kind = 'fault' then excluded.text else observations.text end,
                  count = observations.count + excluded.count, last_seen_at = excluded.last_seen_at,
                  ended_at = excluded.ended_at, current_until = excluded.current_until
                """);
  }

  private static Line lineOf(Effects.Observed observed) {
    Indication said = observed.said();
    boolean followed = said.condition() != null && said.action() == Indication.Action.RAISE;
    return new Line(
        observed.key().message(),
        observed.key().element(),
        observed.device(),
        observed.domain(),
        said,
        observed.outcome(),
        null,
        observed.problem(),
        observed.count(),
        null,
        followed ? null : said.time().plus(MESSAGE_IS_CURRENT));
  }

  private static Line lineOf(UUID id, Unplaced message, @Nullable Line before) {
    Indication said = message.said();
    Indication.Condition condition = said.condition();
    boolean ends = message.endsACondition();
    Instant until =
        condition == null
            ? said.time().plus(MESSAGE_IS_CURRENT)
            : Objects.requireNonNullElse(
                condition.leaseEnd(), said.time().plus(CONDITION_IS_CURRENT));
    return new Line(
        id,
        null,
        message.device(),
        message.domain(),
        ends && before != null ? before.said() : said,
        ObservationOutcome.UNMATCHED,
        message.reason(),
        null,
        before == null ? 1 : before.count() + 1,
        ends ? said.time() : null,
        ends ? said.time() : until);
  }

  private static Rows<Line> columns(Collection<Line> lines) {
    return new Rows<>(lines)
        .uuid(Line::message)
        .uuid(line -> Rows.hash(Objects.requireNonNullElse(line.element(), "")))
        .text(Line::element)
        .uuid(
            line ->
                line.device() == null || line.device().equals(line.element())
                    ? null
                    : Rows.hash(line.device()))
        .text(Line::device)
        .text(Line::domain)
        .time(line -> line.said().time())
        .text(line -> line.said().source())
        .text(line -> line.said().sender())
        .text(line -> kindOf(line.said()))
        .text(line -> cut(line.said().text()))
        .text(line -> line.said().change() == null ? null : line.said().change().user())
        .text(line -> line.outcome().toString())
        .text(Line::reason)
        .uuid(Line::problem)
        .number(Line::count)
        .time(line -> line.said().time())
        .time(Line::endedAt)
        .time(Line::currentUntil);
  }

  private static String kindOf(Indication said) {
    if (said.change() != null) {
      return "change";
    }
    return said.action() == Indication.Action.RAISE ? "fault" : "recovery";
  }

  private static String cut(String text) {
    return SafeText.cut(text, MAX_TEXT, "…");
  }
}
