package io.rootward.standalone.demo;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.rootward.edge.listeners.Listeners;
import io.rootward.protocols.wire.Endpoint;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * What happens in the demo by itself: customers probe, the neighbour answers, nodes signal, and a
 * first fault occurs.
 */
@Singleton
final class DemoActivity {
  private static final Logger LOG = Logger.getLogger(DemoActivity.class);
  private static final String FIRST_FAULT = "core-1";
  private static final int FIRST_FAULT_AFTER_SECONDS = 10;

  /** After the gateway has opened its listeners. */
  private static final int LATE = Interceptor.Priority.PLATFORM_AFTER;

  private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
  private @Nullable Customers customers;
  private @Nullable PortalPool pool;

  @SuppressWarnings("FutureReturnValueIgnored") // The tasks log their own failures.
  void start(
      @Observes @Priority(LATE) StartupEvent event, DemoSettings settings, Listeners listeners)
      throws IOException {
    Demo demo = Demo.running().orElse(null);
    if (demo == null) {
      return;
    }
    SignallingNode node =
        new SignallingNode(
            demo.network(),
            addressOf("st2-udp", listeners).orElse(null),
            addressOf("gimps-udp", listeners).orElse(null));
    thread.scheduleWithFixedDelay(node::work, 1, 1, TimeUnit.SECONDS);
    pool =
        addressOf("asap-tcp", listeners).map(at -> new PortalPool(demo.network(), at)).orElse(null);
    if (pool != null) {
      thread.scheduleWithFixedDelay(pool::work, 100, 100, TimeUnit.MILLISECONDS);
    }
    addressOf("syslog", listeners)
        .map(at -> new CommandLog(demo.network(), at))
        .ifPresent(
            log -> thread.scheduleWithFixedDelay(log::work, 100, 100, TimeUnit.MILLISECONDS));
    Optional<Endpoint> gateway = addressOf("gdt", listeners);
    if (gateway.isEmpty()) {
      LOG.warn("The demo's customers cannot complain, since the GDT listener is not open.");
      return;
    }
    Customers started = new Customers(demo.url(), demo.network(), gateway.get());
    customers = started;
    thread.scheduleWithFixedDelay(started::probe, 2, 2, TimeUnit.SECONDS);
    thread.scheduleWithFixedDelay(started::listen, 100, 100, TimeUnit.MILLISECONDS);
    thread.scheduleWithFixedDelay(demo.neighbour()::work, 100, 100, TimeUnit.MILLISECONDS);
    if (settings.autoBreak()) {
      thread.schedule(() -> breakFirst(demo), FIRST_FAULT_AFTER_SECONDS, TimeUnit.SECONDS);
    }
  }

  private static Optional<Endpoint> addressOf(String listener, Listeners listeners) {
    return listeners.reports().stream()
        .filter(each -> each.name().equals(listener) && each.state().equals("listening"))
        .flatMap(each -> each.addresses().stream())
        .findFirst();
  }

  private static void breakFirst(Demo demo) {
    if (demo.network().faults().isEmpty()) {
      try {
        demo.set(FIRST_FAULT, Fault.BROKEN);
        LOG.infof("Demo: the router %s has just failed. Watch the dashboard.", FIRST_FAULT);
      } catch (IOException e) {
        LOG.warn("The demo cannot save its state", e);
      }
    }
  }

  void stop(@Observes @Priority(0) ShutdownEvent event) throws IOException, InterruptedException {
    thread.shutdownNow();
    thread.awaitTermination(5, TimeUnit.SECONDS);
    if (pool != null) {
      pool.close();
    }
    if (customers != null) {
      customers.close();
    }
  }
}
