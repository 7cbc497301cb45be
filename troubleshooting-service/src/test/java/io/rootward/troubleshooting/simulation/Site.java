package io.rootward.troubleshooting.simulation;

import io.rootward.agent.Party;
import io.rootward.agent.Timers;
import io.rootward.agent.hierarchy.HierarchySettings;
import io.rootward.events.Inbound;
import io.rootward.events.Topics;
import io.rootward.inventory.Element;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.InventoryReader;
import io.rootward.protocols.gdt.GdtMessage;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.troubleshooting.checks.CheckResult;
import io.rootward.troubleshooting.checks.Outcome;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.expert.Expert;
import io.rootward.troubleshooting.expert.ExpertSettings;
import io.rootward.troubleshooting.expert.Machine;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.expert.peering.Peering;
import io.rootward.troubleshooting.expert.peering.PeeringSettings;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** One deployment: the experts of its domains, and its peering agent. */
public final class Site {
  /** What a check finds when it is asked for, and how long it takes to say so. */
  public record Answer(CheckResult result, Duration after) {}

  private static final boolean TRACE = Boolean.getBoolean("trace");
  private static final int SLOWEST_PASS_MILLIS = 50;
  private static final int SLOWEST_FAILURE_MILLIS = 2000;

  public final Endpoint address;
  public final Journal journal = new Journal();

  /** Absent where nothing restarts, which saves the time to write it. */
  public Disk disk = new Disk();

  public BiFunction<Element, ProblemType, Outcome> truth = this::asSet;
  public Function<Effects.RunCheck, Answer> prober = this::byTruth;

  /** Whether a check that does not pass times out, as on a real network, rather than answering. */
  public boolean silent;

  public Predicate<Effects.CallRepair> webhook = call -> true;

  /** How long a round keeps the next one waiting, as its commit does on a busy machine. */
  public Duration roundTime = Duration.ZERO;

  public boolean proxy;
  public boolean nameCauses = true;
  public int maxProblems = 200_000;
  public Integer maxMaskLength;
  public List<Endpoint> parents = List.of();

  private final World world;
  private final Alarm alarm;
  private final Map<String, Outcome> outcomes = new HashMap<>();
  private final Map<String, Machine> machines = new LinkedHashMap<>();

  /** Kafka: what is in it outlives a crash. */
  private final List<Runnable> inbound = new ArrayList<>();

  private Domains domains;
  private Instant busyUntil = Instant.MIN;

  public Site(World world, String address, List<Network> networks) {
    this.world = world;
    this.address = Endpoint.of(address, GdtMessage.DEFAULT_PORT);
    this.alarm = new Alarm(world, this::round);
    this.domains = new Domains(networks);
    world.attach(this.address, this::receive);
  }

  public Site(World world, String address, String... inventories) {
    this(world, address, Stream.of(inventories).map(Site::network).toList());
  }

  /** Elements have a lowH check unless they have a class other than the default. */
  public static Network network(String yaml) {
    String classes = "classes: {element: {checks: {lowH: {tcp: '192.0.2.1:1'}}}}\n";
    try {
      return new Network(InventoryReader.read((classes + yaml).getBytes(StandardCharsets.UTF_8)));
    } catch (InvalidInventoryException e) {
      throw new AssertionError(e);
    }
  }

  /** Starts from what is on its disk. */
  public Site start() {
    ExpertSettings settings =
        new ExpertSettings(
            Timers.DRAFT,
            Duration.ofSeconds(10),
            Duration.ofSeconds(60),
            Duration.ofSeconds(2),
            Duration.ofMinutes(30),
            Duration.ofMinutes(5),
            Duration.ofSeconds(60),
            maxProblems,
            nameCauses);
    machines.clear();
    busyUntil = Instant.MIN;
    Predicate<String> isLocal = domain -> domains.find(domain).isPresent();
    for (Network network : domains.all()) {
      machines.put(
          network.domain(), new Expert(settings, network, isLocal, world.random, world.now()));
    }
    HierarchySettings place =
        HierarchySettings.of(address, maxMaskLength, parents, null, Timers.DRAFT);
    machines.put(
        Topics.PEERING_KEY,
        new Peering(
            new PeeringSettings(place, proxy, maxProblems), domains, world.random, world.now()));
    machines.forEach(
        (owner, machine) -> {
          if (disk != null) {
            disk.restore(owner, machine);
          }
          machine.resume();
        });
    round();
    return this;
  }

  public void crash() {
    machines.clear();
  }

  public void setInventory(String yaml) {
    Network network = network(yaml);
    domains = new Domains(List.of(network));
    tell(expert -> expert.setNetwork(network));
  }

  public void set(Outcome outcome, ProblemType type, String... elements) {
    Stream.of(elements).forEach(element -> outcomes.put(type + element, outcome));
  }

  public void fail(String... elements) {
    set(Outcome.CONFIRMED, ProblemType.LOW_H, elements);
  }

  public void mend(String... elements) {
    set(Outcome.REJECTED, ProblemType.LOW_H, elements);
  }

  public void report(String... elements) {
    Stream.of(elements).forEach(element -> report(ProblemType.LOW_H, element));
  }

  public void report(ProblemType type, String element) {
    Inbound.Report report =
        new Inbound.Report(Topics.SCHEMA, world.now(), element, type, "a test", null);
    tell(expert -> expert.report(report));
  }

  /** An operator acts on the one open incident. */
  public void act(Inbound.Action action, Instant at) {
    Inbound.OperatorAction input =
        new Inbound.OperatorAction(
            Topics.SCHEMA, world.now(), journal.incident().id(), action, "noc", at, null);
    tell(expert -> expert.act(input, Optional::empty));
  }

  /** Gives the first domain's expert an input. */
  public void tell(Consumer<Expert> input) {
    enqueue(() -> input.accept((Expert) machines.get(domains.all().get(0).domain())));
  }

  /** The entries that are about some problem, by table. */
  public List<String> leftovers() {
    return machines.values().stream()
        .flatMap(machine -> machine.tables().stream())
        .filter(table -> !Set.of("capabilities", Peering.HIERARCHY).contains(table.name()))
        .flatMap(table -> table.all().stream().map(row -> table.name() + ": " + row.key()))
        .toList();
  }

  private Outcome asSet(Element element, ProblemType type) {
    return outcomes.getOrDefault(type + element.name(), Outcome.REJECTED);
  }

  private void receive(Endpoint from, GdtMessage message) {
    String owner = Peering.addressee(domains, message).orElse(Topics.PEERING_KEY);
    if (!machines.isEmpty()) {
      enqueue(() -> machines.get(owner).receive(new Party.Remote(from, address, "g"), message));
    }
  }

  private void enqueue(Runnable input) {
    inbound.add(input);
    alarm.set(world.now().plusMillis(1));
  }

  private void round() {
    if (machines.isEmpty()) {
      return;
    }
    if (world.now().isBefore(busyUntil)) {
      alarm.set(busyUntil);
      return;
    }
    busyUntil = world.now().plus(roundTime);
    machines.values().forEach(machine -> machine.advanceTo(world.now()));
    List<Runnable> batch = List.copyOf(inbound);
    inbound.clear();
    batch.forEach(Runnable::run);
    machines.forEach(
        (owner, machine) -> {
          carryOut(owner, machine, machine.settle());
          alarm.set(machine.nextDeadline());
        });
  }

  private void carryOut(String owner, Machine machine, Effects effects) {
    journal.add(effects);
    if (TRACE) {
      effects
          .problems
          .values()
          .forEach(p -> trace(p.type() + " " + p.element().name(), p.status()));
      effects.incidents.forEach(u -> trace(u.incident().summary(), u.incident().state()));
    }
    if (disk != null) {
      disk.store(owner, effects.rows);
    }
    for (Effects.Send send : effects.sends) {
      if (send.to() instanceof Party.Remote remote) {
        world.send(address, remote.endpoint(), send.message());
      } else {
        enqueue(
            () -> machines.get(send.to().id()).receive(new Party.Domain(owner), send.message()));
      }
    }
    for (Effects.Forward forward : effects.forwards) {
      enqueue(
          () -> ((Expert) machines.get(forward.key())).report((Inbound.Report) forward.record()));
    }
    if (machine instanceof Expert expert) {
      effects.checks.forEach(check -> runCheck(expert, check));
      for (Effects.CallRepair call : effects.repairs) {
        boolean accepted = webhook.test(call);
        enqueue(() -> expert.repairCompleted(call.problem().id(), accepted, "answered"));
      }
    }
  }

  /** A result that comes after a crash goes to the expert that died, and so is lost. */
  private void runCheck(Expert expert, Effects.RunCheck check) {
    Answer answer = prober.apply(check);
    if (TRACE) {
      trace("  check " + check.element().name(), answer.result().evidence());
    }
    world.after(
        answer.after(), () -> enqueue(() -> expert.checkCompleted(check.token(), answer.result())));
  }

  private void trace(String what, Object outcome) {
    System.out.println(world.now() + " " + what + ": " + outcome);
  }

  private Answer byTruth(Effects.RunCheck check) {
    Outcome outcome = truth.apply(check.element(), check.type());
    boolean passes = outcome == Outcome.REJECTED;
    boolean timesOut = silent && !passes;
    return new Answer(
        new CheckResult(outcome, outcome + " at " + check.element().name(), null, timesOut),
        timesOut
            ? check.check().timeout().plusMillis(200)
            : world.millisUpTo(passes ? SLOWEST_PASS_MILLIS : SLOWEST_FAILURE_MILLIS));
  }
}
