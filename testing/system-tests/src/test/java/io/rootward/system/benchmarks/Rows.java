package io.rootward.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Cli;
import io.rootward.system.harness.NetworkNamespace;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/**
 * Runs each row of a benchmark in a JVM of its own, inside a network namespace that has only
 * loopback. The product, the load and the simulated network all live there.
 */
final class Rows {
  private Rows() {}

  /** {@code -Drows} or {@code ROOTWARD_ROWS} chooses among them, with commas. */
  static void runEach(Class<?> main, List<String> known) {
    String given = System.getProperty("rows", System.getenv("ROOTWARD_ROWS"));
    List<String> chosen = given == null ? known : List.of(given.split(","));
    assertThat(known).as("the rows of " + main.getSimpleName()).containsAll(chosen);
    Needs.tool("setpriv");
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("ROOTWARD_JAVA_OPTS", Jvm.OPTIONS);
    for (String row : chosen) {
      try (NetworkNamespace network = new NetworkNamespace()) {
        network.run("sh", "-c", "echo 0 2147483647 > /proc/sys/net/ipv4/ping_group_range");
        List<String> command = new ArrayList<>(network.inside("setpriv", "--pdeathsig", "KILL"));
        command.addAll(Jvm.plain());
        command.addAll(
            List.of(
                "-Xmx2g",
                "-XX:+UseSerialGC",
                "-Drootward.checkout=" + Needs.checkout(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                row));
        try (Cli run = Cli.program(command, environment)) {
          Wait.patiently().atMost(Duration.ofMinutes(30)).until(() -> !run.process().isAlive());
          Cli.Result result = run.awaitExit();
          System.out.print(result.out());
          assertThat(result.exitCode()).as("%s: %s", row, result.err()).isZero();
        }
      }
    }
  }

  /** The body of a row's {@code main}. It refuses to run where it could reach another host. */
  static void run(Executable row) {
    int status = 0;
    try {
      assertThat(Cli.succeed("ip", "-o", "link", "show", "up").lines())
          .as("the interfaces of this namespace")
          .allMatch(line -> line.startsWith("1: lo:"));
      row.execute();
    } catch (Throwable failure) {
      failure.printStackTrace();
      status = 1;
    }
    System.exit(status);
  }

  /** A product that ends with the row's JVM, however that ends. */
  static List<String> tiedLauncher() {
    return List.of("setpriv", "--pdeathsig", "KILL", Cli.script().toString());
  }
}
