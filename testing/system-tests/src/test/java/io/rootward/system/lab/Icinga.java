package io.rootward.system.lab;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Cli;
import io.rootward.system.harness.Scratch;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Debian's Icinga 2 on Rootward's host, as a peer that watches the same faults. */
final class Icinga implements AutoCloseable {
  /** By then it has checked everything once, and made every further attempt. */
  static final Duration SETTLES_IN = Duration.ofSeconds(25);

  private record Notification(Instant time, String element, String what) {}

  private final Path folder;
  private final Cli daemon;

  Icinga(Lab lab) throws IOException {
    Needs.tool("icinga2");
    folder = Files.createDirectories(lab.folder().resolve("icinga"));
    Path configuration = folder.resolve("icinga.conf");
    try (InputStream common = Icinga.class.getResourceAsStream("/lab/icinga.conf")) {
      Scratch.write(
          configuration,
          new String(common.readAllBytes(), StandardCharsets.UTF_8) + IcingaObjects.of(lab));
    }
    Scratch.write(folder.resolve("notifications"), "");
    List<String> command = new ArrayList<>(lab.node(Topology.OPERATIONS_CENTRE).inside("icinga2"));
    command.addAll(List.of("daemon", "-c", configuration.toString()));
    command.addAll(List.of("-DRunAsUser=root", "-DRunAsGroup=root"));
    command.add("-DPluginDir=/usr/lib/nagios/plugins");
    for (String kind : List.of("Data", "Log", "Cache", "Spool", "InitRun")) {
      command.add("-D" + kind + "Dir=" + folder);
    }
    daemon = Cli.program(command, Map.of("MIBS", ""));
    daemon.awaitOutput("Activated all objects");
  }

  /** A check that is wrongly set up would fail from the start, and then never page again. */
  void requireSilence() {
    assertThat(Scratch.read(folder.resolve("notifications"))).as("Icinga, with no fault").isEmpty();
  }

  /** What it has sent since the faults began. */
  Outcome.Messages sent(Scenario scenario, Instant since) {
    List<Notification> sent =
        Scratch.read(folder.resolve("notifications"))
            .lines()
            .map(line -> line.split(" ", 4))
            .map(words -> new Notification(Instant.parse(words[0]), words[2], words[3]))
            .filter(each -> each.time().isAfter(since))
            .toList();
    List<String> causes = scenario.incidents().stream().map(Scenario.Expected::element).toList();
    List<Instant> firsts =
        causes.stream()
            .flatMap(cause -> sent.stream().filter(one -> one.element().equals(cause)).limit(1))
            .map(Notification::time)
            .toList();
    return new Outcome.Messages(
        firsts.size() == causes.size(),
        firsts.size() == causes.size()
            ? firsts.stream().max(Comparator.naturalOrder())
            : Optional.empty(),
        sent.size(),
        sent.stream()
            .filter(each -> !causes.contains(each.element()))
            .map(each -> each.what() + " at " + each.time())
            .toList());
  }

  @Override
  public void close() {
    daemon.close();
  }
}
