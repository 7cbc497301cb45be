package io.rootward.system.benchmarks;

import io.rootward.system.harness.Scratch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;

/** The time since it was made, by the clock and on the processor for one process. */
final class Stopwatch {
  private final ProcessHandle process;
  private final long start = System.nanoTime();
  private final double processorBefore;

  Stopwatch(ProcessHandle process) {
    this.process = process;
    this.processorBefore = used();
  }

  double seconds() {
    return Samples.secondsSince(start);
  }

  double processorSeconds() {
    return used() - processorBefore;
  }

  /** Asks until the condition holds or the limit has passed, and says how long that took. */
  String until(Callable<Boolean> condition, Duration pause, int limitSeconds) throws Exception {
    while (!condition.call()) {
      if (seconds() > limitSeconds) {
        return "not after " + this;
      }
      Thread.sleep(pause.toMillis());
    }
    return toString();
  }

  /** The machine's load average over the last minute. */
  static String load() {
    return Scratch.read(Path.of("/proc/loadavg")).split(" ", 2)[0];
  }

  private double used() {
    return process.info().totalCpuDuration().orElse(Duration.ZERO).toMillis() / 1e3;
  }

  @Override
  public String toString() {
    return "%s s (processor %s s, load %s)"
        .formatted(Samples.number(seconds()), Samples.number(processorSeconds()), load());
  }
}
