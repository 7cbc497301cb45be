package io.rootward.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.events.Topics;
import io.rootward.system.harness.Api;
import io.rootward.system.harness.Broker;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Pod;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Topic;
import io.rootward.system.harness.Wait;
import io.rootward.testing.Needs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Replaces two replicas of commit f8042c0 with today's, one at a time. {@code -Dformer} names a
 * checkout of that commit in which {@code troubleshooting-service} is packaged. {@code
 * FaultDrillsTest} has the quick form, which starts from that commit's data.
 */
@SystemTest
class UpgradeBenchmark {
  private static final String NETWORK = "127.0.102.";
  private static final String EDGE = "/api/v1/incidents?state=open&element=edge";

  @Test
  void keepsItsIncidentsAndSendsNothingUnderANewId() throws Exception {
    Needs.that(System.getProperty("former") != null, "-Dformer names no checkout of f8042c0");
    Path former = Path.of(System.getProperty("former"));
    try (Broker kafka = new Broker(NETWORK + 2, Cli.java(), "");
        OutsidePostgres postgres = new OutsidePostgres(NETWORK + 3, null);
        FormerData data = new FormerData(postgres);
        Pod oldFirst = replica(former, 11);
        Pod oldSecond = replica(former, 12);
        Pod first = replica(Needs.checkout(), 13);
        Pod second = replica(Needs.checkout(), 14)) {
      List.of(oldFirst, oldSecond).forEach(Pod::start);
      List.of(oldFirst, oldSecond).forEach(Pod::awaitReady);
      data.assertCarriedOn(oldFirst.api());
      // A second incident, of which the old replicas make everything.
      data.targets.fail("edge");
      oldFirst.api().insist("POST", "/api/v1/hypotheses", Map.of("element", "edge"));
      Wait.until(() -> assertThat(oldFirst.api().column(EDGE, "/id")).hasSize(1));
      String edge = oldFirst.api().column(EDGE, "/id").get(0);

      first.start().awaitReady();
      assertBothServe(data, edge, oldSecond.api(), first.api(), "NOC-2");
      oldFirst.run().terminate();
      assertBothServe(data, edge, first.api(), oldSecond.api(), "NOC-3");
      second.start().awaitReady();
      oldSecond.run().terminate();
      assertBothServe(data, edge, second.api(), first.api(), "NOC-4");

      data.assertEndsUnderItsOwnIds(first.api());
      Wait.until(() -> assertThat(data.about(edge, "incident.resolved")).hasSize(1));
      assertThat(data.about(edge, "incident.opened")).hasSize(1);
      try (Topic deadLetters = new Topic(kafka.address(), Topics.DEAD_LETTERS)) {
        assertThat(deadLetters.values()).isEmpty();
      }
      // There is no way back but the backup.
      Cli.Result back = oldFirst.start().run().awaitExit();
      assertThat(back.out() + back.err()).contains("applied migration not resolved locally");
    }
  }

  /** What one replica is told, the owner stores and the other shows. */
  private static void assertBothServe(
      FormerData data, String edge, Api told, Api asked, String ticket) {
    told.insist("PATCH", "/api/v1/incidents/" + edge, Map.of("ticket", ticket));
    Wait.until(() -> assertThat(asked.column(EDGE, "/ticket")).containsExactly(ticket));
    assertThat(asked.column(EDGE, "/id")).containsExactly(edge);
    data.assertCarriedOn(asked);
  }

  private static Pod replica(Path checkout, int host) {
    return new Pod(
        checkout,
        "troubleshooting-service",
        NETWORK + host,
        Map.of(
            "ROOTWARD_BIND",
            NETWORK + host,
            "ROOTWARD_AUTH_ADMIN_TOKEN",
            Cluster.TOKEN,
            "ROOTWARD_KAFKA_SERVERS",
            NETWORK + "2:9094",
            "ROOTWARD_POSTGRES_ADDRESS",
            NETWORK + "3:5432",
            "ROOTWARD_POSTGRES_PASSWORD",
            OutsidePostgres.PASSWORD,
            "ROOTWARD_DIAGNOSIS_RETEST_PERIOD",
            "1s",
            "ROOTWARD_WEBHOOKS_MAX_RETRY_DELAY",
            "2s"),
        "/q/health/ready",
        Cli.java());
  }
}
