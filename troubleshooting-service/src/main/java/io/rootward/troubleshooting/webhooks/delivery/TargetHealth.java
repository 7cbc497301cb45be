package io.rootward.troubleshooting.webhooks.delivery;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Whether messages reach a target. A test message counts as an attempt.
 *
 * @param pending how many of its messages wait
 * @param failed how many of those in the log were given up
 * @param lastError why the latest attempt failed; absent if it succeeded
 */
public record TargetHealth(
    long pending, long failed, @Nullable Instant lastAttemptAt, @Nullable String lastError) {
  public static final TargetHealth UNTRIED = new TargetHealth(0, 0, null, null);
}
