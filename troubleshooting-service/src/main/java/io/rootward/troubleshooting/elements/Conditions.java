package io.rootward.troubleshooting.elements;

import io.rootward.events.EventJson;
import io.rootward.events.IncidentState;
import io.rootward.events.ProblemState;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.storage.Database;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads the open problems and incidents of many elements at once. Every call blocks. */
@Singleton
public final class Conditions {
  private static final String WANTED =
      "(domain, element) in (select * from unnest($1::text[], $2::text[]))";

  /** A problem that is only claimed of an element which passes its checks. */
  private static final String STANDS_ALONE =
      "(type = 'badHW' and strpos(problems.document, '\"certainty\":\"reported\"') > 0)";

  /** The open incidents whose root cause is in their own domain. */
  private static final String ROOTS =
      """
      (select incidents.*, %s as alone from incidents join problems on problems.id = root
        where resolved_at is null and not remote) roots
      """
          .formatted(STANDS_ALONE);

  private final Database database;

  Conditions(Database database) {
    this.database = database;
  }

  /** In the order of the elements. */
  public List<ElementHealth> health(List<Located> elements) {
    Map<String, ElementHealth> worst = new HashMap<>();
    for (Row row :
        database.query(
            """
            select domain, element, case when status in ('Unconfirmed', 'Diagnosis-Deferred') or %3$s
              then 'SUSPECT' else 'AFFECTED' end
            from problems where closed_at is null and not remote and %1$s
            union select domain, element, 'FAILED' from %2$s where %1$s and not alone
            union select domain, element, 'SUSPECT' from %4$s where %1$s
            """
                .formatted(WANTED, ROOTS, STANDS_ALONE, UntestedReports.ROWS),
            columns(elements))) {
      worst.merge(
          keyOf(row),
          ElementHealth.valueOf(row.getString(2)),
          (one, other) -> one.compareTo(other) > 0 ? one : other);
    }
    return elements.stream().map(one -> worst.getOrDefault(one.key(), ElementHealth.OK)).toList();
  }

  /** For each element, the open incidents that it causes or that explain a problem of it. */
  public List<List<IncidentState>> incidents(List<Located> elements) {
    Map<String, IncidentState> parsed = new HashMap<>();
    return each(
        elements,
        """
        with recursive beneath(domain, element, id) as (
          select domain, element, id from problems where closed_at is null and not remote and %1$s
          union
          select domain, element, cause from beneath join links on effect = id and active),
        found(domain, element, id) as (
          select beneath.domain, beneath.element, incidents.id
          from beneath join incidents on root = beneath.id and resolved_at is null
          union select domain, element, id from %2$s where %1$s)
        select found.domain, found.element, document from found join incidents using (id)
        order by opened_at, id
        """
            .formatted(WANTED, ROOTS),
        json -> parsed.computeIfAbsent(json, unused -> EventJson.read(json, IncidentState.class)));
  }

  /** For each element, its open problems, oldest first. */
  public List<List<ProblemState>> problems(List<Located> elements) {
    return each(
        elements,
        "select domain, element, document from problems where closed_at is null and not remote and "
            + WANTED
            + " order by opened_at, id",
        json -> EventJson.read(json, ProblemState.class));
  }

  /** The elements of a network that are confirmed to be down. */
  Set<String> down(Network network) {
    return database
        .query(
            """
            select element from problems where closed_at is null and not remote and domain = $1
              and type = 'lowH' and status not in ('Unconfirmed', 'Diagnosis-Deferred')
            """,
            network.domain())
        .stream()
        .map(row -> row.getString(0))
        .filter(network::has)
        .collect(Collectors.toSet());
  }

  private <T> List<List<T>> each(List<Located> elements, String sql, Function<String, T> read) {
    Map<String, List<T>> found = new HashMap<>();
    for (Row row : database.query(sql, columns(elements))) {
      found.computeIfAbsent(keyOf(row), key -> new ArrayList<>()).add(read.apply(row.getString(2)));
    }
    return elements.stream().map(one -> found.getOrDefault(one.key(), List.of())).toList();
  }

  private static Object[] columns(List<Located> elements) {
    return new Object[] {
      elements.stream().map(Located::domain).toArray(String[]::new),
      elements.stream().map(Located::name).toArray(String[]::new)
    };
  }

  private static String keyOf(Row row) {
    return Located.key(row.getString(0), row.getString(1));
  }
}
