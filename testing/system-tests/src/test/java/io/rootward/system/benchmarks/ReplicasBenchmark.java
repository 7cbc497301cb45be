package io.rootward.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Broker;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.OutsidePostgres;
import io.rootward.system.harness.Pod;
import io.rootward.system.harness.Wait;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Two troubleshooting replicas, and a storm in each of twelve domains at once. */
class ReplicasBenchmark {
  private static final int DOMAINS = 12;
  private static final int SERVICES = 1000;
  private static final String TOKEN = UUID.randomUUID().toString();

  @Test
  void splitTheDomains() throws Exception {
    try (Broker broker = new Broker("127.0.8.60", Jvm.plain(), "");
        OutsidePostgres postgres = new OutsidePostgres("127.0.8.61", null);
        HttpTargets targets = new HttpTargets();
        Pod first = replica("127.0.8.62", TOKEN, broker, postgres);
        Pod second = replica("127.0.8.63", TOKEN, broker, postgres);
        Http api = new Http(first.api().url(), TOKEN)) {
      List<Outage> outages =
          IntStream.range(0, DOMAINS)
              .mapToObj(i -> new Outage(targets, "region" + i + ".example", SERVICES))
              .toList();
      for (Outage outage : outages) {
        outage.load(api);
      }
      Wait.until(
          () ->
              assertThat(outages)
                  .allMatch(one -> first.owns(one.domain()) != second.owns(one.domain())));
      long start = System.nanoTime();
      outages.forEach(outage -> StormRun.send(api, "/api/v1/hypotheses", outage.reports()));
      for (Outage outage : outages) {
        Wait.patiently()
            .until(
                () ->
                    outage.explained(api.get(outage.question())) == SERVICES && outage.isOver(api));
      }
      double seconds = Samples.secondsSince(start);
      long firsts = outages.stream().filter(one -> first.owns(one.domain())).count();
      assertThat(firsts).isStrictlyBetween(0L, (long) DOMAINS);
      Results.line(
          "Two replicas own %d and %d domains, and explain %,d reports in each after %s s",
          firsts, DOMAINS - firsts, SERVICES, seconds);
    }
  }

  static Pod replica(String address, String token, Broker broker, OutsidePostgres postgres) {
    Pod replica =
        Jvm.service(
            "troubleshooting-service",
            address,
            Map.of(
                "ROOTWARD_AUTH_ADMIN_TOKEN",
                token,
                "ROOTWARD_KAFKA_SERVERS",
                broker.address(),
                "ROOTWARD_POSTGRES_ADDRESS",
                postgres.address(),
                "ROOTWARD_POSTGRES_PASSWORD",
                OutsidePostgres.PASSWORD));
    replica.start().awaitReady();
    return replica;
  }
}
