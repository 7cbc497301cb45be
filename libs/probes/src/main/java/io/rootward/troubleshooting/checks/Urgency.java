package io.rootward.troubleshooting.checks;

/** Which of a domain's checks go first, when not all can. */
public enum Urgency {
  /** A question about something that may explain many others. */
  URGENT,
  /** Any other check that a diagnosis waits for. */
  QUESTION,
  /** A periodic poll or retest. */
  ROUTINE
}
