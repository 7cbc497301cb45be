package io.rootward.troubleshooting.owner;

import io.rootward.troubleshooting.storage.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/**
 * A partition's records that wait in the database for their domain's expert, so that they neither
 * get lost nor hold up the partition's other domains.
 */
final class HeldRecords {
  static final int MAX_MIB = 64;

  private static final int REPLAYED_AT_ONCE = 4000;

  private final Database database;
  private final Map<String, Long> sizes = new HashMap<>();
  private final List<Function<SqlClient, Uni<?>>> removals = new ArrayList<>();
  private final List<ConsumerRecord<String, String>> added = new ArrayList<>();

  HeldRecords(Database database, Predicate<String> owns) {
    this.database = database;
    for (Row row :
        database.query(
            "select domain, sum(octet_length(record)) from held_records group by domain")) {
      if (owns.test(row.getString(0))) {
        sizes.put(row.getString(0), row.getLong(1));
      }
    }
  }

  Set<String> domains() {
    return sizes.keySet();
  }

  /** Returns false if the domain has no room left. */
  boolean add(ConsumerRecord<String, String> record) {
    if (sizes.getOrDefault(record.key(), 0L) >= (long) MAX_MIB << 20) {
      return false;
    }
    sizes.merge(record.key(), (long) record.value().length(), Long::sum);
    added.add(record);
    return true;
  }

  /** The oldest, each with its id as its offset. */
  List<ConsumerRecord<String, String>> oldest(String domain, String topic, int partition) {
    return database
        .query(
            "select id, record from held_records where domain = $1 order by id limit $2",
            domain,
            REPLAYED_AT_ONCE)
        .stream()
        .map(
            row -> new ConsumerRecord<>(topic, partition, row.getLong(0), domain, row.getString(1)))
        .toList();
  }

  /** Forgets the domain if what {@link #oldest} gave, and is now stored as done, was all. */
  void replayed(String domain, int count) {
    if (count < REPLAYED_AT_ONCE) {
      sizes.remove(domain);
    }
  }

  /** For the oldest records of one domain. */
  void remove(List<ConsumerRecord<String, String>> records) {
    if (!records.isEmpty()) {
      ConsumerRecord<String, String> last = records.get(records.size() - 1);
      records.forEach(one -> sizes.merge(one.key(), (long) -one.value().length(), Long::sum));
      removals.add(
          sql ->
              Database.run(
                  sql,
                  "delete from held_records where domain = $1 and id <= $2",
                  last.key(),
                  last.offset()));
    }
  }

  /** What this round has changed, for its transaction. */
  List<Function<SqlClient, Uni<?>>> statements() {
    List<Function<SqlClient, Uni<?>>> statements = new ArrayList<>(removals);
    if (!added.isEmpty()) {
      String[] domains = added.stream().map(ConsumerRecord::key).toArray(String[]::new);
      String[] values = added.stream().map(ConsumerRecord::value).toArray(String[]::new);
      statements.add(
          sql ->
              Database.run(
                  sql,
                  """
                  insert into held_records (domain, record)
                  select domain, record
                  from unnest($1::text[], $2::text[]) with ordinality as held(domain, record, place)
                  order by place
                  """,
                  domains,
                  values));
    }
    removals.clear();
    added.clear();
    return statements;
  }
}
