package io.rootward.troubleshooting.webhooks.delivery;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A line of the delivery log. Viewers read it, so it holds no path, header or template.
 *
 * @param id the {@code webhook-id} header of every attempt
 * @param incident the subject, which for a listener of the hub may be a declared problem
 * @param incidentSummary absent if the subject is no stored incident
 * @param webhookEnabled if not, nothing is tried until the webhook is resumed
 */
public record Delivery(
    UUID id,
    UUID webhook,
    String webhookName,
    String origin,
    UUID incident,
    String type,
    State state,
    int attempts,
    Instant createdAt,
    @Nullable Instant lastAttemptAt,
    @Nullable Instant nextAttemptAt,
    @Nullable Integer lastStatus,
    @Nullable String lastError,
    @Nullable String incidentSummary,
    boolean webhookEnabled) {
  /** Only a pending delivery is tried. */
  public enum State {
    @JsonProperty("pending")
    PENDING,
    @JsonProperty("delivered")
    DELIVERED,
    @JsonProperty("failed")
    FAILED,
    @JsonProperty("superseded")
    SUPERSEDED,
    @JsonProperty("cancelled")
    CANCELLED;

    static State of(String stored) {
      return valueOf(stored.toUpperCase(Locale.ROOT));
    }

    String stored() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
