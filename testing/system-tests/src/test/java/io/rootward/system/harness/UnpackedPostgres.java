package io.rootward.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * PostgreSQL's programs as one product unpacked them, which spares the next a seventh of its start.
 */
final class UnpackedPostgres {
  private static Path programs;

  private UnpackedPostgres() {}

  static synchronized void keep(Path data) {
    if (programs == null && Files.isDirectory(data.resolve("postgres"))) {
      try (Stream<Path> folders = Files.list(data.resolve("postgres"))) {
        Path own =
            folders.filter(one -> Files.exists(one.resolve("bin/initdb"))).findAny().orElseThrow();
        programs = copy(own, Scratch.folder());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  static synchronized void putInto(Path data) {
    if (programs != null) {
      Cli.succeed("mkdir", "-m", "700", data.toString(), data.resolve("postgres").toString());
      copy(programs, data.resolve("postgres"));
    }
  }

  private static Path copy(Path folder, Path parent) {
    Cli.succeed("cp", "-a", folder.toString(), parent.toString());
    return parent.resolve(folder.getFileName());
  }
}
