package io.rootward.troubleshooting.elements;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What the open problems say about an element, the best first. */
public enum ElementHealth {
  /** No problem is open. */
  OK,
  /** A problem is being tested, or an operator's report could not be. */
  SUSPECT,
  /** It has a confirmed problem, but is not known to be a root cause. */
  AFFECTED,
  /** It is the root cause of an open incident. */
  FAILED;

  @JsonValue
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
