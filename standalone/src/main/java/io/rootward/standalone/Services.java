package io.rootward.standalone;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.StartupEvent;
import io.rootward.platform.kafka.TopicCreation;
import io.rootward.standalone.embedded.Disk;
import io.smallrye.health.SmallRyeHealthReporter;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import io.smallrye.reactive.messaging.kafka.KafkaConsumer;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.json.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jboss.logging.Logger;

/** The Quarkus side of {@link Up}: says when the services are ready, then waits for the stop. */
@Singleton
public final class Services implements QuarkusApplication {
  private static final Logger LOG = Logger.getLogger(Services.class);
  private static final Duration COMPLAIN_EVERY = Duration.ofSeconds(30);

  /** What the launcher hands over. Quarkus makes this class, so it passes through a static. */
  record Plan(
      CompletableFuture<Void> kafkaStarted,
      boolean alone,
      Disk disk,
      BooleanSupplier stopping,
      Runnable onReady) {}

  private static final CompletableFuture<Plan> PLAN = new CompletableFuture<>();

  private final KafkaClientService channels;
  private final SmallRyeHealthReporter health;

  Services(KafkaClientService channels, SmallRyeHealthReporter health) {
    this.channels = channels;
    this.health = health;
  }

  static void follow(Plan plan) {
    PLAN.complete(plan);
  }

  static Plan plan() {
    return PLAN.join();
  }

  static void awaitKafka(@Observes @Priority(TopicCreation.PRIORITY - 1) StartupEvent start) {
    PLAN.join().kafkaStarted().join();
  }

  @Override
  public int run(String... args) throws InterruptedException {
    Plan plan = PLAN.join();
    Instant complainAt = Instant.now().plus(COMPLAIN_EVERY);
    while (!plan.stopping().getAsBoolean()) {
      List<String> waiting = waitingFor(plan.alone());
      if (waiting.isEmpty()) {
        plan.onReady().run();
        Quarkus.waitForExit();
        break;
      }
      if (Instant.now().isAfter(complainAt)) {
        LOG.warn("Still waiting for " + String.join(", ", waiting));
        complainAt = Instant.now().plus(COMPLAIN_EVERY);
      }
      Thread.sleep(200);
    }
    return 0;
  }

  /** On a cluster that is shared, other replicas may hold every partition of a channel. */
  private List<String> waitingFor(boolean alone) {
    List<String> idle =
        channels.getConsumerChannels().stream()
            .filter(
                name -> alone && channels.getConsumers(name).stream().noneMatch(Services::consumes))
            .map(name -> "channel " + name)
            .toList();
    if (!idle.isEmpty()) {
      return idle;
    }
    return health.getReadiness().getPayload().getJsonArray("checks").stream()
        .map(JsonValue::asJsonObject)
        .filter(check -> !check.getString("status").equals("UP"))
        .map(check -> check.getString("name"))
        .toList();
  }

  /** With a position in its partitions, a consumer misses nothing that is published from now on. */
  private static boolean consumes(KafkaConsumer<?, ?> consumer) {
    return consumer
        .getPositions()
        .map(positions -> !positions.isEmpty())
        .ifNoItem()
        .after(Duration.ofSeconds(5))
        .recoverWithItem(false)
        .onFailure()
        .recoverWithItem(false)
        .await()
        .indefinitely();
  }
}
