package io.rootward.troubleshooting.reports;

import io.rootward.events.ErrorEvent;
import io.rootward.events.Inbound;
import io.rootward.events.Topics;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.LspIdentity;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.unmatched.Miss;
import java.time.Instant;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** Raises a hypothesis on each element that a protocol error points to. */
final class ErrorMatcher {
  private ErrorMatcher() {}

  /** Returns whether any element matched. */
  static boolean match(ErrorEvent error, ProblemType type, Domains domains, Matches matches) {
    LspIdentity lsp = error.lsp();
    IpAddress node = Objects.requireNonNullElse(error.node(), error.source());
    boolean matched = false;
    for (Network network : domains.all()) {
      Set<String> names = new LinkedHashSet<>();
      network.withAddress(node).forEach(element -> names.add(element.name()));
      if (lsp != null) {
        network.withLsp(lsp).forEach(element -> names.add(element.name()));
      }
      for (String name : names) {
        matches.addError(
            network,
            new Inbound.Report(
                Topics.SCHEMA, Instant.now(), name, type, "a protocol error", error));
        matched = true;
      }
    }
    if (matched) {
      return true;
    }
    matches.misses.add(
        lsp == null
            ? Miss.of(error, node.toString(), "No element has this address")
            : Miss.of(
                error,
                "%s, tunnel %d from %s to %s"
                    .formatted(node, lsp.tunnelId(), lsp.source(), lsp.destination()),
                "No element has this address, or is this LSP"));
    return false;
  }
}
