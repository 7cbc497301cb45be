package io.rootward.standalone.embedded;

import io.rootward.platform.troubles.Trouble;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;

/** The room that is left for the data folder, and what follows from it. */
public final class Disk {
  /** In the order in which a filling disk reaches them. */
  public enum Level {
    ROOMY,
    FILLING,
    /** Requests that would store something are refused. */
    RESERVE,
    /** Kafka is stopped, since what the listeners take in would use up the rest. */
    FULL
  }

  private final LongSupplier measure;
  private final long warnBelow;
  private final long refuseBelow;
  private volatile long free;
  private volatile Level level = Level.ROOMY;

  Disk(LongSupplier measure, long warnBelow, long refuseBelow) {
    this.measure = measure;
    this.warnBelow = warnBelow;
    this.refuseBelow = refuseBelow;
    measure();
  }

  /** The folder need not exist yet. */
  public static Disk of(Path data, long warnBelow, long refuseBelow) {
    return new Disk(() -> leastFree(data.toAbsolutePath()), warnBelow, refuseBelow);
  }

  /** Either server's folder may be a disk of its own. */
  private static long leastFree(Path data) {
    return Stream.of(data, data.resolve("kafka"), data.resolve("postgres"))
        .mapToLong(Disk::freeAt)
        .min()
        .orElseThrow();
  }

  private static long freeAt(Path path) {
    for (File file = path.toFile(); file != null; file = file.getParentFile()) {
      if (file.getTotalSpace() > 0) {
        return file.getUsableSpace();
      }
    }
    return Long.MAX_VALUE;
  }

  /** Looks again. */
  public synchronized Level measure() {
    free = measure.getAsLong();
    // A stop frees a little by itself, and Kafka must not stop and start on that.
    if (free < (level == Level.FULL ? refuseBelow / 2 : refuseBelow / 4)) {
      level = Level.FULL;
    } else if (free < refuseBelow) {
      level = Level.RESERVE;
    } else {
      level = free < warnBelow ? Level.FILLING : Level.ROOMY;
    }
    return level;
  }

  public Level level() {
    return level;
  }

  public boolean refusesWrites() {
    return level.compareTo(Level.RESERVE) >= 0;
  }

  public long freeBytes() {
    return free;
  }

  public Optional<Trouble> trouble() {
    String left = mebibytes(free) + " left. ";
    String reserve = mebibytes(refuseBelow);
    return Optional.ofNullable(
        switch (level) {
          case ROOMY -> null;
          case FILLING ->
              Trouble.of(
                  Trouble.DISK_FILLING,
                  "Rootward's disk is filling: %sBelow %s, reports and changes are refused."
                      .formatted(left, reserve));
          case RESERVE ->
              Trouble.of(
                  Trouble.DISK_FULL,
                  "Rootward's disk is nearly full: %sReports and changes are refused until %s are free."
                      .formatted(left, reserve));
          case FULL ->
              Trouble.of(
                  Trouble.DISK_FULL,
                  "Rootward's disk is full: %sIt carries on by itself once %s are free."
                      .formatted(left, reserve));
        });
  }

  /** Why a start in that folder cannot succeed. */
  public String lackOfRoom(Path data) {
    return "the disk of %s is full: %s left. Free at least %s (rootward.disk.refuse-below)."
        .formatted(data.toAbsolutePath(), mebibytes(free), mebibytes(refuseBelow));
  }

  private static String mebibytes(long bytes) {
    return (bytes >> 20) + " MiB";
  }
}
