package io.rootward.troubleshooting.reports;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.agent.Timers;
import io.rootward.events.ErrorEvent;
import io.rootward.events.EventJson;
import io.rootward.events.Inbound;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.expert.Evidence;
import io.rootward.troubleshooting.expert.Expert;
import io.rootward.troubleshooting.expert.ExpertSettings;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.simulation.Site;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ErrorMatcherTest {
  private final Network network =
      Site.network(
          """
          domain: a.example
          elements: [{name: p1, addresses: 192.0.2.1}, {name: p2, addresses: 192.0.2.2}]
          """);

  @Test
  void aFloodFromOneRouterIsCountedInFullButNotPassedOn() {
    Matches matches = new Matches();
    Domains domains = new Domains(List.of(network));
    for (int i = 0; i <= 250; i++) {
      ErrorEvent error = error(i, IpAddress.of(i == 200 ? "192.0.2.2" : "192.0.2.1"));
      assertThat(ErrorMatcher.match(error, ProblemType.LOW_H, domains, matches)).isTrue();
    }
    assertThat(matches.letters).hasSize(Evidence.MAX_ERRORS + 1);

    Duration any = Duration.ofSeconds(10);
    ExpertSettings settings =
        new ExpertSettings(Timers.DRAFT, any, any, any, any, any, any, 1000, true);
    Expert expert = new Expert(settings, network, domain -> true, new Random(1), Instant.EPOCH);
    for (Inbox.Letter letter : matches.letters) {
      expert.report(
          (Inbound.Report) EventJson.read(EventJson.write(letter.record()), Inbound.class));
    }
    Effects effects = expert.settle();
    assertThat(effects.reports.values()).containsExactly(250, 1);
    assertThat(effects.findings).hasSize(Evidence.MAX_ERRORS + 1);
  }

  private static ErrorEvent error(int id, IpAddress node) {
    return new ErrorEvent(
        1,
        "" + id,
        Instant.EPOCH,
        "rsvp",
        "PathErr",
        "rsvp/24/5",
        "No route",
        "no-route",
        "major",
        ProblemType.LOW_H,
        node,
        node,
        node,
        null,
        null,
        Bytes.EMPTY);
  }
}
