package io.rootward.standalone.embedded;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.platform.troubles.Trouble;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskTest {
  private final AtomicLong mebibytes = new AtomicLong(5000);
  private final Disk disk = new Disk(() -> mebibytes.get() << 20, 2048L << 20, 256L << 20);

  @Test
  void warnsThenRefusesThenStopsKafka() {
    assertThat(disk.trouble()).isEmpty();
    assertThat(at(2047)).isEqualTo(Disk.Level.FILLING);
    assertThat(disk.refusesWrites()).isFalse();
    assertThat(disk.trouble().map(Trouble::message).orElseThrow()).contains("2047 MiB", "256 MiB");
    assertThat(at(255)).isEqualTo(Disk.Level.RESERVE);
    assertThat(disk.refusesWrites()).isTrue();
    assertThat(at(63)).isEqualTo(Disk.Level.FULL);
    assertThat(disk.trouble().map(Trouble::kind)).contains("disk-full");
  }

  @Test
  void aLittleRoomDoesNotStartKafkaAgain() {
    assertThat(at(0)).isEqualTo(Disk.Level.FULL);
    assertThat(at(70)).isEqualTo(Disk.Level.FULL);
    assertThat(at(128)).isEqualTo(Disk.Level.RESERVE);
    assertThat(at(70)).isEqualTo(Disk.Level.RESERVE);
  }

  @Test
  void aFolderThatIsYetToBeMadeHasItsParentsRoom(@TempDir Path parent) {
    assertThat(Disk.of(parent.resolve("not/yet"), 0, 0).freeBytes())
        .isBetween(1L, parent.toFile().getTotalSpace());
  }

  private Disk.Level at(long free) {
    mebibytes.set(free);
    return disk.measure();
  }
}
