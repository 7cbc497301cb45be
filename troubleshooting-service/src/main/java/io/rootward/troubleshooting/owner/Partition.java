package io.rootward.troubleshooting.owner;

import io.rootward.agent.Deadlines;
import io.rootward.events.EventJson;
import io.rootward.events.Inbound;
import io.rootward.events.Topics;
import io.rootward.platform.kafka.Transient;
import io.rootward.troubleshooting.MachineSettings;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.expert.Expert;
import io.rootward.troubleshooting.expert.Machine;
import io.rootward.troubleshooting.expert.Retirement;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.expert.peering.Peering;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The state machines whose keys fall in one partition. If a round fails, its memory is ahead of the
 * database, so the whole object is dropped and loaded again.
 */
final class Partition implements OwnedPartition {
  private static final Logger LOG = Logger.getLogger(Partition.class);

  /** A round holds all its rows in memory until they are stored, so it takes only so many. */
  private static final int MAX_RESULTS = 10_000;

  private final Claims.Claim claim;
  private final Predicate<String> owns;
  private final MachineSettings settings;
  private final Store store;
  private final EffectRunner effectRunner;
  private final Map<String, Machine> machines = new LinkedHashMap<>();
  private final Map<String, Queue<Runnable>> results = new HashMap<>();
  private final RepairCalls repairCalls;
  private final Suspensions suspensions;
  private final HeldRecords held;
  private final SeenReports seen;

  /** The domains whose experts are not loaded until their suspension ends. */
  private final Set<String> resting = new HashSet<>();

  private Domains domains = new Domains(List.of());
  private long nextOffset;
  private boolean started;

  Partition(
      Claims.Claim claim,
      Predicate<String> owns,
      MachineSettings settings,
      Store store,
      EffectRunner effectRunner,
      RepairCalls repairCalls,
      Suspensions suspensions) {
    this.claim = claim;
    this.owns = owns;
    this.settings = settings;
    this.store = store;
    this.effectRunner = effectRunner;
    this.repairCalls = repairCalls;
    this.suspensions = suspensions;
    this.held = store.heldRecords(owns);
    this.seen = store.seenReports(claim.partition());
    this.nextOffset = claim.nextOffset();
  }

  @Override
  public long nextOffset() {
    return nextOffset;
  }

  @Override
  public Stream<String> domains() {
    return machines.keySet().stream().filter(key -> !key.equals(Topics.PEERING_KEY));
  }

  @Override
  public boolean hasWork(Domains inForce, Instant now) {
    return isOutOfDate(inForce, now)
        || results.values().stream().anyMatch(queue -> !queue.isEmpty())
        || held.domains().stream().anyMatch(this::canReplay)
        || Deadlines.reached(nextDeadline(), now);
  }

  @Override
  public @Nullable Instant nextDeadline() {
    return Deadlines.earliest(
        machines.values().stream().map(Machine::nextDeadline).toArray(Instant[]::new));
  }

  @Override
  public void run(
      List<ConsumerRecord<String, String>> records,
      Domains inForce,
      Instant now,
      BiConsumer<ConsumerRecord<String, String>, String> refuse,
      Predicate<ConsumerRecord<String, String>> skip) {
    machines.values().forEach(machine -> machine.advanceTo(now));
    if (isOutOfDate(inForce, now)) {
      putInForce(inForce, now);
    }
    results.forEach((domain, queue) -> asOwnFault(domain, now, () -> takeResults(queue)));
    for (String domain : held.domains().stream().filter(this::canReplay).toList()) {
      replay(domain, now, refuse);
    }
    List<Outgoing> outgoing = new ArrayList<>();
    for (ConsumerRecord<String, String> record : records) {
      if (!skip.test(record)) {
        take(record, false, outgoing, now).ifPresent(reason -> refuse.accept(record, reason));
      }
      nextOffset = record.offset() + 1;
    }
    settle(!records.isEmpty(), outgoing, now);
    if (!records.isEmpty()) {
      notInForce().forEach(this::unload);
    }
  }

  private boolean isOutOfDate(Domains inForce, Instant now) {
    return !started
        || !inForce.equals(domains)
        || resting.stream().anyMatch(domain -> !suspensions.has(domain, now));
  }

  private static void takeResults(Queue<Runnable> queue) {
    for (int left = Math.min(queue.size(), MAX_RESULTS); left > 0; left--) {
      queue.remove().run();
    }
  }

  private Queue<Runnable> resultsOf(Expert expert) {
    return results.computeIfAbsent(
        expert.network().domain(), unused -> new ConcurrentLinkedQueue<>());
  }

  /** Ends a round. Only without records is a failure surely a machine's own. */
  private void settle(boolean hadRecords, List<Outgoing> outgoing, Instant now) {
    Map<String, Effects> effects = new LinkedHashMap<>();
    machines.forEach(
        (owner, machine) ->
            asOwnFault(hadRecords ? null : owner, now, () -> effects.put(owner, machine.settle())));
    forExperts(effects, (expert, its) -> effectRunner.startChecks(expert, its, resultsOf(expert)));
    effects.forEach((owner, its) -> outgoing.addAll(Outgoing.of(owner, its, now)));
    List<String> changed =
        effects.entrySet().stream()
            .filter(its -> !its.getValue().rows.isEmpty())
            .map(Map.Entry::getKey)
            .toList();
    if (hadRecords || !outgoing.isEmpty() || !changed.isEmpty()) {
      List<Function<SqlClient, Uni<?>>> bookkeeping = new ArrayList<>(held.statements());
      bookkeeping.addAll(seen.statements());
      asOwnFault(
          hadRecords || changed.size() != 1 ? null : changed.get(0),
          now,
          () -> store.commit(claim, nextOffset, effects, outgoing, bookkeeping));
    }
    forExperts(effects, (expert, its) -> repairCalls.start(expert, its, resultsOf(expert)));
  }

  /** Counts a failure of the work against that machine, if one is named. */
  private void asOwnFault(@Nullable String owner, Instant now, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      if (owner == null || e instanceof NotTheRecords || Transient.is(e)) {
        throw e;
      }
      suspensions.failed(owner, now);
      throw new NotTheRecords("The expert of " + owner + " failed", e);
    }
  }

  private boolean canReplay(String domain) {
    return machines.containsKey(domain) && !domains.loading().contains(domain);
  }

  /** Runs the oldest of a domain's held records, in rounds of their own. */
  private void replay(
      String domain, Instant now, BiConsumer<ConsumerRecord<String, String>, String> refuse) {
    RetryPolicy retry = suspensions.replayOf(domain);
    List<ConsumerRecord<String, String>> oldest =
        held.oldest(domain, Topics.GDT_INBOUND, claim.partition());
    for (List<ConsumerRecord<String, String>> round : retry.rounds(oldest)) {
      try {
        List<Outgoing> outgoing = new ArrayList<>();
        for (ConsumerRecord<String, String> record : round) {
          retry
              .poison(record)
              .or(() -> take(record, true, outgoing, now))
              .ifPresent(reason -> refuse.accept(record, reason));
        }
        held.remove(round);
        settle(!round.isEmpty(), outgoing, now);
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        retry.failed(round, e, now);
        throw new NotTheRecords("The held records of " + domain + " failed", e);
      }
    }
    held.replayed(domain, oldest.size());
  }

  private void putInForce(Domains inForce, Instant now) {
    domains = inForce;
    started = true;
    resting.clear();
    // Before any expert is loaded, so that a domain that is made again inherits nothing.
    for (Store.Deletion deletion : store.deletions()) {
      if (owns.test(deletion.domain()) && retire(deletion.domain(), deletion.author(), now)) {
        store.forget(claim, nextOffset, deletion.domain(), deletion.id());
        held.domains().remove(deletion.domain());
      }
    }
    for (String domain : notInForce()) {
      if (inForce.exists(domain)) {
        // Its inventory cannot be read. Its stored state and its incidents stay as they are.
        unload(domain);
      } else if (retire(domain, null, now)) {
        // The list of domains can be older than a deletion, and then brings its expert back once.
        store.forget(claim, nextOffset, domain, null);
      }
    }
    for (Network network : inForce.all()) {
      if (machines.get(network.domain()) instanceof Expert expert) {
        if (!expert.network().inventory().equals(network.inventory())) {
          asOwnFault(network.domain(), now, () -> expert.setNetwork(network));
        }
      } else if (owns.test(network.domain())) {
        load(network.domain(), () -> newExpert(network, now), now);
      }
    }
    if (machines.get(Topics.PEERING_KEY) instanceof Peering peering) {
      peering.setDomains(inForce);
    } else if (owns.test(Topics.PEERING_KEY)) {
      load(
          Topics.PEERING_KEY,
          () -> new Peering(settings.peering(), inForce, new SecureRandom(), now),
          now);
    }
  }

  /** If this is cut short, or returns false, the deletion is found and done again. */
  private boolean retire(String domain, @Nullable String deletedBy, Instant now) {
    if (!machines.containsKey(domain)) {
      load(domain, () -> newExpert(Retirement.emptyNetwork(domain), now), now);
    }
    if (!(machines.get(domain) instanceof Expert expert)) {
      return false;
    }
    unload(domain);
    Consumer<Effects> commit =
        its ->
            store.commit(
                claim, nextOffset, Map.of(domain, its), Outgoing.of(domain, its, now), List.of());
    asOwnFault(domain, now, () -> Retirement.of(expert, deletedBy, now, commit));
    return true;
  }

  private void unload(String domain) {
    machines.remove(domain);
    results.remove(domain);
  }

  private List<String> notInForce() {
    return domains().filter(domain -> domains.find(domain).isEmpty()).toList();
  }

  private Expert newExpert(Network network, Instant now) {
    Predicate<String> isLocal = domain -> domains.exists(domain);
    return new Expert(settings.expert(), network, isLocal, new SecureRandom(), now);
  }

  /** A machine whose stored state cannot be read is suspended, and the others go on. */
  private void load(String owner, Supplier<Machine> empty, Instant now) {
    if (!suspensions.has(owner, now)) {
      try {
        Machine machine = empty.get();
        store.restore(owner, machine);
        machines.put(owner, machine);
        return;
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        if (Transient.is(e)) {
          throw e;
        }
        LOG.errorf(e, "The stored state of %s cannot be used, so it is suspended", owner);
        suspensions.suspend(owner, now);
      }
    }
    resting.add(owner);
  }

  /** Whether a record must wait for its domain's expert, its inventory, or its earlier records. */
  private boolean mustWait(String key, Inbound input) {
    if (held.domains().contains(key) || resting.contains(key)) {
      return true;
    }
    if (!(machines.get(key) instanceof Expert expert)) {
      return owns.test(key) && domains.exists(key);
    }
    // Its sender may know the new inventory already, and name what the former one lacks.
    return domains.loading().contains(key)
        && !(input instanceof Inbound.OperatorAction || input instanceof Inbound.Answer)
        && !(input instanceof Inbound.Report report
            && expert.network().find(report.element()).isPresent());
  }

  /** Returns why the record cannot be used, if it cannot. */
  private Optional<String> take(
      ConsumerRecord<String, String> record,
      boolean wasHeld,
      List<Outgoing> outgoing,
      Instant now) {
    Inbound input;
    Optional<Inputs.Received> received;
    try {
      input = EventJson.read(Objects.requireNonNullElse(record.value(), ""), Inbound.class);
      received = Inputs.messageIn(input);
    } catch (RuntimeException e) {
      return Optional.of("It is not an inbound record: " + e.getMessage());
    }
    String key = Objects.requireNonNullElse(record.key(), "");
    if (!wasHeld && input instanceof Inbound.Report && !seen.add(key + record.value())) {
      return Optional.empty();
    }
    if (!wasHeld && mustWait(key, input)) {
      return held.add(record)
          ? Optional.empty()
          : Optional.of("Its domain is suspended, and " + HeldRecords.MAX_MIB + " MiB wait for it");
    }
    if (input instanceof Inbound.OperatorAction && !machines.containsKey(key) && owns.test(key)) {
      // A deleted domain's incidents still take notes and tickets. This expert lasts one round.
      machines.put(key, newExpert(Retirement.emptyNetwork(key), now));
    }
    Machine machine = machines.get(key);
    if (received.isPresent()) {
      Inputs.Received message = received.get();
      String owner =
          machine instanceof Expert
              ? key
              : Peering.addressee(domains, message.message()).orElse(Topics.PEERING_KEY);
      if (machine != null && owner.equals(key)) {
        machine.receive(message.from(), message.message());
      } else {
        outgoing.add(new Outgoing(Topics.GDT_INBOUND, owner, record.value()));
      }
    } else if (machine instanceof Expert expert) {
      Inputs.apply(input, expert, store);
    } else if (!(input instanceof Inbound.Datagram)) {
      return Optional.of("Its key is not a domain of this partition");
    }
    return Optional.empty();
  }

  private void forExperts(Map<String, Effects> effects, BiConsumer<Expert, Effects> action) {
    effects.forEach(
        (owner, its) -> {
          if (machines.get(owner) instanceof Expert expert) {
            action.accept(expert, its);
          }
        });
  }
}
