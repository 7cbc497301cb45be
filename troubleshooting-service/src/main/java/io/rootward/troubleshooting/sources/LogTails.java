package io.rootward.troubleshooting.sources;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import io.rootward.events.EventJson;
import io.rootward.events.LogLine;
import io.rootward.platform.kafka.KafkaClients;
import io.rootward.protocols.wire.SafeText;
import io.rootward.troubleshooting.background.PollingLoop;
import io.rootward.troubleshooting.background.Retry;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.observations.Detail;
import io.rootward.troubleshooting.observations.Locator;
import io.rootward.troubleshooting.storage.Database;
import io.rootward.troubleshooting.storage.Rows;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps each known device's latest lines that no rule understands, for people to read. */
@ApplicationScoped
class LogTails {
  static final int MAX_LINES = 50;
  private static final int MAX_TEXT = 500;
  private static final Duration KEEP = Duration.ofHours(1);

  private static final Duration PERIOD = Duration.ofSeconds(2);

  record Line(Instant time, String text) {}

  private final Inventories inventories;
  private final Database database;

  private final KafkaClients kafka;
  private final PollingLoop loop = PollingLoop.every(PERIOD, "log-tails", this::write);
  private @Nullable OtherLines topic;

  LogTails(Inventories inventories, Database database, KafkaClients kafka) {
    this.inventories = inventories;
    this.database = database;
    this.kafka = kafka;
  }

  void start(@Observes StartupEvent event, Scheduler scheduler) {
    topic = new OtherLines(kafka);
    loop.start();
    scheduler
        .newJob("log-tails-retention")
        .setInterval("10m")
        .setDelayed("1m")
        .setTask(run -> Retry.atNextRun("Old log lines could not be deleted yet", this::sweep))
        .schedule();
  }

  void stop(@Observes ShutdownEvent event) {
    loop.stop();
    if (topic != null) {
      topic.close();
    }
  }

  /** Oldest first. */
  List<Line> of(String domain, String device) {
    UUID hash = hashOf(domain, device);
    return read(Set.of(hash)).getOrDefault(hash, List.of());
  }

  private void write() {
    Map<String, List<String>> taken = Objects.requireNonNull(topic).latest();
    if (taken.isEmpty()) {
      return;
    }
    List<Network> networks = inventories.recent().all();
    // Sorted, since two writers that touched the same rows in different orders would deadlock.
    Map<UUID, List<Line>> tails = new TreeMap<>();
    for (List<String> records : taken.values()) {
      // Records with one key are one device's, so those of an unknown one need not be read.
      List<UUID> devices =
          parse(records.get(records.size() - 1))
              .map(last -> devicesOf(last, networks))
              .orElse(List.of());
      for (UUID device : devices) {
        last(records).stream()
            .flatMap(record -> parse(record).stream())
            .map(line -> new Line(line.time(), SafeText.cut(line.text(), MAX_TEXT, "")))
            .forEach(tails.computeIfAbsent(device, unused -> new ArrayList<>())::add);
      }
    }
    read(tails.keySet())
        .forEach((device, old) -> Objects.requireNonNull(tails.get(device)).addAll(0, old));
    database.inTransaction(
        client ->
            new Rows<>(tails.entrySet())
                .uuid(Map.Entry::getKey)
                .time(tail -> Instant.now())
                .text(tail -> EventJson.write(last(tail.getValue())))
                .into(
                    """
                    insert into log_tails select * from unnest($1::uuid[], $2::timestamptz[], $3::text[])
                    on conflict (device_hash) do update set updated_at = excluded.updated_at, lines = excluded.lines
                    """)
                .apply(client)
                .replaceWithVoid());
  }

  private void sweep() {
    database.query(
        "delete from log_tails where updated_at < $1",
        Database.timestamp(Instant.now().minus(KEEP)));
  }

  private Map<UUID, List<Line>> read(Set<UUID> devices) {
    Instant oldest = Instant.now().minus(KEEP);
    Map<UUID, List<Line>> tails = new HashMap<>();
    for (Row row :
        database.query(
            "select device_hash, lines from log_tails where device_hash = any($1)",
            (Object) devices.toArray(UUID[]::new))) {
      tails.put(
          row.getUUID(0),
          Stream.of(EventJson.read(row.getString(1), Line[].class))
              .filter(line -> line.time().isAfter(oldest))
              .toList());
    }
    return tails;
  }

  private static List<UUID> devicesOf(LogLine line, List<Network> networks) {
    for (Locator sender : SyslogSource.senderOf(line)) {
      Locator device = new Locator.OnDevice(sender, List.of(new Detail.Itself()));
      List<UUID> found =
          networks.stream()
              .flatMap(
                  network ->
                      device.find(network).stream()
                          .map(match -> hashOf(network.domain(), match.element())))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  private static Optional<LogLine> parse(String record) {
    try {
      return Optional.ofNullable(EventJson.MAPPER.readValue(record, LogLine.class))
          .filter(line -> line.time() != null && line.text() != null && line.source() != null);
    } catch (IOException notALine) {
      return Optional.empty();
    }
  }

  private static <T> List<T> last(List<T> lines) {
    return lines.subList(Math.max(0, lines.size() - MAX_LINES), lines.size());
  }

  private static UUID hashOf(String domain, String device) {
    return Rows.hash(domain + " " + device);
  }
}
