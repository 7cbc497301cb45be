package io.rootward.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.rootward.system.harness.Cli;
import io.rootward.system.harness.Scratch;
import io.rootward.testing.Needs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** {@code rootward decode} beside tshark, as whole processes, on a mix of each protocol. */
class DecodeBenchmark {
  private static final int MESSAGES = 500_000;
  private static final int RUNS = Samples.runs(3);

  private final Samples memory = new Samples();

  @TestFactory
  Stream<DynamicTest> json() {
    return Stream.of(Mix.values())
        .map(
            mix ->
                dynamicTest(
                    mix.name(),
                    () ->
                        compare(
                            mix,
                            List.of("--json"),
                            List.of("-T", "ek", "-J", String.valueOf(mix.dissector)))));
  }

  @Test
  void oneLineAMessage() throws Exception {
    compare(Mix.RSVP_TE, List.of(), List.of());
  }

  @Test
  void tenTimesTheMessages() throws Exception {
    Path file = Scratch.file(".pcap");
    Mix.RSVP_TE.write(file, 10 * MESSAGES);
    double seconds = decode(file, 10 * MESSAGES, List.of("--json"), memory);
    Files.delete(file);
    Results.line(
        "decode --json, ten times the messages: %s s, peak %s MB", seconds, memory.greatest());
  }

  private void compare(Mix mix, List<String> options, List<String> tsharks) throws Exception {
    Path file = Scratch.file(".pcap");
    mix.write(file, MESSAGES);
    List<String> tshark =
        new ArrayList<>(List.of(Needs.tool("tshark").toString(), "-n", "-r", file.toString()));
    tshark.addAll(tsharks);
    Samples ours = new Samples();
    Samples theirs = new Samples();
    for (int run = 0; run < RUNS; run++) {
      ours.add(MESSAGES / decode(file, MESSAGES, options, memory));
      if (mix.dissector != null) {
        theirs.add(MESSAGES / run(tshark, Scratch.file(".err"), new Samples()));
      }
    }
    Files.delete(file);
    String what = "decode " + options + ", " + mix + ": messages";
    if (theirs.isEmpty()) {
      Results.line("%s, a second: %s. tshark cannot decode them", what, ours);
    } else {
      Results.rates(what, ours, "tshark", theirs);
    }
    Results.line("  peak memory    %s MB", memory.greatest());
  }

  private static double decode(Path file, int messages, List<String> options, Samples memory)
      throws Exception {
    List<String> command =
        new ArrayList<>(List.of(Cli.script().toString(), "decode", file.toString()));
    command.addAll(options);
    Path totals = Scratch.file(".err");
    double seconds = run(command, totals, memory);
    assertThat(Scratch.read(totals)).contains(messages + " messages", " 0 malformed");
    return seconds;
  }

  private static double run(List<String> command, Path err, Samples memory) throws Exception {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(err.toFile());
    builder.environment().put("ROOTWARD_NO_BUILD", "1");
    long start = System.nanoTime();
    Process process = builder.start();
    double peak = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, Jvm.resident(process.toHandle(), "VmHWM"));
    }
    double seconds = Samples.secondsSince(start);
    assertThat(process.exitValue()).as(Scratch.read(err)).isZero();
    memory.add(peak);
    return seconds;
  }
}
