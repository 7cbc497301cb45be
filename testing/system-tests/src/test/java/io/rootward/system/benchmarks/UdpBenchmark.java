package io.rootward.system.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.events.Topics;
import io.rootward.system.harness.Broker;
import io.rootward.system.harness.Cli;
import io.rootward.system.harness.Pod;
import io.rootward.testing.Needs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfEnvironmentVariable;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** UDP to Kafka: gateway-udp beside rsyslog, with one sender and one broker on the same machine. */
class UdpBenchmark {
  private static final String OURS = "127.0.8.11";
  private static final String THEIRS = "127.0.8.12";
  private static final int SEARCHES = Samples.runs(3);
  private static final int SECONDS = 30;
  private static final int WARM_UP_SECONDS = 15;
  private static final double STEP = 1.1;
  private static final int WARM_UP_TURNS = 3;
  private static final int TURNS = 7;

  /** Names a checkout with a packaged {@code gateway-udp}, which takes rsyslog's place. */
  private static final String FORMER = "ROOTWARD_FORMER";

  private final Broker broker = new Broker("127.0.8.10", Jvm.plain(), "");
  private final Admin admin = broker.admin();

  @AfterEach
  void stop() {
    admin.close();
    broker.close();
  }

  @Test
  @DisabledIfEnvironmentVariable(named = FORMER, matches = ".+")
  void highestRateWithoutLoss() throws Exception {
    admin.createTopics(List.of(new NewTopic("rsyslog", 1, (short) 1))).all().get();
    Samples ours = new Samples();
    Samples theirs = new Samples();
    try (Pod gateway = gateway(Needs.checkout(), OURS);
        Cli rsyslog = Rsyslog.toKafka(broker.address(), THEIRS, Router.PORT);
        Router toUs = new Router(OURS);
        Router toThem = new Router(THEIRS)) {
      for (Router router : List.of(toUs, toThem)) {
        router.sendAt(20_000, WARM_UP_SECONDS, () -> false);
      }
      for (int search = 0; search < SEARCHES; search++) {
        ours.add(search(toUs, new Offsets(admin, Topics.SIGNALLING)));
        theirs.add(search(toThem, new Offsets(admin, "rsyslog")));
      }
      Results.rates("UDP to Kafka with no loss for 30 s: datagrams", ours, "rsyslog", theirs);
      Results.line(
          "  peak memory    %s MB, and rsyslog's %s MB",
          Jvm.resident(gateway.run().process(), "VmHWM"), Jvm.resident(rsyslog.process(), "VmHWM"));
    }
  }

  /** The two take turns, so that a busy host slows both alike. */
  @Test
  @EnabledIfEnvironmentVariable(named = FORMER, matches = ".+")
  void besideAFormerBuild() throws Exception {
    Offsets topic = new Offsets(admin, Topics.SIGNALLING);
    try (Pod today = gateway(Needs.checkout(), OURS);
        Pod former = gateway(Path.of(System.getenv(FORMER)), THEIRS);
        Router toToday = new Router(OURS);
        Router toFormer = new Router(THEIRS)) {
      for (int turn = 0; turn < WARM_UP_TURNS; turn++) {
        microsecondsEach(today, toToday, topic);
        microsecondsEach(former, toFormer, topic);
      }
      Samples ours = new Samples();
      Samples theirs = new Samples();
      for (int turn = 0; turn < TURNS; turn++) {
        ours.add(microsecondsEach(today, toToday, topic));
        theirs.add(microsecondsEach(former, toFormer, topic));
      }
      Results.times("The gateway's processor time for a datagram", "µs", ours, "former", theirs);
      Samples rates = new Samples();
      Samples formerRates = new Samples();
      for (int search = 0; search < SEARCHES; search++) {
        rates.add(search(toToday, topic));
        formerRates.add(search(toFormer, topic));
      }
      Results.rates("UDP to Kafka with no loss for 30 s: datagrams", rates, "former", formerRates);
    }
  }

  private static double microsecondsEach(Pod gateway, Router router, Offsets topic)
      throws Exception {
    long before = topic.written();
    Stopwatch watch = new Stopwatch(gateway.run().process());
    carries(router, topic, 60_000, 4);
    return watch.processorSeconds() * 1e6 / (topic.written() - before);
  }

  private Pod gateway(Path checkout, String address) {
    Pod gateway =
        Jvm.service(
            checkout, "gateway-udp", address, Map.of("ROOTWARD_KAFKA_SERVERS", broker.address()));
    gateway.start().awaitReady();
    return gateway;
  }

  /** Climbs in short trials until two in a row fail, then descends until a long one passes. */
  private static double search(Router router, Offsets topic) throws Exception {
    double rate = 60_000;
    for (int failures = 0; failures < 2; ) {
      boolean carried = carries(router, topic, rate, 2);
      failures = carried ? 0 : failures + 1;
      rate *= carried ? STEP * STEP : 1;
    }
    do {
      rate /= STEP;
      assertThat(rate).as("a rate without loss").isGreaterThan(1000);
    } while (!carries(router, topic, rate, SECONDS));
    topic.deleteRecords();
    return rate;
  }

  /** Kafka must have every datagram a second after the last, so a queue cannot make up the rate. */
  private static boolean carries(Router router, Offsets topic, double rate, int seconds)
      throws Exception {
    long lostBefore = router.sent() - topic.written();
    LongSupplier missing = () -> router.sent() - topic.written() - lostBefore;
    CompletableFuture<Boolean> over = new CompletableFuture<>();
    Thread watcher =
        new Thread(
            () -> {
              while (!over.isDone()) {
                LockSupport.parkNanos(500_000_000);
                if (missing.getAsLong() > rate) {
                  over.complete(true);
                }
              }
            });
    watcher.start();
    boolean offered = router.sendAt(rate, seconds, over::isDone);
    over.complete(true);
    Thread.sleep(1000);
    long left = missing.getAsLong();
    System.out.printf(
        "%s, %,.0f a second for %d s: %s, %,d missing%n",
        topic.topic(), rate, seconds, offered ? "sent" : "not sent", left);
    for (long before = 0, now = left; now != before; now = missing.getAsLong()) {
      before = now;
      Thread.sleep(1000);
    }
    watcher.join();
    return offered && left == 0;
  }
}
