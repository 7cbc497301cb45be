package io.rootward.troubleshooting.imports;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.scheduler.Scheduled;
import io.rootward.inventory.sources.Remark;
import io.rootward.inventory.sources.SourceKind;
import io.rootward.inventory.sources.SourceKinds;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.imports.SourceSync.Configured;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Reads each source that has a period, when it is due. Every replica tries, and the lease picks
 * one.
 */
@Singleton
final class SourceSchedule {
  private static final Logger LOG = Logger.getLogger(SourceSchedule.class);
  private static final int AT_ONCE = 4;

  /** Saves parsing an inventory that has not changed. */
  private record Parsed(Instant updatedAt, List<Configured> sources) {}

  private final Inventories inventories;
  private final SourceSync sync;
  private final List<SourceKind> kinds;
  private final Set<List<String>> beingRead = ConcurrentHashMap.newKeySet();
  private final Map<String, Parsed> parsed = new ConcurrentHashMap<>();

  /** A reading can block for minutes, and on a worker thread Quarkus would wait for it to stop. */
  private final ExecutorService reader =
      Executors.newFixedThreadPool(
          AT_ONCE,
          task -> {
            Thread thread = new Thread(task, "rootward-sources");
            thread.setDaemon(true);
            return thread;
          });

  SourceSchedule(Inventories inventories, SourceSync sync, Crawls crawls) {
    this.kinds = Stream.concat(SourceKinds.STANDARD.stream(), Stream.of(crawls.kind())).toList();
    this.inventories = inventories;
    this.sync = sync;
  }

  @Scheduled(every = "2s", delayed = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  CompletionStage<Void> tick() {
    return reader.isShutdown()
        ? CompletableFuture.completedFuture(null)
        : CompletableFuture.runAsync(this::readWhatIsDue, reader);
  }

  void stop(@Observes ShutdownEvent event) {
    reader.shutdownNow();
  }

  private void readWhatIsDue() {
    try {
      for (Inventories.Summary inventory : inventories.summaries()) {
        for (Configured configured : sourcesOf(inventory)) {
          List<String> key = List.of(configured.domain(), configured.kind().key());
          // A long crawl holds up no other domain.
          if (configured.source().every().isPresent() && beingRead.add(key)) {
            reader.execute(
                () -> {
                  try {
                    readIfDue(configured);
                  } finally {
                    beingRead.remove(key);
                  }
                });
          }
        }
      }
    } catch (RuntimeException noDatabase) {
      LOG.debugf("The inventories could not be listed: %s", noDatabase.getMessage());
    }
  }

  private List<Configured> sourcesOf(Inventories.Summary inventory) {
    if (inventory.sources().isEmpty()) {
      return List.of(); // Parsing a large file again would only say the same.
    }
    Parsed known = parsed.get(inventory.domain());
    if (known == null || !known.updatedAt().equals(inventory.updatedAt())) {
      known = new Parsed(inventory.updatedAt(), sync.configured(inventory.domain(), kinds));
      parsed.put(inventory.domain(), known);
    }
    return known.sources();
  }

  private static String unanswered(Configured configured) {
    long count =
        configured.source().remarks().stream()
            .filter(one -> one.kind().equals(Remark.UNANSWERED))
            .count();
    return count == 0
        ? ""
        : ". Neighbours that could not be read: " + count + "; see Network, Discovery";
  }

  private void readIfDue(Configured configured) {
    String title = configured.kind().title();
    try {
      sync.readIfDue(configured)
          .filter(ImportReport::applied)
          .ifPresent(
              report ->
                  LOG.infof(
                      "%s changed %s: %d added, %d changed, %d removed%s",
                      title,
                      configured.domain(),
                      report.added().size(),
                      report.changed().size(),
                      report.removed().size(),
                      unanswered(configured)));
    } catch (RuntimeException failed) {
      LOG.warnf(
          "%s was not synchronised with %s. %s", configured.domain(), title, failed.getMessage());
    }
  }
}
