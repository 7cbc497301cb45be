package io.rootward.troubleshooting.checks;

/** Where a check queues. Domains take turns, and within each the more urgent checks go first. */
public record Turn(String domain, Urgency urgency) {
  /** For work that belongs to no domain, such as a crawl. All of that shares one turn. */
  static Turn ofNoDomain(boolean urgent) {
    return new Turn("", urgent ? Urgency.URGENT : Urgency.QUESTION);
  }

  Turn routine() {
    return new Turn(domain, Urgency.ROUTINE);
  }
}
