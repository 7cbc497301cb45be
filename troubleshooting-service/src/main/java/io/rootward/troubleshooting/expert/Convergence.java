package io.rootward.troubleshooting.expert;

import io.rootward.inventory.Element;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.network.Routing;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * After a fault, healthy routers are silent until routing has found its way round. This says how
 * long silence must last before it is blamed on an element.
 */
record Convergence(Context context, Checks checks) {
  /**
   * A wait for routing.
   *
   * @param mayEndEarly whether it is long, and worth asking meanwhile if the reason for it is gone
   */
  record Wait(Instant until, boolean mayEndEarly) {}

  @Nullable Wait waitFor(Problem problem, @Nullable Routing routing) {
    CheckState own = checks.find(problem.subject);
    Instant silentSince = own == null ? null : own.silentSince;
    if (routing == Routing.NO_WAY_ROUND || (routing == null && silentSince == null)) {
      return null;
    }
    Duration deadTime = context.settings.igpDeadTime();
    Instant adjacenciesUp = context.reconnectedAt.plus(deadTime);
    boolean mayAwaitAdjacency =
        routing == null ? !context.network.routes().hasLinks() : routing != Routing.REROUTING;
    if (mayAwaitAdjacency && adjacenciesUp.isAfter(context.now)) {
      // It may have been the vantage that restarted.
      return new Wait(adjacenciesUp, true);
    }
    if (!context.network.routes().hasLoops()) {
      return null;
    }
    Instant since = Objects.requireNonNullElse(silentSince, problem.openedAt);
    return routing == Routing.AWAITING_DEAD_TIME
            || liesBehindAHiddenFault(context.elementOf(problem))
        ? new Wait(since.plus(deadTime), true)
        : new Wait(since.plus(context.settings.rerouteTime()), false);
  }

  /**
   * With paths of equal cost, some addresses beyond a frozen router answer and others do not. Its
   * own region has been weighed by the mesh, so only routers past one that answers count.
   */
  private boolean liesBehindAHiddenFault(Element start) {
    Network network = context.network;
    record Step(String element, boolean pastAnAnswer) {}
    Set<Step> seen = new HashSet<>();
    Deque<Step> open = new ArrayDeque<>(List.of(new Step(start.name(), false)));
    while (!open.isEmpty()) {
      Step step = open.poll();
      if (!seen.add(step)) {
        continue;
      }
      String name = step.element();
      boolean isRouter = !network.hopsFrom(name).isEmpty();
      if (isRouter && step.pastAnAnswer() && isNewlySilentWithItsPortsUp(name)) {
        return true;
      }
      CheckState state = checks.healthOf(name);
      boolean past = step.pastAnAnswer() || (isRouter && state != null && !state.isSuspect());
      Element element = network.get(name);
      network.reliedOnBy(element).forEach(next -> open.add(new Step(next, past)));
      element.connects().forEach(next -> open.add(new Step(next, past)));
      network.routes().towardsVantage(name).forEach(hop -> open.add(new Step(hop.to(), past)));
    }
    return false;
  }

  private boolean isNewlySilentWithItsPortsUp(String router) {
    CheckState state = checks.healthOf(router);
    return state != null
        && state.silentSince != null
        && state.silentSince.plus(context.settings.igpDeadTime()).isAfter(context.now)
        && context.network.hopsFrom(router).stream()
            .noneMatch(hop -> checks.isSeenDown(hop.link()));
  }
}
