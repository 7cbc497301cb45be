package io.rootward.troubleshooting.elements;

import com.fasterxml.jackson.annotation.JsonValue;
import io.rootward.events.ProblemState;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.expert.Evidence;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What came of testing an element for one problem.
 *
 * @param time of the last evidence, or else when the problem opened
 * @param evidence what the check last saw, or the question that waits
 * @param incidents those that explain the problem, or did
 */
public record TestResult(
    UUID problemId,
    ProblemType type,
    TestOutcome outcome,
    Instant time,
    @Nullable String evidence,
    List<UUID> incidents) {
  /** The expert's evidence for such an element, which it rules out if all beneath it works. */
  static final String NO_CHECK = "The inventory has no check for this";

  /** A problem's status, as whoever asked for the test sees it. */
  public enum TestOutcome {
    TESTING,
    /** An operator must answer a question. */
    WAITING,
    PASSED,
    UNTESTED,
    FAILING,
    RECOVERED;

    @JsonValue
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static TestResult of(ProblemState problem, List<Evidence> evidence, List<UUID> incidents) {
    Evidence last =
        evidence.stream()
            .filter(one -> one.kind().equals("check"))
            .reduce((earlier, later) -> later)
            .orElse(null);
    String seen = last == null ? null : last.text();
    return new TestResult(
        problem.id(),
        problem.type(),
        outcomeOf(problem, seen),
        last == null ? problem.openedAt() : last.time(),
        problem.question() != null ? problem.question() : seen,
        incidents);
  }

  private static TestOutcome outcomeOf(ProblemState problem, @Nullable String seen) {
    if (problem.question() != null) {
      return TestOutcome.WAITING;
    }
    return switch (problem.status()) {
      case UNCONFIRMED, DIAGNOSIS_DEFERRED -> TestOutcome.TESTING;
      case REJECTED -> NO_CHECK.equals(seen) ? TestOutcome.UNTESTED : TestOutcome.PASSED;
      case INDETERMINATE, DELETED -> TestOutcome.UNTESTED;
      case REPAIRED, WENT_AWAY -> TestOutcome.RECOVERED;
      default -> TestOutcome.FAILING;
    };
  }
}
