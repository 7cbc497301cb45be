package io.rootward.troubleshooting.elements;

import io.rootward.events.EventJson;
import io.rootward.events.Inbound;
import io.rootward.events.Indication;
import io.rootward.events.ProblemState;
import io.rootward.inventory.Probe;
import io.rootward.platform.ApiException;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.expert.Evidence;
import io.rootward.troubleshooting.history.Related;
import io.rootward.troubleshooting.reports.Inbox;
import io.rootward.troubleshooting.storage.Database;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has an element tested by its expert, and reads what came of that. Every call blocks. */
@Singleton
final class ElementTests {
  private static final int MOST_RESULTS = 10;

  private final Database database;
  private final Inbox inbox;
  private final Conditions conditions;
  private final Related related;

  ElementTests(Database database, Inbox inbox, Conditions conditions, Related related) {
    this.database = database;
    this.inbox = inbox;
    this.conditions = conditions;
    this.related = related;
  }

  void report(Located element, ProblemType type, String by, Instant now) {
    inbox.post(List.of(letter(element, type, Indication.Action.RAISE, "Reported by ", by, now)));
  }

  /** A known problem is retested on a word that it may be over, and any other on a report. */
  void runChecks(Located element, String by, Instant now) {
    List<ProblemType> known =
        conditions.problems(List.of(element)).get(0).stream()
            .filter(problem -> problem.status().isLive())
            .map(ProblemState::type)
            .toList();
    inbox.post(
        checksOf(element).stream()
            .map(
                type -> {
                  Indication.Action action =
                      known.contains(type) ? Indication.Action.CLEAR : Indication.Action.RAISE;
                  return letter(element, type, action, "A test was asked for by ", by, now);
                })
            .toList());
  }

  /** Newest first. With {@code since}, only the problems that were open then or later. */
  List<TestResult> results(Located element, @Nullable Instant since) {
    List<ProblemState> problems =
        database
            .query(
                """
                select document from problems
                where left(element, 255) = left($2, 255) and element = $2 and domain = $1
                  and not remote and type = any($3) and (closed_at is null or closed_at >= $4)
                order by opened_at desc, closed_at desc limit $5
                """,
                element.domain(),
                element.name(),
                Stream.concat(Stream.of("lowH", "highU"), element.checks().stream())
                    .toArray(String[]::new),
                Database.timestamp(since == null ? Instant.EPOCH : since),
                MOST_RESULTS)
            .stream()
            .map(row -> EventJson.read(row.getString(0), ProblemState.class))
            .toList();
    List<UUID> ids = problems.stream().map(ProblemState::id).toList();
    Map<UUID, List<Evidence>> evidence = related.evidence(ids);
    Map<UUID, List<UUID>> incidents = incidentsOf(ids);
    return problems.stream()
        .map(
            problem ->
                TestResult.of(
                    problem,
                    evidence.getOrDefault(problem.id(), List.of()),
                    incidents.getOrDefault(problem.id(), List.of())))
        .toList();
  }

  private Map<UUID, List<UUID>> incidentsOf(List<UUID> problems) {
    return database.grouped(
        """
        with recursive beneath(problem, ended, id) as (
          select id, closed_at is not null, id from problems where id = any($1)
          union
          select problem, ended, cause from beneath
            join links on effect = id and explains and (active or ended))
        select problem, incidents.id from beneath join incidents on root = beneath.id
        where ended or resolved_at is null order by opened_at desc
        """,
        row -> row.getUUID(1),
        (Object) problems.toArray(UUID[]::new));
  }

  /** People are asked only where no program can be. */
  private static List<ProblemType> checksOf(Located located) {
    var checks = located.element().checks();
    if (checks.isEmpty()) {
      throw ApiException.unprocessable("element", located.name() + " has no check");
    }
    List<ProblemType> automatic =
        checks.entrySet().stream()
            .filter(check -> !(check.getValue().probe() instanceof Probe.Operator))
            .map(Map.Entry::getKey)
            .toList();
    return automatic.isEmpty() ? List.copyOf(checks.keySet()) : automatic;
  }

  private static Inbox.Letter letter(
      Located element,
      ProblemType type,
      Indication.Action action,
      String words,
      String by,
      Instant now) {
    Indication said = new Indication(Indication.REPORT, by, now, action, words + by);
    return new Inbox.Letter(element.domain(), Inbound.Report.of(said, element.name(), type));
  }
}
