package io.rootward.system.strain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Product;
import io.rootward.system.harness.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;

/** What came of sending one body 64 times at once, with small reports in between. */
record Flood(Map<Integer, Integer> statuses, int reports, Duration slowestReport) {
  static final int MAX_BODY = 16 << 20;
  static final String INVENTORY = "domain: strain.example\nelements: [{name: r1}]";
  static final byte[] REPORT = "{\"element\": \"r1\"}".getBytes(UTF_8);

  private static final int SENDERS = 64;

  /** Half are chunked. The reports go with the same token, and every one must be accepted. */
  static Flood of(Product product, String token, String route, byte[] body) throws Exception {
    ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
    try {
      List<Future<RawRequest.Answer>> answers = new ArrayList<>();
      for (int i = 0; i < SENDERS; i++) {
        boolean chunked = i % 2 == 1;
        answers.add(
            senders.submit(() -> RawRequest.send(product.url(), token, route, body, chunked)));
      }
      int reports = 0;
      long slowest = 0;
      do {
        long start = System.nanoTime();
        report(product, token);
        slowest = Math.max(slowest, System.nanoTime() - start);
        reports++;
        LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
      } while (!answers.stream().allMatch(Future::isDone));
      Map<Integer, Integer> statuses = new TreeMap<>();
      for (Future<RawRequest.Answer> each : answers) {
        RawRequest.Answer answer = each.get();
        statuses.merge(answer.status(), 1, Integer::sum);
        if (answer.status() >= 500) {
          assertThat(answer.status()).as(answer.body()).isEqualTo(503);
          assertThat(answer.headers()).containsKey("Retry-After");
        }
      }
      awaitNothingHeld(product);
      return new Flood(statuses, reports, Duration.ofNanos(slowest));
    } finally {
      senders.shutdownNow();
    }
  }

  static void report(Product product, String token) throws Exception {
    var answer = RawRequest.send(product.url(), token, "POST /api/v1/hypotheses", REPORT, false);
    assertThat(answer.status()).as(answer.body()).isEqualTo(202);
  }

  static void awaitNothingHeld(Product product) {
    Wait.until(
        () ->
            assertThat(product.anonymous().get("/q/metrics").asString().lines())
                .filteredOn(line -> line.startsWith("rootward_bodies_bytes"))
                .hasSize(3)
                .allMatch(line -> line.endsWith(" 0.0")));
  }

  /** As many items as fit the size and the count, between a head and a tail. */
  static byte[] filled(
      int size, int most, String head, IntFunction<String> item, String separator, String tail) {
    StringBuilder text = new StringBuilder(head).append(item.apply(0));
    for (int i = 1; i < most; i++) {
      String next = separator + item.apply(i);
      if (text.length() + next.length() + tail.length() > size) {
        break;
      }
      text.append(next);
    }
    return text.append(tail).toString().getBytes(UTF_8);
  }

  /** 50,000 alerts in just under 16 MiB, on one element and on hosts that are unknown. */
  static byte[] alerts(String head, String tail) {
    return filled(
        MAX_BODY,
        50_000,
        head,
        i ->
            """
            {"labels":{"alertname":"InterfaceDown","%s,"job":"snmp","severity":"critical",\
            "site":"ams","team":"noc","ifAlias":"customer %d"},"annotations":{"summary":\
            "The interface has been down for five minutes","runbook":"Call the customer"},\
            "generatorURL":"http://prometheus.example/graph?g0.expr=ifOperStatus"}"""
                .formatted(
                    i % 10 == 0 ? "element\":\"r1\"" : "instance\":\"h" + i % 500 + "\"", i % 500),
        ",",
        tail);
  }
}
