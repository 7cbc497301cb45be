package io.rootward.textfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class HeadroomTest {
  @Test
  void stopsOnlyAGuardedReadingAndOnlyWhenTheHeapIsFull() {
    Supplier<Sheet> reading =
        () -> Sheet.read("name\n" + "r\n".repeat(10_000), names -> names.contains("name"), "name");
    assertThatThrownBy(() -> Headroom.guard(() -> true, reading))
        .isInstanceOf(Headroom.Exhausted.class);
    assertThat(reading.get().rows()).hasSize(10_000);
    assertThat(Headroom.guard(reading).rows()).hasSize(10_000);
  }
}
