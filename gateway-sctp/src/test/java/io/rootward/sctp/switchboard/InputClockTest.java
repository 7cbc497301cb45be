package io.rootward.sctp.switchboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;

class InputClockTest {
  @Test
  void standsStillWithinAnInputAndMovesOnWithTheNext() {
    InputClock clock = new InputClock();
    clock.synchronize();
    Instant first = clock.next();
    Instant wall = clock.wall();
    assertThat(wall).isCloseTo(Instant.now(), within(1, ChronoUnit.MINUTES));
    assertThat(clock.wall()).isEqualTo(wall);

    Instant second = clock.next();
    assertThat(clock.wall()).isEqualTo(wall.plus(Duration.between(first, second)));
  }
}
