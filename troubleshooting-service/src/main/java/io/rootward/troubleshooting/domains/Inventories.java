package io.rootward.troubleshooting.domains;

import io.rootward.inventory.Inventory;
import io.rootward.inventory.convert.Difference;
import io.rootward.protocols.wire.Bytes;
import io.rootward.troubleshooting.GdtSettings;
import io.rootward.troubleshooting.domains.LoadedInventories.Listed;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.storage.Database;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** The inventories in force. Every call may block on the database. */
@Singleton
public final class Inventories {
  /** An inventory file as it was given. */
  public record Stored(long version, Bytes file) {}

  /**
   * A line of the list of domains.
   *
   * @param sources the sections that name a source, such as {@code netbox}
   */
  public record Summary(
      String domain, int elements, Instant updatedAt, long version, List<String> sources) {
    public Summary(String domain, int elements, Instant updatedAt) {
      this(domain, elements, updatedAt, 0, List.of());
    }
  }

  /** Runs first in the transaction of a change, and prevents the change by failing. */
  public interface Fence {
    Fence NONE = transaction -> Uni.createFrom().voidItem();

    Uni<?> check(SqlClient transaction);
  }

  private record Seen(Domains domains, long nanoTime, long changes) {}

  private static final Duration RECENT = Duration.ofSeconds(1);

  private final AtomicLong changes = new AtomicLong();
  private volatile @Nullable Seen seen;
  private final Database database;
  private final Optional<String> defaultDomain;
  private final LoadedInventories loaded = new LoadedInventories(this::file);

  Inventories(Database database, GdtSettings settings) {
    this.database = database;
    this.defaultDomain = settings.defaultDomain().map(name -> name.toLowerCase(Locale.ROOT));
  }

  /**
   * What the database holds now, but for large files that are still being read. A network that has
   * not changed is the same object as before.
   */
  public Domains current() {
    long askedAt = System.nanoTime();
    long changesBefore = changes.get();
    list();
    if (seen == null) {
      // At the start no earlier version is in force, and evidence would match nothing.
      loaded.await(null);
    } else {
      loaded.awaitBriefly();
    }
    Domains domains = loaded.domains();
    seen = new Seen(domains, askedAt, changesBefore);
    return domains;
  }

  /** Synchronized, so that an older listing never follows a newer one. */
  private synchronized void list() {
    loaded.update(
        database
            .query(
                "select domain, position, version, updated_at, octet_length(document) from inventories"
                    + " order by domain is not distinct from $1::text desc, position",
                defaultDomain.orElse(null))
            .stream()
            .map(
                row ->
                    new Listed(
                        row.getString(0),
                        row.getLong(1),
                        row.getLong(2),
                        row.getOffsetDateTime(3).toInstant(),
                        row.getLong(4)))
            .toList());
  }

  private Optional<byte[]> file(Listed row) {
    return database
        .query(
            "select document from inventories where domain = $1 and position = $2 and version = $3",
            row.domain(),
            row.incarnation(),
            row.version())
        .stream()
        .findFirst()
        .map(found -> found.getDelegate().getBuffer(0).getBytes());
  }

  /**
   * What the database held within the last second, or since this replica last changed it. A name
   * that is missing here may be in {@link #current}.
   */
  public Domains recent() {
    Seen last = seen;
    return last != null
            && last.changes() == changes.get()
            && System.nanoTime() - last.nanoTime() < RECENT.toNanos()
        ? last.domains()
        : current();
  }

  /** A domain that has no inventory in force is listed with no elements. */
  public List<Summary> summaries() {
    current();
    return loaded.all().stream()
        .map(
            one ->
                new Summary(
                    one.row().domain(),
                    one.network() == null ? 0 : one.network().inventory().elements().size(),
                    one.row().updatedAt(),
                    one.row().version(),
                    one.sources()))
        .toList();
  }

  /**
   * Returns once the domain's stored inventory is in force on this replica. A request calls it
   * after a change, when it has let go of its own parsed copies.
   */
  public void awaitInForce(String domain) {
    list();
    loaded.await(domain);
    changes.incrementAndGet();
  }

  /** That version, if it is the one in force on this replica. */
  Optional<Inventory> loaded(String domain, long version) {
    list();
    return loaded.all().stream()
        .filter(one -> one.row().domain().equals(domain) && one.row().version() == version)
        .findFirst()
        .map(LoadedInventories.Loaded::network)
        .map(Network::inventory);
  }

  public Optional<Stored> stored(String domain) {
    return database
        .query("select version, document from inventories where domain = $1", domain)
        .stream()
        .findFirst()
        .map(
            row ->
                new Stored(row.getLong(0), Bytes.wrap(row.getDelegate().getBuffer(1).getBytes())));
  }

  /** Differs each time that the domain is made. It is 0 while there is none. */
  public long incarnation(String domain) {
    return database.query("select position from inventories where domain = $1", domain).stream()
        .findFirst()
        .map(row -> row.getLong(0))
        .orElse(0L);
  }

  /**
   * Stores a revision, if the fence allows it. Returns its version, or nothing if another change
   * came first.
   *
   * @param expected the version that it was made from, or 0 if there was no inventory
   */
  public OptionalLong store(Revision revision, long expected, Fence fence) {
    try {
      return database.inTransaction(
          sql -> new RevisionWriter(sql, revision).write(expected, fence));
    } finally {
      changes.incrementAndGet();
    }
  }

  /** Puts a file in force in Rootward's own name, given the inventory that was read from it. */
  public void put(Inventory inventory, byte[] file) {
    Optional<Stored> old;
    do {
      old = stored(inventory.domain());
    } while (!old.map(Stored::file).equals(Optional.of(Bytes.wrap(file)))
        && !replace(inventory, file, old.map(Stored::version).orElse(0L)));
  }

  /** As {@link #put}, but only if the domain has no inventory yet. */
  public boolean create(Inventory inventory, byte[] file) {
    return replace(inventory, file, 0);
  }

  /** As {@link #put}, but only if the stored file is still that version. */
  public boolean replace(Inventory inventory, byte[] file, long version) {
    return replace(inventory, file, version, Fence.NONE);
  }

  /** As {@link #replace(Inventory, byte[], long)}, if the fence allows it. */
  public boolean replace(Inventory inventory, byte[] file, long version, Fence fence) {
    String domain = inventory.domain();
    Bytes bytes = Bytes.wrap(file);
    Difference difference = InventoryEditor.difference(stored(domain), InventoryEditor.read(bytes));
    Revision revision =
        new Revision(domain, bytes, "rootward", Revision.Action.LOAD, null, difference);
    return store(revision, version, fence).isPresent();
  }
}
