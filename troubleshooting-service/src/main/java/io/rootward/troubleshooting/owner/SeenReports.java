package io.rootward.troubleshooting.owner;

import io.rootward.troubleshooting.storage.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;

/**
 * A partition's latest reports, so that one that is delivered again is passed over. They are stored
 * with each round, because most repeats follow a crash.
 */
final class SeenReports {
  private static final int MAX_REPORTS = 30_000;
  private static final int MAX_ROUNDS = 2000;

  private record Round(long number, List<Long> hashes) {}

  private final int partition;
  private final Set<Long> hashes = new HashSet<>();
  private final Deque<Round> rounds = new ArrayDeque<>();
  private final List<Long> added = new ArrayList<>();

  SeenReports(Database database, int partition) {
    this.partition = partition;
    for (Row row :
        database.query(
            "select round, hashes from seen_reports where partition = $1 order by round",
            partition)) {
      rounds.add(new Round(row.getLong(0), List.of(row.getArrayOfLongs(1))));
      hashes.addAll(rounds.getLast().hashes());
    }
  }

  /** Returns whether the record is new. */
  boolean add(String record) {
    UUID digest = UUID.nameUUIDFromBytes(record.getBytes(StandardCharsets.UTF_8));
    Long hash = digest.getMostSignificantBits() ^ digest.getLeastSignificantBits();
    return hashes.add(hash) && added.add(hash);
  }

  /** What this round has changed, for its transaction. */
  List<Function<SqlClient, Uni<?>>> statements() {
    if (added.isEmpty()) {
      return List.of();
    }
    Round round =
        new Round(rounds.isEmpty() ? 0 : rounds.getLast().number() + 1, List.copyOf(added));
    added.clear();
    rounds.add(round);
    long oldest = rounds.getFirst().number();
    while (rounds.size() > MAX_ROUNDS || (hashes.size() > MAX_REPORTS && rounds.size() > 1)) {
      rounds.remove().hashes().forEach(hashes::remove);
    }
    long kept = rounds.getFirst().number();
    return List.of(
        sql ->
            Database.run(
                sql,
                """
                with forgotten as (
                  delete from seen_reports where partition = $1 and round >= $4 and round < $5)
                insert into seen_reports values ($1, $2, $3)
                """,
                partition,
                round.number(),
                round.hashes().toArray(Long[]::new),
                oldest,
                kept));
  }
}
