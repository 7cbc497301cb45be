package io.rootward.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The distribution's PostgreSQL, with a database whose owner is no superuser. */
public final class OutsidePostgres implements AutoCloseable {
  public static final String PASSWORD = UUID.randomUUID().toString();

  private final Path bin = programs();
  private final Path data = Scratch.folder().resolve("data");
  private final String host;
  private Cli server;

  /** With a certificate, the user {@code rootward} is let in only over TLS. */
  public OutsidePostgres(String loopbackAddress, Certificate certificate) {
    host = loopbackAddress;
    Path password = Scratch.write(Scratch.file(".password"), PASSWORD);
    Cli.succeed(
        notAsRoot(
                "initdb",
                "-D" + data,
                "-Upostgres",
                "-EUTF8",
                "--no-locale",
                "--no-sync",
                "--pwfile=" + password)
            .toArray(String[]::new));
    String settings = "listen_addresses='" + host + "'\nunix_socket_directories=''\n";
    if (certificate != null) {
      settings +=
          "ssl=on\nssl_cert_file='%s'\nssl_key_file='%s'\n"
              .formatted(certificate.file(), certificate.key());
    }
    Scratch.write(data.resolve("postgresql.conf"), settings);
    Scratch.write(
        data.resolve("pg_hba.conf"),
        (certificate == null ? "host" : "hostssl") + " all all samenet scram-sha-256\n");
    start();
    client("psql", "-Upostgres", "-c", "create user rootward password '" + PASSWORD + "'");
    createDatabase();
  }

  public String address() {
    return host + ":5432";
  }

  public void start() {
    server = Cli.program(notAsRoot("postgres", "-D" + data), Map.of());
    Wait.until(() -> assertThat(server.err()).contains("ready to accept connections"));
  }

  /** Drops the database, if there is one, and makes an empty one. */
  public void createDatabase() {
    client("dropdb", "-Upostgres", "--if-exists", "--force", "rootward");
    client("createdb", "-Upostgres", "--owner=rootward", "rootward");
  }

  /** Runs one of PostgreSQL's programs, as {@code rootward} unless it is told otherwise. */
  public String client(String program, String... arguments) {
    return Cli.succeed(
        Map.of("PGHOST", host, "PGPORT", "5432", "PGUSER", "rootward", "PGPASSWORD", PASSWORD),
        Stream.concat(Stream.of(bin.resolve(program).toString()), Stream.of(arguments)).toList());
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(
        "jdbc:postgresql://" + address() + "/rootward", "rootward", PASSWORD);
  }

  /** Has {@code up} use this server. */
  public Product serve(Product product) {
    return product
        .setting("rootward.postgres.address", address())
        .setting("rootward.postgres.password", PASSWORD);
  }

  /** Stops it with no checkpoint, as a crash does. */
  @Override
  public void close() {
    if (server.process().isAlive()) {
      server.signal("QUIT");
      server.awaitExit();
    }
  }

  private List<String> notAsRoot(String program, String... arguments) {
    return notAsRoot(bin.resolve(program), arguments);
  }

  /** The command for a program that refuses to run as root. */
  public static List<String> notAsRoot(Path program, String... arguments) {
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      command.addAll(List.of(Needs.tool("unshare").toString(), "-U"));
    }
    command.add(program.toString());
    command.addAll(List.of(arguments));
    return command;
  }

  private static Path programs() {
    Optional<Path> found =
        IntStream.range(14, 30)
            .mapToObj(version -> Path.of("/usr/lib/postgresql/" + version + "/bin"))
            .filter(folder -> Files.exists(folder.resolve("postgres")))
            .findFirst();
    Needs.that(found.isPresent(), "PostgreSQL is not installed under /usr/lib/postgresql");
    return found.orElseThrow();
  }
}
