package io.rootward.standalone.embedded;

import io.rootward.cli.ExitCode;
import io.rootward.cli.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.RemoveMembersFromConsumerGroupOptions;
import org.apache.kafka.common.GroupState;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.jspecify.annotations.Nullable;

/** A durable Kafka broker and controller in this JVM, on free loopback ports. */
public final class EmbeddedKafka implements AutoCloseable {
  /** Until Quarkus sets logging up, every level is on. Loggers are held so that levels stay. */
  private static final List<Logger> LOGGERS =
      Stream.of("kafka", "org.apache.kafka", "state.change.logger").map(Logger::getLogger).toList();

  private static final Logger LOG = Logger.getLogger(EmbeddedKafka.class.getName());
  private static final Duration START_LIMIT = Duration.ofMinutes(10);
  private static final Duration STOP_LIMIT = Duration.ofMinutes(1);

  private final Path folder;
  private final Consumer<String> onDeath;
  private String address = "";
  private Properties settings = new Properties();
  private CompletableFuture<Void> started = CompletableFuture.completedFuture(null);
  private volatile @Nullable KafkaRaftServer server;
  private volatile boolean halted;
  private volatile boolean hasRun;

  /** {@code onDeath} is told when the broker has died and cannot be started again. */
  public EmbeddedKafka(Path folder, Consumer<String> onDeath) {
    this.folder = folder;
    this.onDeath = onDeath;
  }

  public String address() {
    return address;
  }

  /** Starts in the background. The address is known at once. */
  public CompletableFuture<Void> start() throws IOException {
    LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
    Host.privateFolder(folder);
    address = Host.LOOPBACK + ":" + Host.freePort();
    settings = settings(Host.LOOPBACK + ":" + Host.freePort());
    Exit.setExitProcedure(this::died);
    Exit.setHaltProcedure(this::died);
    started = CompletableFuture.runAsync(this::run, r -> new Thread(r, "kafka").start());
    return started;
  }

  private Properties settings(String controller) throws IOException {
    Properties read = new Properties();
    try (InputStream in = EmbeddedKafka.class.getResourceAsStream("/embedded-kafka.properties")) {
      read.load(in);
    }
    read.setProperty("log.dirs", folder.toString());
    read.setProperty("listeners", "PLAINTEXT://" + address + ",CONTROLLER://" + controller);
    read.setProperty("controller.quorum.voters", "1@" + controller);
    return read;
  }

  private void run() {
    try {
      if (!Files.exists(folder.resolve("meta.properties"))) {
        format();
      }
      launch();
      dismissFormerConsumers();
      hasRun = true;
    } catch (Exception e) {
      throw new Failure(ExitCode.UNAVAILABLE, "Kafka did not start in " + folder + ": " + e, e);
    }
  }

  private void launch() {
    KafkaRaftServer broker = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
    server = broker;
    broker.startup();
  }

  /**
   * Clears away a broker that has died or has no room, and starts one on the same ports when there
   * is room. Returns whether it started one.
   */
  boolean tend(boolean hasRoom) throws IOException {
    if (!hasRun) {
      return false;
    }
    KafkaRaftServer last = server;
    if (last != null && (halted || !hasRoom)) {
      LOG.warning(
          hasRoom
              ? "Kafka has stopped, and is started again."
              : "Kafka is stopped until the disk has room.");
      clearAway(last);
    }
    if (server != null || !hasRoom || !hasRun) {
      return false;
    }
    FutureTask<Boolean> launch = new FutureTask<>(this::launch, true);
    Thread thread = inBackground(launch);
    // A broker that dies as it starts would wait for its dead parts for ever.
    Host.await(START_LIMIT, () -> launch.isDone() || halted);
    if (!launch.isDone()) {
      thread.interrupt();
    }
    try {
      return launch.get(STOP_LIMIT.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException e) {
      halted = true;
      throw new IOException("Kafka did not start: " + e.getMessage(), e);
    }
  }

  private void clearAway(KafkaRaftServer broker) throws IOException {
    Thread stop = inBackground(new FutureTask<>(broker::shutdown, true));
    if (!Host.await(STOP_LIMIT, () -> !stop.isAlive())) {
      // Two brokers must never share the folder, so only a new process can go on.
      hasRun = false;
      halted = true;
      onDeath.accept("Kafka does not stop; see " + folder.resolveSibling("rootward.log"));
      return;
    }
    if (halted) {
      // Without this mark the next start checks the ends of the logs, as after a crash.
      Files.deleteIfExists(folder.resolve(".kafka_cleanshutdown"));
    }
    server = null;
    halted = false;
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work, "kafka");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private void format() throws Exception {
    new Formatter()
        .setPrintStream(new PrintStream(OutputStream.nullOutputStream()))
        .setNodeId(1)
        .setClusterId(Uuid.randomUuid().toString())
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .setControllerListenerName("CONTROLLER")
        .setMetadataLogDirectory(folder.toString())
        .addDirectory(folder.toString())
        .run();
  }

  /** After a crash each group would otherwise wait out its dead members' sessions, for 45 s. */
  private void dismissFormerConsumers() throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(Map.of("bootstrap.servers", address))) {
      // This is answered only once the group coordinator has loaded.
      admin.listConsumerGroupOffsets("rootward").all().get();
      for (GroupListing group : admin.listGroups().all().get()) {
        if (group.groupState().orElse(GroupState.EMPTY) != GroupState.EMPTY) {
          var everyone = new RemoveMembersFromConsumerGroupOptions();
          var unused =
              admin
                  .removeMembersFromConsumerGroup(group.groupId(), everyone)
                  .all()
                  .toCompletionStage()
                  .exceptionally(leftMeanwhile -> null)
                  .toCompletableFuture()
                  .get();
        }
      }
    }
  }

  /** Kafka ends the JVM when it cannot go on, as on a full disk. */
  private void died(int code, @Nullable String message) {
    halted = true;
    if (!hasRun) {
      onDeath.accept("Kafka has stopped; see " + folder.resolveSibling("rootward.log"));
    }
    throw new IllegalStateException("Kafka exited with code " + code + ": " + message);
  }

  @Override
  public void close() {
    var unused = started.exceptionally(reportedByTheStart -> null).join();
    KafkaRaftServer running = server;
    if (running != null && !halted) {
      running.shutdown();
      running.awaitShutdown();
    }
  }
}
