package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Certificate;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Debian's PgBouncer in session mode, with TLS on both sides. It ignores no start-up parameter. */
final class PgBouncer implements AutoCloseable {
  private static final Path PROGRAM = Path.of("/usr/sbin/pgbouncer");

  private final Cli process;

  PgBouncer(String host, String serverHost, Certificate certificate) {
    Needs.that(Files.isExecutable(PROGRAM), "pgbouncer is not installed");
    Path users =
        Scratch.write(Scratch.file(".txt"), "\"rootward\" \"" + OutsidePostgres.PASSWORD + "\"\n");
    Path settings =
        Scratch.write(
            Scratch.file(".ini"),
            """
            [databases]
            rootward = host=%s
            [pgbouncer]
            listen_addr = %s
            listen_port = 5432
            unix_socket_dir =
            pool_mode = session
            default_pool_size = 40
            server_login_retry = 1
            auth_type = scram-sha-256
            auth_file = %s
            client_tls_sslmode = require
            client_tls_cert_file = %s
            client_tls_key_file = %s
            server_tls_sslmode = require
            """
                .formatted(serverHost, host, users, certificate.file(), certificate.key()));
    process = Cli.program(OutsidePostgres.notAsRoot(PROGRAM, settings.toString()), Map.of());
    Wait.until(() -> assertThat(log()).contains("process up"));
  }

  int logins() {
    return (int) log().lines().filter(line -> line.contains("login attempt")).count();
  }

  String log() {
    return process.err();
  }

  @Override
  public void close() {
    process.close();
  }
}
