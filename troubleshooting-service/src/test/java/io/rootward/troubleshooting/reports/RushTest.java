package io.rootward.troubleshooting.reports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RushTest {
  private static final long MILLI = 1_000_000;

  private final Rush rush = new Rush();

  @Test
  void beginsWithTheSecondLargeBatchAndEndsAtAGap() {
    rush.stored(64, 0, 0);
    assertThat(rush.isOn(MILLI, MILLI)).isFalse();
    rush.stored(64, 10 * MILLI, 10 * MILLI);
    assertThat(rush.isOn(MILLI, 69 * MILLI)).isTrue();
    assertThat(rush.isOn(MILLI, 70 * MILLI)).isFalse();
    rush.stored(64, 80 * MILLI, 80 * MILLI);
    assertThat(rush.isOn(81 * MILLI, 81 * MILLI)).isFalse();
  }

  @Test
  void smallBatchesMakeNone() {
    for (int millis = 0; millis < 100; millis++) {
      rush.stored(31, millis * MILLI, millis * MILLI);
      assertThat(rush.isOn(MILLI, millis * MILLI)).isFalse();
    }
  }

  @Test
  void aSteadyFlowIsHeldOnlyForItsFirstSecond() {
    for (int millis = 0; millis < 5000; millis += 10) {
      rush.stored(100, millis * MILLI, millis * MILLI);
      assertThat(rush.isOn(MILLI, millis * MILLI))
          .as("at %d", millis)
          .isEqualTo(millis > 0 && millis < 1000);
    }
  }

  @Test
  void neverHoldsItsFirstBatchBack() {
    rush.stored(64, 10 * MILLI, 10 * MILLI);
    rush.stored(64, 20 * MILLI, 20 * MILLI);
    assertThat(rush.isOn(9 * MILLI, 21 * MILLI)).isFalse();
    assertThat(rush.isOn(21 * MILLI, 22 * MILLI)).isTrue();
  }

  @Test
  void aReaderMayHaveTheFirstBatchBeforeItsSenderHearsOfThat() {
    rush.stored(64, 10 * MILLI, 15 * MILLI);
    rush.stored(64, 16 * MILLI, 20 * MILLI);
    assertThat(rush.isOn(14 * MILLI, 21 * MILLI)).isTrue();
  }
}
