package io.rootward.troubleshooting.domains;

import io.quarkus.scheduler.Scheduled;
import io.rootward.events.EventJson;
import io.rootward.inventory.convert.Difference;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.protocols.wire.Bytes;
import io.rootward.troubleshooting.storage.Database;
import io.rootward.troubleshooting.storage.Filter;
import io.rootward.troubleshooting.storage.Sessions;
import io.vertx.core.buffer.Buffer;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Reads the kept versions of inventories. Every call blocks. */
@Singleton
public final class Versions {
  private static final Logger LOG = Logger.getLogger(Versions.class);

  /** The deletions after which the domain has not been made again. */
  private static final String DELETIONS =
      """
      select domain, version, time from inventory_versions d
      where action = 'delete'
        and not exists (select from inventories i where i.domain = d.domain)
        and version = (select max(version) from inventory_versions v where v.domain = d.domain)
      """;

  /** A difference in numbers. */
  public record Changes(int added, int changed, int removed, List<String> settings) {
    static Changes of(Difference difference) {
      return new Changes(
          difference.added().size(),
          difference.changed().size(),
          difference.removed().size(),
          difference.settings());
    }
  }

  /** Who changed what. Of a version that an earlier release wrote, only the time is known. */
  public record InventoryVersion(
      long version,
      Instant time,
      @Nullable String author,
      @Nullable String action,
      @Nullable Long restoredFrom,
      @Nullable Changes changes) {}

  private final Database database;
  private final Sessions sessions;

  Versions(Database database, Sessions sessions) {
    this.database = database;
    this.sessions = sessions;
  }

  /** The newest first. */
  Page<InventoryVersion> of(String domain, PageRequest page) {
    Filter filter =
        new Filter()
            .where("domain = ?", domain)
            .where("version < ?", page.after(Long::parseLong).orElse(null));
    List<VersionRow> rows =
        sessions.await(sessions.list(VersionRow.class, filter, "version desc", page.fetch()));
    if (rows.isEmpty() && page.position() == null) {
      throw InventoryResource.missing(domain);
    }
    return page.page(
        rows.stream().map(VersionRow::listed).toList(), one -> String.valueOf(one.version()));
  }

  Bytes file(String domain, long version) {
    Buffer file = row("document", domain, version).getDelegate().getBuffer(0);
    if (file == null) {
      throw ApiException.notFound(
          "Version %d of %s is its deletion, which has no file.".formatted(version, domain));
    }
    return Bytes.wrap(file.getBytes());
  }

  Difference difference(String domain, long version) {
    String json = row("difference", domain, version).getString(0);
    if (json == null) {
      throw ApiException.notFound(
          "An earlier release wrote version %d of %s, and kept no difference."
              .formatted(version, domain));
    }
    return EventJson.read(json, Difference.class);
  }

  /** Those that have a version left to restore. */
  List<Inventories.Summary> deletedDomains() {
    return database
        .query(
            DELETIONS
                + " and exists (select from inventory_versions v"
                + " where v.domain = d.domain and v.document is not null)")
        .stream()
        .map(
            row ->
                new Inventories.Summary(
                    row.getString(0),
                    0,
                    row.getOffsetDateTime(2).toInstant(),
                    row.getLong(1),
                    List.of()))
        .toList();
  }

  /** The deletion itself stays, so that the numbering goes on from it. */
  @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void expireDeletedDomains() {
    try {
      database.query(
          """
          delete from inventory_versions old using (%s) gone
          where old.domain = gone.domain and old.version < gone.version
            and gone.time < now() - interval '30 days'
          """
              .formatted(DELETIONS));
    } catch (RuntimeException failed) {
      LOG.warnf("The versions of deleted domains were not expired: %s", failed.getMessage());
    }
  }

  private Row row(String column, String domain, long version) {
    return database
        .query(
            "select " + column + " from inventory_versions where domain = $1 and version = $2",
            domain,
            version)
        .stream()
        .findFirst()
        .orElseThrow(
            () -> ApiException.notFound("No version %d of %s is kept.".formatted(version, domain)));
  }
}
