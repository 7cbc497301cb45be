package io.rootward.system.lab;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What Rootward made of a scenario.
 *
 * @param firstSymptom when the first trap arrived or the first problem opened
 * @param firstTrap when the first linkDown arrived
 * @param named when the last of the right incidents reached a client of the event stream
 * @param wrongIncidents those that should never have opened, however briefly
 * @param shortfalls what the right incidents failed to say or do
 * @param opened how many incidents opened, each of which is one page
 * @param icinga what Icinga sent meanwhile, if it ran
 * @param report the incidents, problems and evidence, for a person
 */
public record Outcome(
    Instant injected,
    Optional<Instant> firstSymptom,
    Optional<Instant> firstTrap,
    Optional<Instant> named,
    List<String> wrongIncidents,
    List<String> shortfalls,
    int opened,
    Optional<Messages> icinga,
    String report) {
  /**
   * The notifications of one product.
   *
   * @param complete whether every true cause was named
   * @param named when the last of them was first named
   * @param wrong those that named something else
   */
  public record Messages(boolean complete, Optional<Instant> named, int count, List<String> wrong) {
    public boolean isRight() {
      return complete && wrong.isEmpty();
    }
  }

  public Messages rootward() {
    return new Messages(shortfalls.isEmpty(), named, opened, wrongIncidents);
  }

  public boolean isRight() {
    return wrongIncidents.isEmpty() && shortfalls.isEmpty();
  }
}
