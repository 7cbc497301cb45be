package io.rootward.protocols.packet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RecentFingerprintsTest {
  @Test
  void remembersTheLatestAndForgetsTheOldest() {
    RecentFingerprints recent = new RecentFingerprints(16);
    for (int i = 0; i < 1000; i++) {
      assertThat(recent.add(RecentFingerprints.mix(0, i))).isTrue();
      assertThat(recent.add(RecentFingerprints.mix(0, Math.max(0, i - 15)))).isFalse();
    }
    assertThat(recent.add(RecentFingerprints.mix(0, 1000 - 33))).isTrue();
  }
}
