package io.rootward.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Cli;
import io.rootward.system.harness.OrdinaryUser;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.Scratch;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The release archive, unpacked far from the checkout, in a path with spaces, on a newer JDK. */
@SystemTest
class ArchiveTest {
  private static final int NEWER_JDK = 25;

  @Test
  void runsTheDemoForAnOrdinaryUser() throws IOException {
    Path home = Scratch.folder();
    Path folder = Files.createDirectory(home.resolve("my programs"));
    Cli.succeed(
        "tar", "-xzf", archive().toString(), "-C", folder.toString(), "--strip-components=1");
    List<String> command = OrdinaryUser.command(home, folder.resolve("bin/rootward"));
    Map<String, String> environment =
        Map.of(
            "JAVA_HOME", newerJdk().toString(), "ROOTWARD_JAVA_OPTS", "", "ROOTWARD_NO_BUILD", "");

    try (Product product =
        Product.at("127.0.41.1")
            .launcher(command)
            .data(home.resolve("my data"))
            .options("--demo")) {
      environment.forEach(product::environment);
      product.start();
      Wait.until(
          () ->
              assertThat(
                      product
                          .api()
                          .get("/api/v1/incidents")
                          .jsonPath()
                          .getList("items.rootCause.element.name"))
                  .containsExactly("core-1"));
      assertThat(product.process().info().command().orElseThrow())
          .startsWith(newerJdk().toRealPath().toString());

      Cli.Result stopped = product.stop();
      assertThat(stopped.err()).doesNotContain("WARNING:", "ERROR", "Exception", "building");
      assertThat(stopped.exitCode()).isZero();
    }
    assertThat(
            Cli.succeed(
                environment, Stream.concat(command.stream(), Stream.of("--version")).toList()))
        .isEqualTo("Rootward " + System.getProperty("rootward.version") + "\n");
    assertThat(folder.resolve("lib/systemd/rootward.service"))
        .content()
        .contains("/bin/rootward up");
    assertThat(postgresBuilds(folder))
        .containsExactlyInAnyOrder(
            "postgres-linux-x86_64.txz",
            "postgres-linux-arm_64.txz",
            "postgres-darwin-x86_64.txz",
            "postgres-darwin-arm_64.txz");
  }

  private static Path archive() {
    Path archive =
        Needs.checkout()
            .resolve(
                "distribution/target/rootward-"
                    + System.getProperty("rootward.version")
                    + ".tar.gz");
    Needs.that(Files.exists(archive), "-Dquick makes no archive");
    return archive;
  }

  private static List<String> postgresBuilds(Path folder) throws IOException {
    List<String> builds = new ArrayList<>();
    try (var jars =
        Files.newDirectoryStream(
            folder.resolve("lib/standalone/lib/main"), "*postgres-binaries*")) {
      for (Path jar : jars) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
          zip.stream()
              .map(ZipEntry::getName)
              .filter(name -> name.endsWith(".txz"))
              .forEach(builds::add);
        }
      }
    }
    return builds;
  }

  private static Path newerJdk() {
    File[] installed =
        Objects.requireNonNullElse(new File("/usr/lib/jvm").listFiles(), new File[0]);
    Optional<Path> found =
        Stream.concat(
                Stream.ofNullable(System.getenv("JAVA25_HOME")).map(Path::of),
                Stream.of(installed).filter(File::isDirectory).map(File::toPath))
            .filter(
                jdk -> Scratch.read(jdk.resolve("release")).contains("JAVA_VERSION=\"" + NEWER_JDK))
            .findFirst();
    Needs.that(found.isPresent(), "no JDK 25 is under /usr/lib/jvm or in JAVA25_HOME");
    return found.orElseThrow();
  }
}
