package io.rootward.troubleshooting.checks;

import io.rootward.events.Finding;
import io.rootward.protocols.wire.SafeText;
import org.jspecify.annotations.Nullable;

/**
 * A check's outcome, and what it saw, in words that are safe to store and show.
 *
 * @param finding what the check can say about the cause. A shut port has one although it passes
 * @param silent whether the target never answered, as opposed to answering badly
 */
public record CheckResult(
    Outcome outcome, String evidence, @Nullable Finding finding, boolean silent, Details details) {
  private static final int MAX_EVIDENCE = 500;

  public CheckResult {
    evidence = safe(evidence);
    if (details.gap() != null) {
      details = new Details(safe(details.gap()), details.hints(), details.upSince());
    }
    if (finding != null) {
      finding = new Finding(finding.kind(), safe(finding.text()), finding.device(), finding.port());
    }
  }

  public CheckResult(Outcome outcome, String evidence, @Nullable Finding finding, boolean silent) {
    this(outcome, evidence, finding, silent, Details.NONE);
  }

  public CheckResult(Outcome outcome, String evidence) {
    this(outcome, evidence, null, false);
  }

  private static String safe(String text) {
    return SafeText.of(SafeText.cut(text, MAX_EVIDENCE, "..."));
  }
}
