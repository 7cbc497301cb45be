package io.rootward.platform.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StallsTest {
  private final Stalls stalls = new Stalls();

  @Test
  void aConsumerThatIsBehindButMovesIsNotStalled() {
    assertThat(at(0, Map.of(0, 10L))).isZero();
    assertThat(at(60, Map.of(0, 11L))).isZero();
  }

  @Test
  void onePartitionThatStandsStillCountsWhileTheOthersMove() {
    assertThat(at(0, Map.of(0, 10L, 1, 5L))).isZero();
    assertThat(at(40, Map.of(0, 99L, 1, 5L))).hasSeconds(40);
    assertThat(at(45, Map.of())).isZero();
  }

  @Test
  void timeWithoutRecordsDoesNotCount() {
    assertThat(at(0, Map.of())).isZero();
    assertThat(at(600, Map.of(0, 10L))).isZero();
  }

  private Duration at(int second, Map<Integer, Long> waiting) {
    stalls.note(waiting, Duration.ofSeconds(second).toNanos());
    return stalls.longest();
  }
}
