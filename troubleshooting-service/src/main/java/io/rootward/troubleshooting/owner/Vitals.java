package io.rootward.troubleshooting.owner;

import io.rootward.platform.troubles.Trouble;
import java.time.Duration;
import java.util.Optional;

/**
 * What one replica can see of diagnosis.
 *
 * @param unloadedFor how long it has been without its share of the domains
 * @param sinceLastPoll how long its consumer has been in one round
 * @param stalledFor how long records have waited unread, for any replica
 */
record Vitals(
    boolean kafkaAnswers,
    boolean databaseAnswers,
    Duration unloadedFor,
    Duration sinceLastPoll,
    Duration stalledFor) {

  /** Longer than another replica needs to take over from a dead one. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  Optional<Trouble> trouble() {
    return cause()
        .map(
            cause ->
                Trouble.of(
                    Trouble.DIAGNOSIS_PAUSED,
                    "Diagnosis is paused: "
                        + cause
                        + ". New faults and repairs may not show until it resumes."));
  }

  private Optional<String> cause() {
    if (!kafkaAnswers && !databaseAnswers) {
      return Optional.of("Kafka and PostgreSQL do not answer");
    }
    if (!kafkaAnswers || !databaseAnswers) {
      return Optional.of((kafkaAnswers ? "PostgreSQL" : "Kafka") + " does not answer");
    }
    if (sinceLastPoll.compareTo(PATIENCE) > 0) {
      return Optional.of("one round of its work has taken over 30 s");
    }
    if (unloadedFor.compareTo(PATIENCE) > 0) {
      return Optional.of("the domains have not been loaded for over 30 s");
    }
    if (stalledFor.compareTo(PATIENCE) > 0) {
      return Optional.of("reports have waited unread for over 30 s");
    }
    return Optional.empty();
  }
}
