package io.rootward.troubleshooting.domains;

import io.rootward.inventory.DiscoverySettings;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.InventoryReader;
import io.rootward.inventory.document.Node;
import io.rootward.inventory.sources.SourceKind;
import io.rootward.inventory.sources.SourceKinds;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The stored inventories in their parsed form. Files are parsed on threads of their own and under
 * no lock, and a domain's former version stays in force meanwhile.
 */
final class LoadedInventories {
  private static final Logger LOG = Logger.getLogger(LoadedInventories.class);

  /** A small file is read in milliseconds, which is worth waiting for. */
  private static final Duration SMALL_FILE_WAIT = Duration.ofMillis(500);

  /** A row of the table. A replica of an earlier release numbers a domain made again from 1. */
  record Listed(String domain, long incarnation, long version, Instant updatedAt, long bytes) {}

  /** It has no network if this replica cannot read the file. */
  record Loaded(Listed row, @Nullable Network network, List<String> sources) {}

  /** {@code brief} completes with {@code done}, or when others have waited long enough. */
  private record Loading(Listed row, CompletableFuture<?> done, CompletableFuture<?> brief) {}

  private final Function<Listed, Optional<byte[]>> files;
  private final Executor small = oneThread("rootward-inventories");
  private final Executor large = oneThread("rootward-large-inventories");
  private final Map<String, Loaded> loaded = new HashMap<>();
  private final Map<String, Loading> loading = new HashMap<>();
  private List<Listed> listed = List.of();
  private Domains domains = new Domains(List.of());

  /** {@code files} gives a row's file, or nothing if the row has changed since. */
  LoadedInventories(Function<Listed, Optional<byte[]>> files) {
    this.files = files;
  }

  /** Takes the table's rows, the default domain's first, and begins to read those that are new. */
  synchronized void update(List<Listed> rows) {
    listed = rows;
    Map<String, Long> incarnations = new HashMap<>();
    rows.forEach(row -> incarnations.put(row.domain(), row.incarnation()));
    loaded
        .values()
        .removeIf(
            old -> incarnations.getOrDefault(old.row().domain(), -1L) != old.row().incarnation());
    loading.keySet().retainAll(incarnations.keySet());
    for (Listed row : rows) {
      Loading under = loading.get(row.domain());
      if (!isLoaded(row) && (under == null || !under.row().equals(row) || under.done().isDone())) {
        loading.put(row.domain(), begin(row));
      }
    }
  }

  /** Waits a moment for small files, and not at all for large ones. */
  void awaitBriefly() {
    underWay().forEach(one -> one.brief().join());
  }

  /** Waits until that domain's file is read, or with no domain, until all are. */
  void await(@Nullable String domain) {
    underWay().stream()
        .filter(one -> domain == null || one.row().domain().equals(domain))
        .forEach(one -> one.done().join());
  }

  /** The same object for as long as nothing changes. */
  synchronized Domains domains() {
    List<Network> networks = new ArrayList<>();
    Set<String> behind = new HashSet<>();
    Set<String> unreadable = new HashSet<>();
    for (Listed row : listed) {
      Loaded one = loaded.get(row.domain());
      if (!isLoaded(row)) {
        behind.add(row.domain());
      }
      if (one != null && one.network() != null) {
        networks.add(one.network());
      } else if (one != null) {
        unreadable.add(row.domain());
      }
    }
    Domains fresh =
        new Domains(networks, behind, unreadable, listed.isEmpty() ? null : listed.get(0).domain());
    if (!fresh.equals(domains)) {
      domains = fresh;
    }
    return domains;
  }

  synchronized List<Loaded> all() {
    return listed.stream()
        .map(row -> loaded.getOrDefault(row.domain(), new Loaded(row, null, List.of())))
        .toList();
  }

  private boolean isLoaded(Listed row) {
    Loaded known = loaded.get(row.domain());
    return known != null && known.row().equals(row);
  }

  private synchronized List<Loading> underWay() {
    return List.copyOf(loading.values());
  }

  private Loading begin(Listed row) {
    boolean isSmall = row.bytes() <= LargeFiles.SMALL;
    CompletableFuture<?> done =
        CompletableFuture.runAsync(
            () -> files.apply(row).ifPresent(file -> finish(read(row, file))),
            isSmall ? small : large);
    return new Loading(
        row,
        done,
        done.handle((result, failure) -> true)
            .completeOnTimeout(
                false, isSmall ? SMALL_FILE_WAIT.toMillis() : 0, TimeUnit.MILLISECONDS));
  }

  private synchronized void finish(Loaded result) {
    Listed row = result.row();
    for (Listed latest : listed) {
      if (latest.domain().equals(row.domain())
          && latest.incarnation() == row.incarnation()
          && !isLoaded(latest)) {
        loaded.put(row.domain(), result);
        if (latest.equals(row)) {
          loading.remove(row.domain());
        }
      }
    }
  }

  private static Loaded read(Listed row, byte[] file) {
    try {
      Node.Mapping document = InventoryReader.parse(file);
      List<String> sources =
          Stream.concat(
                  SourceKinds.STANDARD.stream().map(SourceKind::key),
                  Stream.of(DiscoverySettings.KEY))
              .filter(key -> document.get(key).isPresent())
              .toList();
      return new Loaded(row, new Network(InventoryReader.read(document)), sources);
    } catch (InvalidInventoryException e) {
      // A fault may quote a value, and that may be a credential.
      LOG.errorf(
          "Version %d of the inventory of %s cannot be read, so that domain is not diagnosed. The"
              + " first fault is at line %d (%s)",
          row.version(), row.domain(), e.faults().get(0).line(), e.faults().get(0).field());
    } catch (RuntimeException | StackOverflowError e) {
      LOG.errorf(
          e, "Version %d of the inventory of %s cannot be used", row.version(), row.domain());
    }
    return new Loaded(row, null, List.of());
  }

  private static Executor oneThread(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.MINUTES,
        new LinkedBlockingQueue<>(),
        task -> {
          Thread thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
