package io.rootward.troubleshooting.alerts;

import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.observations.Rematch;
import io.rootward.troubleshooting.unmatched.Miss;
import io.rootward.troubleshooting.unmatched.Rematcher;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** Tries unmatched alerts again. */
@Singleton
final class AlertRematcher implements Rematcher {
  private final AlertSettings settings;

  AlertRematcher(AlertSettings settings) {
    this.settings = settings;
  }

  @Override
  public Optional<Verdict> rematch(Miss miss, Domains domains) {
    return Optional.ofNullable(miss.alert())
        .map(alert -> Rematch.of(new AlertSource(settings, "", Instant.now()), alert, domains));
  }
}
