package io.rootward.troubleshooting.checks;

import java.time.Duration;

/** How long each request of a check may take, and where it queues. */
public record ProbeOptions(Duration timeout, Turn turn) {
  /** For work that belongs to no domain. */
  public ProbeOptions(Duration timeout, boolean urgent) {
    this(timeout, Turn.ofNoDomain(urgent));
  }

  public boolean urgent() {
    return turn.urgency() == Urgency.URGENT;
  }
}
