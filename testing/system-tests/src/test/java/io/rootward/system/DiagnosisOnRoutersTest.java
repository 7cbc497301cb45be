package io.rootward.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.rootward.system.harness.SystemTest;
import io.rootward.system.lab.Drill;
import io.rootward.system.lab.Inventory;
import io.rootward.system.lab.Outcome;
import io.rootward.system.lab.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The scenarios that are marked as tested. They are mostly waiting, so the labs run side by side.
 * One that both topologies have runs on one of them, unless {@code ROOTWARD_TOPOLOGIES} names both.
 */
@SystemTest
class DiagnosisOnRoutersTest {
  private final List<Future<?>> closings = new ArrayList<>();

  @TestFactory
  List<DynamicTest> opensOnlyTheRightIncidentsAndResolvesThem() {
    List<DynamicTest> tests = new ArrayList<>();
    for (String topology : Drill.chosen("ROOTWARD_TOPOLOGIES", Topology.BUILT_IN)) {
      for (Inventory inventory : Inventory.values()) {
        tests.addAll(start(topology, inventory));
      }
    }
    return tests;
  }

  private List<DynamicTest> start(String name, Inventory inventory) {
    Drill drill = new Drill(Topology.read(name), inventory);
    ExecutorService inTurn = Executors.newSingleThreadExecutor();
    List<DynamicTest> tests = new ArrayList<>();
    for (String scenario : drill.scenarios()) {
      if (runsOn(name, scenario, inventory)) {
        String title = name + ", " + inventory + ": " + scenario;
        Future<Outcome> outcome = inTurn.submit(() -> drill.run(scenario));
        tests.add(dynamicTest(title, () -> judge(title, outcome)));
      }
    }
    closings.add(
        inTurn.submit(
            () -> {
              drill.close();
              return null;
            }));
    inTurn.shutdown();
    return tests;
  }

  private static boolean runsOn(String topology, String scenario, Inventory inventory) {
    List<String> testing =
        Topology.BUILT_IN.stream()
            .filter(name -> tested(name, inventory).contains(scenario))
            .toList();
    if (!testing.contains(topology) || System.getenv("ROOTWARD_TOPOLOGIES") != null) {
      return testing.contains(topology);
    }
    int turn = tested(testing.get(0), inventory).indexOf(scenario);
    return testing.get(turn % testing.size()).equals(topology);
  }

  private static List<String> tested(String topology, Inventory inventory) {
    return Topology.read(topology).scenarios().entrySet().stream()
        .filter(each -> each.getValue().isTestedWith(inventory))
        .map(Map.Entry::getKey)
        .toList();
  }

  @AfterEach
  void awaitTheEndOfTheLabs() throws ExecutionException, InterruptedException {
    for (Future<?> closing : closings) {
      closing.get();
    }
  }

  private static void judge(String name, Future<Outcome> running) throws Throwable {
    Outcome outcome;
    try {
      outcome = running.get();
    } catch (ExecutionException e) {
      // A missing tool or privilege must still skip the test.
      throw e.getCause();
    }
    List<String> mistakes =
        Stream.concat(
                outcome.wrongIncidents().stream().map(each -> "wrong incident: " + each),
                outcome.shortfalls().stream())
            .toList();
    if (!mistakes.isEmpty()) {
      System.err.println("---- " + name + " ----\n" + outcome.report());
    }
    assertThat(mistakes).as(name).isEmpty();
  }
}
