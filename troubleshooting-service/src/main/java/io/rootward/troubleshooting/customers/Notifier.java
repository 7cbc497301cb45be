package io.rootward.troubleshooting.customers;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.rootward.events.EventJson;
import io.rootward.events.IncidentState;
import io.rootward.inventory.Element;
import io.rootward.platform.StartFault;
import io.rootward.troubleshooting.background.PollingLoop;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.maintenance.PlannedWork;
import io.rootward.troubleshooting.maintenance.PlannedWork.Occurrence;
import io.rootward.troubleshooting.webhooks.connectors.mail.Letter;
import io.rootward.troubleshooting.webhooks.connectors.mail.MailSettings;
import io.rootward.troubleshooting.webhooks.delivery.Message;
import io.rootward.troubleshooting.webhooks.targets.Webhook;
import io.rootward.troubleshooting.webhooks.targets.Webhooks;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the notices in step with the network, and queues their mails. It compares states and
 * follows no events, so that an outage is one notice however many incidents explain it in turn.
 */
@Singleton
final class Notifier {
  /** How far ahead a window is looked for before it counts as cancelled. */
  private static final Duration FAR = Duration.ofDays(3660);

  private final PollingLoop loop =
      PollingLoop.every(Duration.ofSeconds(2), "customers", this::round);
  private final Webhooks webhooks;
  private final Inventories inventories;
  private final Situations situations;
  private final PlannedWork plannedWork;
  private final NoticeStore store;
  private final CustomerSettings settings;

  /** A network stays the same object until its inventory changes. Only the loop's thread looks. */
  private final Map<Network, Map<String, Element>> customersOf = new WeakHashMap<>();

  Notifier(
      Webhooks webhooks,
      Inventories inventories,
      Situations situations,
      PlannedWork plannedWork,
      NoticeStore store,
      CustomerSettings settings) {
    this.webhooks = webhooks;
    this.inventories = inventories;
    this.situations = situations;
    this.plannedWork = plannedWork;
    this.store = store;
    this.settings = settings;
  }

  void start(@Observes StartupEvent event) {
    if (settings.settle().isNegative() || settings.noticePeriod().isNegative()) {
      throw new StartFault(
          "rootward.customers.settle and rootward.customers.notice-period must be 0s or more");
    }
    loop.start();
  }

  void stop(@Observes ShutdownEvent event) {
    loop.stop();
  }

  void wake() {
    loop.wake();
  }

  private void round() {
    List<Webhook> senders =
        webhooks.all().stream()
            .filter(target -> MailSettings.isForCustomers(target.definition()))
            .toList();
    Map<String, List<NoticeRow>> open =
        store.open().stream()
            .collect(Collectors.groupingBy(row -> row.domain, HashMap::new, Collectors.toList()));
    for (Network network : senders.isEmpty() ? List.<Network>of() : inventories.current().all()) {
      senderFor(network.domain(), senders)
          .ifPresent(
              sender ->
                  new Pass(network, sender)
                      .run(Objects.requireNonNullElse(open.remove(network.domain()), List.of())));
    }
    // Their domain or their sender is gone.
    open.values().stream().flatMap(List::stream).forEach(this::close);
  }

  private static Map<String, Element> findCustomers(Network network) {
    Map<String, Element> customers = new LinkedHashMap<>();
    network.inventory().elements().stream()
        .filter(element -> !element.facts().contacts().isEmpty())
        .forEach(element -> customers.put(element.name(), element));
    return customers;
  }

  /** One that names the domain comes before one for all domains. */
  private static Optional<Webhook> senderFor(String domain, List<Webhook> senders) {
    return senders.stream()
        .filter(
            sender ->
                sender.definition().domains().isEmpty()
                    || sender.definition().domains().contains(domain))
        .min(Comparator.comparing(sender -> sender.definition().domains().isEmpty()));
  }

  private void close(NoticeRow row) {
    store.save(row.domain, row, row.notice().close(), List.of());
  }

  /** One round for one domain. */
  private final class Pass {
    private final Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    private final Network network;
    private final Webhook sender;
    private final Map<String, Element> customers;

    Pass(Network network, Webhook sender) {
      this.network = network;
      this.sender = sender;
      this.customers = customersOf.computeIfAbsent(network, Notifier::findCustomers);
    }

    void run(List<NoticeRow> open) {
      open.stream()
          .filter(row -> !customers.containsKey(row.element))
          .forEach(Notifier.this::close);
      List<NoticeRow> current =
          open.stream().filter(row -> customers.containsKey(row.element)).toList();
      if (!customers.isEmpty()) {
        outages(
            current.stream()
                .filter(row -> row.work == null)
                .collect(Collectors.toMap(row -> row.element, row -> row)));
        work(current.stream().filter(row -> row.work != null).toList());
      }
    }

    private void outages(Map<String, NoticeRow> open) {
      if (open.isEmpty() && !situations.hasIncidents(network.domain())) {
        return;
      }
      List<Element> elements =
          Stream.concat(open.keySet().stream(), situations.mayBeAffected(network).stream())
              .distinct()
              .map(customers::get)
              .filter(Objects::nonNull)
              .toList();
      if (elements.isEmpty()) {
        return;
      }
      List<Situation> found = situations.of(network, elements);
      for (int i = 0; i < elements.size(); i++) {
        String name = elements.get(i).name();
        Situation situation = found.get(i);
        NoticeRow row = open.get(name);
        IncidentState incident = situation.incident();
        if (row != null) {
          save(
              row,
              row.notice().follow(situation, now, settings.settle(), situations::endedUntested));
        } else if (incident != null) {
          Optional<NoticeState> earlier = store.lastState(name, incident.id());
          Instant since = earlier.isPresent() ? now : incident.openedAt();
          save(
              null,
              Notice.ofOutage(name, incident, since, situation.repairAt(), firstState(earlier)));
        }
      }
    }

    private void work(List<NoticeRow> open) {
      Map<UUID, Occurrence> soon = nextOccurrences(settings.noticePeriod());
      boolean someMoved = open.stream().anyMatch(row -> !soon.containsKey(row.work));
      Map<UUID, Occurrence> all = someMoved ? nextOccurrences(FAR) : soon;
      Set<String> known = new HashSet<>();
      for (NoticeRow row : open) {
        known.add(row.work + row.element);
        Occurrence next = all.get(row.work);
        save(
            row,
            row.notice()
                .follow(next != null && next.takesDown().contains(row.element) ? next : null, now));
      }
      for (Occurrence next : soon.values()) {
        for (String name : next.takesDown()) {
          if (customers.containsKey(name) && !known.contains(next.window() + name)) {
            save(null, Notice.ofWork(name, next, firstState(store.lastState(name, next.window()))));
          }
        }
      }
    }

    private Map<UUID, Occurrence> nextOccurrences(Duration within) {
      Map<UUID, Occurrence> next = new HashMap<>();
      plannedWork
          .occurrences(network.domain(), now, now.plus(within))
          .forEach(one -> next.putIfAbsent(one.window(), one));
      return next;
    }

    /** An operator's decision also holds for an outage's return, and for a window's next time. */
    private NoticeState firstState(Optional<NoticeState> earlier) {
      return earlier
          .filter(state -> state == NoticeState.RELEASED || state == NoticeState.DISMISSED)
          .orElse(
              MailSettings.releasesNotices(sender.definition())
                  ? NoticeState.RELEASED
                  : NoticeState.WAITING);
    }

    private void save(@Nullable NoticeRow row, Notice notice) {
      Notice settled = notice.settled();
      if (row != null && settled.equals(row.notice())) {
        return;
      }
      List<String> contacts =
          notice.isDue() ? network.get(notice.element()).facts().contacts() : List.of();
      List<Message> mails =
          contacts.stream()
              .map(
                  to ->
                      new Message(
                          sender.id(),
                          notice.threadOf(to),
                          Letter.NOTICE,
                          EventJson.write(notice.letterTo(to)),
                          false))
              .toList();
      store.save(network.domain(), row, settled, mails);
    }
  }
}
