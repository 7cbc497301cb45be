package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Probe;
import io.rootward.inventory.RouterProbe;
import io.rootward.inventory.SnmpAgent;
import io.vertx.core.Future;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snmp4j.smi.OID;

/** A router is up if it answers a ping, or if its agent answers. */
final class RouterProber implements Prober<RouterProbe> {
  /** How long an answered ping waits for the agent. A later answer serves the next run. */
  private static final Duration GRACE = Duration.ofMillis(150);

  private static final int SILENCES_FOR_A_GAP = 2;
  private static final OID UPTIME = IfMib.SYS_UP_TIME.instance(0);

  /** sysUpTime starts again from zero after this long, which is no restart. */
  private static final Duration WRAP = Duration.ofMillis(10L << 32);

  private static final Duration CLOCK_DRIFT = Duration.ofMinutes(10);

  private static final class Agent {
    @Nullable Instant upSince;
    @Nullable String gap;
    int silences;
  }

  private final ProbeContext context;
  private final IcmpProber icmp;
  private final Memory<SnmpAgent, Agent> agents = new Memory<>();

  RouterProber(ProbeContext context) {
    this.context = context;
    this.icmp = new IcmpProber(context);
  }

  @Override
  public Future<Attempt> attempt(RouterProbe probe, ProbeOptions options) {
    Agent agent = agents.get(probe.agent(), Agent::new);
    Future<Attempt> ping =
        icmp.attempt(new Probe.Icmp(probe.address().toString(), 3, null, null), options);
    Future<Attempt> uptime =
        context
            .devices()
            .get(probe.agent(), List.of(UPTIME), options)
            .map(values -> answered(probe, agent, values))
            .otherwise(failure -> Failures.unknown(probe.agent(), probe.device(), failure));
    Future.join(ping, uptime).onSuccess(both -> noteGap(agent, ping.result(), uptime.result()));
    return context
        .loop()
        .allOrSoonAfter(List.of(ping, uptime), RouterProber::passed, () -> GRACE)
        .map(done -> judge(probe, agent, ping, uptime, options.turn()));
  }

  @Override
  public void close() {
    icmp.close();
  }

  private Attempt judge(
      RouterProbe probe, Agent agent, Future<Attempt> ping, Future<Attempt> snmp, Turn turn) {
    Optional<Attempt> answer =
        Stream.of(ping, snmp)
            .filter(Future::succeeded)
            .map(Future::result)
            .filter(RouterProber::passed)
            .findFirst();
    if (answer.isEmpty()) {
      // Without the right to ping, a silent agent is all that we know, and that proves nothing.
      Attempt silence = ping.result();
      return new Attempt(
          silence.outcome(), silence.evidence(), silence.timedOut() || snmp.result().timedOut());
    }
    context.pingLoss().measure(probe.address(), context.loop(), icmp, turn);
    return answer
        .get()
        .with(new Details(agent.gap, Set.of(), agent.upSince))
        .withIf(context.pingLoss().isSeenTowards(probe.address()), Details.Hint.LOSSY);
  }

  private static Attempt answered(RouterProbe probe, Agent agent, SnmpValues values) {
    values
        .number(UPTIME)
        .map(ticks -> Instant.now().minusMillis(10 * ticks))
        .ifPresent(start -> agent.upSince = acrossAWrap(agent.upSince, start));
    return Attempt.healthy("SNMP agent " + probe.agent().address() + ": answered");
  }

  static Instant acrossAWrap(@Nullable Instant known, Instant start) {
    if (known == null) {
      return start;
    }
    long wraps = Math.round((double) Duration.between(known, start).toMillis() / WRAP.toMillis());
    Instant unwrapped = start.minus(WRAP.multipliedBy(wraps));
    return Duration.between(known, unwrapped).abs().compareTo(CLOCK_DRIFT) < 0 ? unwrapped : start;
  }

  /** An agent's silence is a gap only while its router answers, and once it is no mere loss. */
  private static void noteGap(Agent agent, Attempt ping, Attempt snmp) {
    agent.silences = snmp.timedOut() && passed(ping) ? agent.silences + 1 : 0;
    if (passed(snmp)) {
      agent.gap =
          ping.outcome() == Outcome.INDETERMINATE && !ping.timedOut() ? ping.evidence() : null;
    } else if (!snmp.timedOut()) {
      agent.gap = snmp.evidence();
    } else if (agent.silences >= SILENCES_FOR_A_GAP) {
      agent.gap =
          snmp.evidence()
              + ", though the router answers pings; the agent is stopped or filtered, or the"
              + " community is wrong";
    }
  }

  private static boolean passed(Attempt attempt) {
    return attempt.outcome() == Outcome.REJECTED;
  }
}
