package io.rootward.troubleshooting.owner;

import io.rootward.agent.Table;
import io.rootward.events.EventJson;
import io.rootward.events.IncidentState;
import io.rootward.platform.kafka.Acknowledged;
import io.rootward.platform.kafka.KafkaClients;
import io.rootward.platform.kafka.Transient;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.expert.Machine;
import io.rootward.troubleshooting.feed.Announcement;
import io.rootward.troubleshooting.ledger.ObservationStatements;
import io.rootward.troubleshooting.owner.Claims.Claim;
import io.rootward.troubleshooting.storage.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Commits a partition's rounds, fenced against a former owner, and empties its outbox. */
@Singleton
final class Store {
  private static final Logger LOG = Logger.getLogger(Store.class);

  /** A domain's deletion, which its expert has yet to act on. */
  record Deletion(long id, String domain, String author) {}

  private final Database database;
  private final OwnerMetrics metrics;
  private final KafkaProducer<String, String> producer;

  Store(Database database, KafkaClients kafka, OwnerMetrics metrics) {
    this.metrics = metrics;
    this.database = database;
    this.producer =
        kafka.bulkProducer(Acknowledged.within(Duration.ofMinutes(2), "rootward-outbox"));
  }

  /** Publishes what a former owner committed and may not have sent. */
  void emptyOutbox(int partition) {
    for (Row left :
        database.query(
            "select id, records from outbox where partition = $1 order by id", partition)) {
      publish(left.getLong(0), List.of(EventJson.read(left.getString(1), Outgoing[].class)));
    }
  }

  void restore(String owner, Machine machine) {
    for (Table<?> table : machine.tables()) {
      for (Row row :
          database.query(
              "select entry from state where owner = $1 and name = $2", owner, table.name())) {
        table.restore(EventJson.read(row.getString(0), table.type()));
      }
    }
    machine.resume();
  }

  HeldRecords heldRecords(Predicate<String> owns) {
    return new HeldRecords(database, owns);
  }

  SeenReports seenReports(int partition) {
    return new SeenReports(database, partition);
  }

  Optional<IncidentState> incident(UUID id) {
    return database.query("select document from incidents where id = $1", id).stream()
        .findFirst()
        .map(row -> EventJson.read(row.getString(0), IncidentState.class));
  }

  List<Deletion> deletions() {
    return database.query("select id, domain, author from deleted_domains order by id").stream()
        .map(row -> new Deletion(row.getLong(0), row.getString(1), row.getString(2)))
        .toList();
  }

  /** Removes what is left of the expert's tables, and so completes the deletion. */
  void forget(Claim claim, long nextOffset, String domain, @Nullable Long deletion) {
    database.inTransaction(
        sql ->
            fence(sql, claim, nextOffset)
                .chain(() -> Database.run(sql, "delete from state where owner = $1", domain))
                .chain(
                    () -> Database.run(sql, "delete from held_records where domain = $1", domain))
                .chain(
                    () ->
                        Database.run(sql, "delete from deleted_domains where id = $1", deletion)));
  }

  /** Stores the effects, the records and the offset together, and then publishes the records. */
  void commit(
      Claim claim,
      long nextOffset,
      Map<String, Effects> effects,
      List<Outgoing> records,
      List<Function<SqlClient, Uni<?>>> bookkeeping) {
    List<Function<SqlClient, Uni<?>>> statements = new ArrayList<>(bookkeeping);
    effects.forEach((owner, its) -> statements.addAll(Statements.of(owner, its)));
    effects.values().forEach(its -> statements.addAll(ObservationStatements.of(its)));
    List<Announcement> events = new CopyOnWriteArrayList<>();
    statements.add(client -> EventWriter.write(client, effects.values()).invoke(events::addAll));
    String outbox = EventJson.write(records);
    List<Row> queued =
        database.inTransaction(
            client -> {
              Uni<?> done = fence(client, claim, nextOffset);
              for (Function<SqlClient, Uni<?>> statement : statements) {
                done = done.chain(() -> statement.apply(client));
              }
              return done.chain(
                  () ->
                      records.isEmpty()
                          ? Uni.createFrom().item(List.<Row>of())
                          : Database.run(
                              client,
                              "insert into outbox (partition, records) values ($1, $2) returning id",
                              claim.partition(),
                              outbox));
            });
    queued.forEach(row -> publish(row.getLong(0), records));
    metrics.committed(effects.values(), events);
  }

  private static Uni<?> fence(SqlClient client, Claim claim, long nextOffset) {
    return Database.run(
            client,
            "update partitions set next_offset = $3 where id = $1 and epoch = $2 returning id",
            claim.partition(),
            claim.epoch(),
            nextOffset)
        .invoke(
            rows -> {
              if (rows.isEmpty()) {
                throw new NotTheRecords("Another instance has taken the partition over", null);
              }
            });
  }

  private void publish(long id, List<Outgoing> records) {
    send(records);
    database.query("delete from outbox where id = $1", id);
  }

  /** A record that Kafka will never take is left out, or it would block its partition for ever. */
  private void send(List<Outgoing> records) {
    try {
      Acknowledged.send(
          producer,
          records.stream()
              .map(record -> new ProducerRecord<>(record.topic(), record.key(), record.value()))
              .toList());
    } catch (KafkaException e) {
      if (Transient.is(e)) {
        throw e;
      } else if (records.size() > 1) {
        records.forEach(record -> send(List.of(record)));
      } else {
        metrics.roundFailed();
        LOG.errorf(
            "A record of %s is left out of %s: %s",
            records.get(0).key(), records.get(0).topic(), e);
      }
    }
  }

  @PreDestroy
  void close() {
    producer.close(Duration.ofSeconds(2));
  }
}
