package io.rootward.troubleshooting.owner;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VitalsTest {
  @Test
  void aTakeoverIsNoPause() {
    assertThat(new Vitals(true, true, ofSeconds(15), ofSeconds(15), ofSeconds(15)).trouble())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "false, true, 99, 99, 99, Kafka does not answer",
    "true, false, 99, 0, 99, PostgreSQL does not answer",
    "false, false, 0, 0, 0, Kafka and PostgreSQL do not answer",
    "true, true, 31, 0, 0, the domains have not been loaded",
    "true, true, 0, 31, 0, one round of its work",
    "true, true, 0, 0, 31, reports have waited unread"
  })
  void namesTheCauseAndNotWhatFollowsFromIt(
      boolean kafka, boolean database, int unloaded, int inRound, int stalled, String cause) {
    Vitals vitals =
        new Vitals(kafka, database, ofSeconds(unloaded), ofSeconds(inRound), ofSeconds(stalled));

    assertThat(vitals.trouble().orElseThrow().message())
        .startsWith("Diagnosis is paused: " + cause);
  }
}
