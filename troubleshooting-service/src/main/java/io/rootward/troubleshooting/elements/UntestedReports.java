package io.rootward.troubleshooting.elements;

import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.storage.Database;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;

/** Keeps an operator's report in sight until a test decides it. Every call blocks. */
@Singleton
public final class UntestedReports {
  /** The reports whose tests have all ended without a verdict, as a table. */
  static final String ROWS =
      """
      (select * from operator_reports report where (
        select bool_and(status = 'Indeterminate' or (status = 'Rejected' and exists (
          select from evidence where problem = problems.id and strpos(evidence.document, '%s') > 0)))
        from problems
        where left(element, 255) = left(report.element, 255) and element = report.element
          and domain = report.domain and type = report.type and not remote
          and closed_at >= report.time)) untested
      """
          .formatted(TestResult.NO_CHECK);

  /** A report that no check could confirm or rule out. */
  public record UntestedReport(
      String domain, String element, String type, Instant time, String by) {
    String key() {
      return Located.key(domain, element) + " " + type;
    }
  }

  private final Database database;
  private final Inventories inventories;

  UntestedReports(Database database, Inventories inventories) {
    this.database = database;
    this.inventories = inventories;
  }

  void watch(Located element, ProblemType type, String by, Instant now) {
    database.query(
        """
        insert into operator_reports values ($1, $2, $3, $4, $5)
        on conflict (domain, md5(element), type)
        do update set time = excluded.time, author = excluded.author
        """,
        element.domain(),
        element.name(),
        type.toString(),
        Database.timestamp(now),
        by);
  }

  List<UntestedReport> all() {
    var domains = inventories.current();
    return database.query("select domain, element, type, time, author from " + ROWS).stream()
        .map(
            row ->
                new UntestedReport(
                    row.getString(0),
                    row.getString(1),
                    row.getString(2),
                    row.getOffsetDateTime(3).toInstant(),
                    row.getString(4)))
        .filter(one -> domains.find(one.domain()).filter(it -> it.has(one.element())).isPresent())
        .toList();
  }

  void dismiss(Located element) {
    database.query(
        "delete from operator_reports where domain = $1 and element = $2",
        element.domain(),
        element.name());
  }
}
