package io.rootward.standalone.embedded;

import io.rootward.cli.ExitCode;
import io.rootward.cli.Failure;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;

/** A durable PostgreSQL server on a free loopback port, which cannot outlive this process. */
public final class EmbeddedPostgres implements AutoCloseable {
  /** Of the user and of the database. */
  public static final String NAME = "rootward";

  private static final Logger LOG = Logger.getLogger(EmbeddedPostgres.class);
  private static final Duration START_LIMIT = Duration.ofMinutes(10);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(30);

  /**
   * Becomes the server, and asks it for a fast shutdown when standard input ends. The kernel closes
   * that pipe however this process dies, {@code kill -9} included.
   */
  private static final String TETHER =
      "exec 3<&0; (read -r _ <&3; kill -INT $$; exit 0) & exec \"$@\" </dev/null 3<&-";

  private static final List<String> SERVER_SETTINGS =
      List.of(
          "listen_addresses=" + Host.LOOPBACK,
          "unix_socket_directories=",
          "fsync=on",
          "synchronous_commit=on",
          "full_page_writes=on",
          "log_checkpoints=off");

  private final Path folder;
  private final Path data;
  private final Path log;
  private int port;
  private List<String> launcher = List.of();
  private volatile @Nullable Process server;
  private volatile boolean closing;

  public EmbeddedPostgres(Path folder) {
    this.folder = folder;
    this.data = folder.resolve("data");
    this.log = folder.resolve("postgres.log");
  }

  public String address() {
    return Host.LOOPBACK + ":" + port;
  }

  /** Returns once the database takes connections. */
  public void start(String password) throws IOException {
    Host.privateFolder(folder);
    Path bin = PostgresBinaries.install(folder);
    stopLeftover();
    PostgresAccount account = PostgresAccount.forFolder(folder, bin);
    if (!Files.isDirectory(data)) {
      initialize(account, bin, password);
    }
    port = Host.freePort();
    launcher = command(account, bin);
    if (Files.exists(log)) {
      Files.move(log, folder.resolve("postgres.log.1"), StandardCopyOption.REPLACE_EXISTING);
    }
    launch();
    createDatabase(password);
  }

  /** On the same port, so that the services' pools find it. Returns whether it was dead. */
  boolean restartIfDead() throws IOException {
    Process last = server;
    if (last == null || last.isAlive() || closing) {
      return false;
    }
    LOG.warnf("PostgreSQL has stopped, and is started again; see %s", log);
    // Its postmaster.pid stays, by which the new server waits for the old one's workers to end.
    launch();
    return true;
  }

  private void launch() throws IOException {
    List<String> stale = pidFile();
    Process started =
        Host.builder(launcher)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    server = started;
    BooleanSupplier ready =
        () -> {
          List<String> lines = pidFile();
          return lines.contains("ready") && !lines.equals(stale);
        };
    Host.await(START_LIMIT, () -> !started.isAlive() || ready.getAsBoolean());
    if (!started.isAlive() || !ready.getAsBoolean()) {
      throw new Failure(ExitCode.UNAVAILABLE, "PostgreSQL did not start; see " + log);
    }
  }

  private void initialize(PostgresAccount account, Path bin, String password) throws IOException {
    Path draft = folder.resolve("initializing");
    Host.deleteTree(draft);
    Path passwordFile = Files.createTempFile(folder, "password", null);
    try {
      Files.writeString(passwordFile, password);
      account.own(passwordFile);
      Host.Outcome initdb =
          Host.run(
              account.command(
                  List.of(
                      bin.resolve("initdb").toString(),
                      "--pgdata=" + draft,
                      "--username=" + NAME,
                      "--pwfile=" + passwordFile,
                      "--auth=scram-sha-256",
                      "--encoding=UTF8",
                      "--locale=C",
                      "--locale-provider=builtin",
                      "--builtin-locale=C.UTF-8",
                      "--data-checksums")));
      if (initdb.exitCode() != 0) {
        Files.writeString(log, initdb.output());
        throw new Failure(ExitCode.UNAVAILABLE, "PostgreSQL could not be set up; see " + log);
      }
    } finally {
      Files.delete(passwordFile);
    }
    Files.move(draft, data, StandardCopyOption.ATOMIC_MOVE);
  }

  private List<String> command(PostgresAccount account, Path bin) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", TETHER, "sh"));
    command.addAll(List.of(bin.resolve("postgres").toString(), "-D", data.toString()));
    command.addAll(List.of("-p", Integer.toString(port)));
    SERVER_SETTINGS.forEach(setting -> command.addAll(List.of("-c", setting)));
    List<String> whole = new ArrayList<>(account.command(command));
    // In a session of its own it is spared the terminal's Ctrl-C until the services have stopped.
    if (Host.succeeds(List.of("setsid", "true"))) {
      whole.add(0, "setsid");
    }
    return whole;
  }

  /** We hold the data folder's lock, so a server that still runs in it has lost its owner. */
  private void stopLeftover() throws IOException {
    List<String> lines = pidFile();
    if (!lines.isEmpty() && lines.get(0).matches("[0-9]{1,10}")) {
      long pid = Long.parseLong(lines.get(0));
      if (isOurServer(pid)) {
        Host.run(List.of("sh", "-c", "kill -INT " + pid));
        if (!Host.await(STOP_LIMIT, () -> !isOurServer(pid))) {
          throw new Failure(
              ExitCode.UNAVAILABLE,
              "the PostgreSQL of an earlier run (process " + pid + ") does not stop");
        }
      }
    }
    // After a reboot the number may be another program's, and PostgreSQL would refuse to start.
    Files.deleteIfExists(data.resolve("postmaster.pid"));
  }

  private boolean isOurServer(long pid) {
    return ProcessHandle.of(pid)
        .flatMap(process -> process.info().commandLine())
        .filter(command -> command.contains("postgres -D " + data + " "))
        .isPresent();
  }

  /** The lines of postmaster.pid: the process first and its state last. */
  private List<String> pidFile() {
    try {
      return Files.readAllLines(data.resolve("postmaster.pid"), StandardCharsets.ISO_8859_1)
          .stream()
          .map(String::strip)
          .toList();
    } catch (IOException absent) {
      return List.of();
    }
  }

  private void createDatabase(String password) {
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUrl("jdbc:postgresql://" + address() + "/postgres");
    try (Connection connection = source.getConnection(NAME, password);
        Statement sql = connection.createStatement();
        ResultSet found = sql.executeQuery("select from pg_database where datname = user")) {
      if (!found.next()) {
        sql.execute("create database " + NAME);
      }
    } catch (SQLException e) {
      throw new Failure(
          ExitCode.UNAVAILABLE,
          "cannot sign in to PostgreSQL with the data folder's postgres-password: "
              + e.getMessage(),
          e);
    }
  }

  @Override
  public void close() throws IOException {
    closing = true;
    Process running = server;
    if (running != null) {
      running.getOutputStream().close();
      if (!Host.await(STOP_LIMIT, () -> !running.isAlive())) {
        running.descendants().forEach(ProcessHandle::destroyForcibly);
        running.destroyForcibly();
      }
    }
  }
}
