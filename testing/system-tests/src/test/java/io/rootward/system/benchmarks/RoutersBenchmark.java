package io.rootward.system.benchmarks;

import io.rootward.system.lab.Drill;
import io.rootward.system.lab.Inventory;
import io.rootward.system.lab.Outcome;
import io.rootward.system.lab.Topology;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** How soon, and how rightly, faults are named on real routers, by Rootward and by Icinga 2. */
class RoutersBenchmark {
  private static final Inventory INVENTORY =
      System.getenv("ROOTWARD_BY_SYSLOG") != null
          ? Inventory.SYSLOG
          : System.getenv("ROOTWARD_BY_DISCOVERY") != null ? Inventory.DISCOVERED : Inventory.AUTO;

  /** The labs are mostly waiting, so they run side by side. */
  @Test
  void measure() throws Exception {
    Map<String, FutureTask<Map<String, List<Outcome>>>> running = new LinkedHashMap<>();
    for (String name : Drill.chosen("ROOTWARD_TOPOLOGIES", Topology.BUILT_IN)) {
      running.put(name, new FutureTask<>(() -> run(name)));
      new Thread(running.get(name)).start();
    }
    List<Outcome> all = new ArrayList<>();
    for (var lab : running.entrySet()) {
      Topology topology = Topology.read(lab.getKey());
      Map<String, List<Outcome>> outcomes = lab.getValue().get();
      Results.line(
          "Real routers, %s, checks: auto, %s: seconds to the right incident",
          lab.getKey(),
          INVENTORY == Inventory.SYSLOG
              ? "syslog"
              : INVENTORY == Inventory.AUTO ? "traps" : "discovered");
      outcomes.forEach(
          (name, runs) -> print(name, runs, topology.scenarios().get(name).cutsALink()));
      outcomes.values().forEach(all::addAll);
    }
    Results.line("Real routers, all scenarios");
    times("the fault", all, outcome -> Optional.of(outcome.injected()));
    new BesideIcinga(all).printTotals();
  }

  private static Map<String, List<Outcome>> run(String name) throws IOException {
    Topology topology = Topology.read(name);
    Map<String, List<Outcome>> outcomes = new LinkedHashMap<>();
    try (Drill drill = drill(topology)) {
      for (String scenario : drill.scenarios()) {
        int runs = topology.scenarios().get(scenario).faults().isEmpty() ? 1 : Samples.runs(3);
        for (int run = 0; run < runs; run++) {
          Outcome outcome = drill.run(scenario);
          System.out.printf(
              "---- %s: %s: %s %s%nIcinga: %s%n%s%n",
              name,
              scenario,
              outcome.isRight() ? "right" : "WRONG",
              outcome.shortfalls(),
              outcome.icinga(),
              outcome.report());
          outcomes.computeIfAbsent(scenario, unused -> new ArrayList<>()).add(outcome);
        }
      }
    }
    return outcomes;
  }

  /** A discovered inventory has other names than Icinga's objects. */
  private static Drill drill(Topology topology) {
    Drill drill = new Drill(topology, INVENTORY);
    return INVENTORY == Inventory.DISCOVERED ? drill : drill.besideIcinga();
  }

  private static void print(String scenario, List<Outcome> outcomes, boolean cutsALink) {
    Results.line(
        "  %s: right in %s of %s, wrong incidents: %s",
        scenario,
        outcomes.stream().filter(Outcome::isRight).count(),
        outcomes.size(),
        outcomes.stream().mapToInt(outcome -> outcome.wrongIncidents().size()).sum());
    times("the fault", outcomes, outcome -> Optional.of(outcome.injected()));
    times("the first symptom", outcomes, Outcome::firstSymptom);
    if (cutsALink) {
      times("the first trap", outcomes, Outcome::firstTrap);
    }
    new BesideIcinga(outcomes).printScenario();
    for (Outcome outcome : outcomes) {
      outcome.wrongIncidents().forEach(each -> Results.line("    wrong: %s", each));
      outcome.shortfalls().forEach(each -> Results.line("    %s", each));
    }
  }

  private static void times(
      String what, List<Outcome> outcomes, Function<Outcome, Optional<Instant>> start) {
    Samples seconds = new Samples();
    for (Outcome outcome : outcomes) {
      start
          .apply(outcome)
          .flatMap(from -> outcome.named().map(named -> Duration.between(from, named)))
          .ifPresent(time -> seconds.add(time.toMillis() / 1000.0));
    }
    Results.line("    from %-18s %s", what, seconds.isEmpty() ? "not measured" : seconds);
  }
}
