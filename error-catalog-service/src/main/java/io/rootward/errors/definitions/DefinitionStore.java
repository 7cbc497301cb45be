package io.rootward.errors.definitions;

import io.quarkus.reactive.datasource.ReactiveDataSource;
import io.rootward.catalog.Condition;
import io.rootward.catalog.Enterprises;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Severity;
import io.rootward.platform.ApiException;
import io.rootward.protocols.gdt.ProblemType;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.SqlClient;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Operators' definitions and enterprise names. They are cached, and each use first compares the
 * stored revision, so a change is in force on every replica when it returns.
 */
@Singleton
public final class DefinitionStore {
  private static final String DEFINE =
      """
      insert into definition (key, severity, name, explanation, next_check, source, transient, condition, suggests)
      values ($1, $2, $3, $4, $5, $6, $7, $8, $9)
      on conflict (key) do update set severity = $2, name = $3, explanation = $4, next_check = $5,
        source = $6, transient = $7, condition = $8, suggests = $9
      """;
  private static final String OVERRIDE =
      "insert into definition (key, severity) values ($1, $2)"
          + " on conflict (key) do update set severity = $2";
  private static final String SUGGEST =
      "insert into suggestion values ($1, $2) on conflict (key) do update set suggests = $2";
  private static final String FORGET_SUGGESTION = "delete from suggestion where key = $1";
  private static final String RAISE_DEFINITIONS =
      "update revision set definitions = definitions + 1";
  private static final String LOAD =
      """
      select key, severity, name, explanation, next_check, source, transient, condition,
        d.suggests, s.key is not null as overridden, s.suggests as suggestion
      from definition d full join suggestion s using (key)
      """;

  private final Pool pool;
  private final Cached<Map<ErrorKey, Definition>> definitions = new Cached<>(this::loadDefinitions);
  private final Cached<Enterprises> enterprises = new Cached<>(this::loadEnterprises);

  DefinitionStore(@ReactiveDataSource("catalog") Pool pool) {
    this.pool = pool;
  }

  public Uni<Vocabulary> vocabulary() {
    return pool.preparedQuery("select definitions, enterprises from revision")
        .execute()
        .map(rows -> rows.iterator().next())
        .chain(
            revision ->
                definitions
                    .at(revision.getLong(0))
                    .chain(
                        defined ->
                            enterprises
                                .at(revision.getLong(1))
                                .map(names -> new Vocabulary(defined, names))));
  }

  /** Saves all or none. An override keeps whatever it does not mention. */
  Uni<Void> save(List<Definition> all) {
    return change(RAISE_DEFINITIONS, sql -> write(sql, all));
  }

  /** Saves it, or fails with 409 if the key has a definition, which it would replace. */
  Uni<Void> add(Definition definition) {
    return change(
        RAISE_DEFINITIONS,
        sql ->
            sql.preparedQuery("select name from definition where key = $1 and name is not null")
                .execute(Tuple.of(definition.key().toString()))
                .invoke(
                    rows -> {
                      if (rows.size() > 0) {
                        throw ApiException.conflict(
                            "%s is already defined, as \"%s\"."
                                .formatted(definition.key(), rows.iterator().next().getString(0)));
                      }
                    })
                .chain(() -> write(sql, List.of(definition))));
  }

  private static Uni<Void> write(SqlClient sql, List<Definition> all) {
    List<Tuple> defined = new ArrayList<>();
    List<Tuple> overridden = new ArrayList<>();
    List<Tuple> suggested = new ArrayList<>();
    List<Tuple> redefined = new ArrayList<>();
    for (Definition definition : all) {
      String key = definition.key().toString();
      if (definition.suggestion() != null) {
        suggested.add(
            Tuple.of(key).addString(Objects.toString(definition.suggestion().type(), null)));
      }
      if (definition.severity() == null) {
        continue;
      }
      Tuple row = Tuple.of(key, definition.severity().toString());
      Definition.Meaning meaning = definition.meaning();
      if (meaning == null) {
        overridden.add(row);
      } else {
        redefined.add(Tuple.of(key));
        defined.add(
            row.addString(meaning.name())
                .addString(meaning.explanation())
                .addString(meaning.check())
                .addString(meaning.source())
                .addBoolean(meaning.isTransient())
                .addString(meaning.condition().toString())
                .addString(Objects.toString(meaning.suggests(), null)));
      }
    }
    return batch(sql, DEFINE, defined)
        .chain(() -> batch(sql, OVERRIDE, overridden))
        .chain(() -> batch(sql, FORGET_SUGGESTION, redefined))
        .chain(() -> batch(sql, SUGGEST, suggested));
  }

  /** Tells whether there was anything to delete. */
  Uni<Boolean> delete(ErrorKey key) {
    return change(
        RAISE_DEFINITIONS,
        sql ->
            sql.preparedQuery(
                    "with d as (delete from definition where key = $1 returning key),"
                        + " s as (delete from suggestion where key = $1 returning key)"
                        + " select key from d union select key from s")
                .execute(Tuple.of(key.toString()))
                .map(rows -> rows.size() > 0));
  }

  Uni<Void> replaceEnterprises(Map<Long, String> names) {
    Tuple columns =
        Tuple.tuple()
            .addArrayOfLong(names.keySet().toArray(Long[]::new))
            .addArrayOfString(names.values().toArray(String[]::new));
    return change(
        "update revision set enterprises = enterprises + 1",
        sql ->
            sql.query("delete from enterprise")
                .execute()
                .chain(
                    () ->
                        sql.preparedQuery(
                                "insert into enterprise select * from unnest($1::bigint[], $2::text[])")
                            .execute(columns))
                .replaceWithVoid());
  }

  /** Raising the revision first also locks its row against other writers. */
  private <T> Uni<T> change(String raiseRevision, Function<SqlClient, Uni<T>> work) {
    return pool.withTransaction(
        sql -> sql.query(raiseRevision).execute().chain(() -> work.apply(sql)));
  }

  private static Uni<Void> batch(SqlClient sql, String statement, List<Tuple> rows) {
    return rows.isEmpty()
        ? Uni.createFrom().voidItem()
        : sql.preparedQuery(statement).executeBatch(rows).replaceWithVoid();
  }

  private Uni<Map<ErrorKey, Definition>> loadDefinitions() {
    return pool.query(LOAD)
        .execute()
        .map(
            rows -> {
              Map<ErrorKey, Definition> all = new HashMap<>();
              for (Row row : rows) {
                Definition definition = definition(row);
                all.put(definition.key(), definition);
              }
              return all;
            });
  }

  private static Definition definition(Row row) {
    return new Definition(
        ErrorKey.parse(row.getString("key")),
        row.getString("severity") == null
            ? null
            : Severity.parse(row.getString("severity")).orElseThrow(),
        row.getString("name") == null
            ? null
            : new Definition.Meaning(
                row.getString("name"),
                row.getString("explanation"),
                row.getString("next_check"),
                row.getString("source"),
                row.getBoolean("transient"),
                Condition.parse(row.getString("condition")).orElseThrow(),
                ProblemType.parse(row.getString("suggests")).orElse(null)),
        row.getBoolean("overridden")
            ? new Definition.Suggestion(ProblemType.parse(row.getString("suggestion")).orElse(null))
            : null);
  }

  private Uni<Enterprises> loadEnterprises() {
    return pool.query("select number, name from enterprise")
        .execute()
        .map(
            rows -> {
              Map<Long, String> names = new HashMap<>();
              rows.forEach(row -> names.put(row.getLong(0), row.getString(1)));
              return new Enterprises(names);
            });
  }

  /** A table's content, which is at least as new as the revision that it was loaded for. */
  private static final class Cached<T> {
    private final Supplier<Uni<T>> load;
    private volatile Map.@Nullable Entry<Long, T> held;

    Cached(Supplier<Uni<T>> load) {
      this.load = load;
    }

    Uni<T> at(long revision) {
      var current = held;
      return current != null && current.getKey() == revision
          ? Uni.createFrom().item(current.getValue())
          : load.get().invoke(content -> held = Map.entry(revision, content));
    }
  }
}
