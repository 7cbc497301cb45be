package io.rootward.sctp.service;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.rootward.edge.kafka.Publisher;
import io.rootward.edge.listeners.HostName;
import io.rootward.edge.listeners.Listeners;
import io.rootward.operations.Serving;
import io.rootward.platform.kafka.KafkaClients;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.sctp.registrar.Drop;
import io.rootward.sctp.registrar.PoolEvent;
import io.rootward.sctp.registrar.Registrar;
import io.rootward.sctp.registrar.RegistrarSettings;
import io.rootward.sctp.settings.AsapSettings;
import io.rootward.sctp.settings.EnrpSettings;
import io.rootward.sctp.settings.SctpSettings;
import io.rootward.sctp.settings.ServiceSettings;
import io.rootward.sctp.switchboard.Switchboard;
import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.health.api.HealthGroup;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * The running registrar. It is ready once it has its peers' handlespace or has given up on them.
 * Readiness does not depend on Kafka, because the pools must be served without it.
 */
@Singleton
@Default
@Readiness
@HealthGroup("registrar")
@HealthGroup(Serving.GROUP)
public final class RegistrarService implements AsyncHealthCheck {
  private static final Logger LOG = Logger.getLogger(RegistrarService.class);

  private final Switchboard board;
  private final Deque<Runnable> toStop = new ArrayDeque<>();
  private volatile List<Endpoint> enrpAddresses = List.of();
  private volatile boolean canHear;
  private volatile BooleanSupplier publishing = () -> false;

  RegistrarService(Event<PoolEvent> changes, MeterRegistry metrics) {
    Map<Drop, Counter> drops = new EnumMap<>(Drop.class);
    for (Drop why : Drop.values()) {
      drops.put(why, metrics.counter("rootward.registrar.dropped", "reason", why.toString()));
    }
    board =
        new Switchboard(changes::fire, why -> Objects.requireNonNull(drops.get(why)).increment());
    Gauge.builder("rootward.registrar.members", board, Switchboard::members).register(metrics);
  }

  void start(
      @Observes StartupEvent start,
      ServiceSettings settings,
      AsapSettings asap,
      EnrpSettings enrp,
      SctpSettings sctp,
      @ConfigProperty(name = "rootward.bind") String bind,
      KafkaClients kafka,
      Listeners listeners) {
    long queue = settings.limits().kafkaQueue().asLongValue();
    Publisher publisher =
        Publisher.started(kafka, "rootward-gateway-sctp", queue, Duration.ofMillis(100));
    publishing = () -> !publisher.isStuck();
    OpenListeners openings = new OpenListeners(listeners, HostName.get() + "/" + bind);
    toStop.addAll(List.of(openings::close, board::close, publisher::close));

    RegistrarSettings opened =
        new ListenerStartup(settings, board, openings, publisher, SctpStack.Host.THIS)
            .open(asap, enrp, sctp, bind);
    RegistrarSettings.Enrp peering = opened.enrp();
    if (peering != null) {
      enrpAddresses =
          peering.addresses().stream().map(a -> new Endpoint(a, peering.port())).toList();
    }
    canHear = !opened.asap().announced().isEmpty() || (peering != null && enrp.peers().isPresent());
    board.start(opened);
    LOG.debugf("The registrar's identifier is %s", opened.id());
  }

  void stop(@Observes ShutdownEvent stop) {
    while (!toStop.isEmpty()) {
      toStop.remove().run();
    }
  }

  /** Runs a question on the registrar's thread, where it must not wait. */
  public <T> CompletionStage<T> ask(Function<Registrar, T> question) {
    return board.ask(question);
  }

  /** Whether it can learn of pool elements at all: it has an ASAP listener, or a mentor. */
  public boolean canHear() {
    return canHear;
  }

  /** Where peers reach this registrar; empty without ENRP. */
  public List<Endpoint> enrpAddresses() {
    return enrpAddresses;
  }

  @Override
  public Uni<HealthCheckResponse> call() {
    return Uni.createFrom()
        .completionStage(() -> ask(Registrar::ready))
        .map(
            ready ->
                HealthCheckResponse.named("gateway-sctp")
                    .withData("publishing", publishing.getAsBoolean())
                    .status(ready)
                    .build());
  }
}
