package io.rootward.troubleshooting.sources;

import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import io.rootward.events.EventJson;
import io.rootward.events.LogLine;
import io.rootward.events.Trap;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.observations.Rematch;
import io.rootward.troubleshooting.unmatched.Miss;
import io.rootward.troubleshooting.unmatched.Rematcher;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Tries unmatched traps, protocol errors and log lines again. */
@Singleton
final class EvidenceRematcher implements Rematcher {
  /** An empty registry, since these look-ups are no new errors. */
  private final ErrorSource errors = new ErrorSource(new CompositeMeterRegistry());

  private final NotificationSource notifications;

  EvidenceRematcher(TrapRules rules) {
    this.notifications = new NotificationSource(rules);
  }

  @Override
  public Optional<Verdict> rematch(Miss miss, Domains domains) {
    Trap trap = miss.trap();
    if (trap != null) {
      boolean ofALink = List.of(Trap.LINK_DOWN, Trap.LINK_UP).contains(trap.name());
      return Optional.of(Rematch.of(ofALink ? new TrapSource() : notifications, trap, domains));
    }
    if ("syslog".equals(miss.source()) && miss.record() != null) {
      LogLine line = EventJson.MAPPER.convertValue(miss.record(), LogLine.class);
      return Optional.of(Rematch.of(new SyslogSource(), line, domains));
    }
    return Optional.ofNullable(miss.error()).map(error -> Rematch.of(errors, error, domains));
  }
}
