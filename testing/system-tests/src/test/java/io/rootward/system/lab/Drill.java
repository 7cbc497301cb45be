package io.rootward.system.lab;

import io.rootward.system.harness.EventStream.Event;
import io.rootward.system.harness.Wait;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.core.ConditionTimeoutException;
import org.jspecify.annotations.Nullable;

/** Runs scenarios one after another, on one lab with one Rootward in it. */
public final class Drill implements AutoCloseable {
  /** A fault lasts until every periodic check has run and timed out twice, and so had its say. */
  private static final Duration SHORTEST_FAULT = Inventory.EVERY.plusSeconds(6);

  private final Topology topology;
  private final Inventory inventory;
  private @Nullable Lab lab;
  private @Nullable OperationsCentre centre;
  private @Nullable Discovered discovered;
  private boolean besideIcinga;
  private @Nullable Icinga icinga;

  public Drill(Topology topology, Inventory inventory) {
    this.inventory = inventory;
    this.topology = topology;
  }

  /** Has Icinga watch the same faults, which then last longer. */
  public Drill besideIcinga() {
    besideIcinga = true;
    return this;
  }

  /**
   * Those of the names that an environment variable lists, with commas, or all if it is not set.
   */
  public static List<String> chosen(String variable, List<String> names) {
    String given = System.getenv(variable);
    if (given == null || given.isBlank()) {
      return names;
    }
    List<String> chosen = Stream.of(given.split(",")).map(String::strip).toList();
    if (!names.containsAll(chosen)) {
      throw new IllegalArgumentException(variable + " may only list these: " + names);
    }
    return chosen;
  }

  /** The scenarios to run: all, or those in {@code ROOTWARD_SCENARIOS}. */
  public List<String> scenarios() {
    return chosen("ROOTWARD_SCENARIOS", List.copyOf(topology.scenarios().keySet())).stream()
        .filter(
            name ->
                inventory != Inventory.DISCOVERED
                    || Discovered.covers(topology, topology.scenarios().get(name)))
        .toList();
  }

  /** Injects the faults, waits for their incidents, mends them and waits for quiet. */
  public Outcome run(String name) throws IOException {
    boolean fitForMore = false;
    try {
      if (centre == null) {
        lab = Lab.start(topology, new Lab.Options(Igp.OSPF, inventory == Inventory.SYSLOG));
        // Otherwise a scenario would reopen the incident of an earlier one.
        centre =
            new OperationsCentre(
                lab,
                inventory == Inventory.DISCOVERED ? null : inventory.of(topology, Igp.OSPF),
                0,
                product ->
                    product
                        .setting("rootward.diagnosis.flap-window", "1s")
                        .setting("rootward.listeners.snmp.enabled", inventory != Inventory.SYSLOG));
        discovered =
            inventory == Inventory.DISCOVERED ? new Discovered(topology, centre.product()) : null;
        if (besideIcinga) {
          icinga = new Icinga(lab);
          letIcingaSettle(Instant.now());
          icinga.requireSilence();
        }
      }
      try (History history = new History(centre.product())) {
        Scenario scenario = topology.scenarios().get(name).with(inventory);
        Outcome outcome =
            run(discovered == null ? scenario : discovered.translate(scenario), history);
        fitForMore = outcome.isRight() || history.isQuiet();
        return outcome;
      }
    } finally {
      if (!fitForMore) {
        close();
      }
    }
  }

  private Outcome run(Scenario scenario, History history) {
    Instant injected = Instant.now();
    scenario.faults().forEach(lab::inject);
    waitUntil(injected.plusSeconds(Math.max(SHORTEST_FAULT.toSeconds(), scenario.seconds())));
    letIcingaSettle(injected);
    eventually(() -> lacking(scenario, history).isEmpty());
    List<String> shortfalls = new ArrayList<>(lacking(scenario, history));
    shortfalls.addAll(resolvedEarly(scenario, history));
    Optional<Instant> named = named(scenario, history);

    lab.mendAll();
    try {
      lab.awaitConvergence();
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("The lab itself did not recover.\n" + history.report(), e);
    }
    Instant converged = Instant.now();
    if (!eventually(history::isQuiet)) {
      shortfalls.add("incidents or problems stay open after the repair");
    }
    for (Scenario.Expected each : scenario.incidents()) {
      if (inventory.isAuto()
          && each.then() != null
          && !eventually(() -> history.findingOf(each).equals(each.then()))) {
        shortfalls.add("the finding for " + each.element() + " did not become " + each.then());
      }
    }
    if (inventory.isAuto() && !eventually(() -> history.gaps().isEmpty())) {
      shortfalls.add("gaps stay after the repair: " + history.gaps());
    }
    letIcingaSettle(converged);
    Optional<Instant> trap = history.firstLinkDownTrap();
    return new Outcome(
        injected,
        Stream.concat(trap.stream(), history.firstProblem(injected).stream())
            .min(Comparator.naturalOrder()),
        trap,
        named,
        history.wrongIncidents(scenario),
        shortfalls,
        history.opened(),
        Optional.ofNullable(icinga).map(peer -> peer.sent(scenario, injected)),
        "Injected %s at %s%n%s".formatted(scenario.faults(), injected, history.report()));
  }

  private void letIcingaSettle(Instant since) {
    if (icinga != null) {
      waitUntil(since.plus(Icinga.SETTLES_IN));
    }
  }

  private static void waitUntil(Instant time) {
    Wait.patiently()
        .atMost(Duration.between(Instant.now(), time).abs().plusMinutes(1))
        .until(() -> Instant.now().isAfter(time));
  }

  private List<String> lacking(Scenario scenario, History history) {
    List<String> gaps = history.gaps();
    return Stream.concat(
            scenario.incidents().stream()
                .flatMap(
                    each ->
                        Stream.concat(
                            history.lacking(each).stream(),
                            inventory == Inventory.SYSLOG
                                ? history.lackingFromTheLog(each).stream()
                                : Stream.of())),
            scenario.gaps().stream()
                .filter(name -> !gaps.contains(name))
                .map(name -> name + " is no gap"))
        .toList();
  }

  private static List<String> resolvedEarly(Scenario scenario, History history) {
    return scenario.incidents().stream()
        .filter(each -> !scenario.endsByItself() && history.hasResolved(each))
        .map(each -> "the incident for " + each.element() + " was resolved before the repair")
        .toList();
  }

  private static Optional<Instant> named(Scenario scenario, History history) {
    List<Instant> times =
        scenario.incidents().stream()
            .flatMap(each -> history.naming(each).stream())
            .map(Event::arrivedAt)
            .toList();
    return times.size() < scenario.incidents().size()
        ? Optional.empty()
        : times.stream().max(Comparator.naturalOrder());
  }

  private static boolean eventually(Callable<Boolean> condition) {
    try {
      Wait.patiently().pollInterval(Duration.ofMillis(500)).until(condition);
      return true;
    } catch (ConditionTimeoutException e) {
      return false;
    }
  }

  /** Stops everything. The next scenario starts afresh. */
  @Override
  public void close() throws IOException {
    try (Lab oldLab = lab;
        OperationsCentre oldCentre = centre;
        Icinga oldIcinga = icinga) {
      icinga = null;
      lab = null;
      centre = null;
    }
  }
}
