package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.agent.Party;
import io.rootward.agent.Sender;
import io.rootward.agent.Table;
import io.rootward.events.CarrierNotice;
import io.rootward.events.Inbound;
import io.rootward.events.IncidentState;
import io.rootward.events.MaintenanceWindow;
import io.rootward.protocols.gdt.ElementName;
import io.rootward.protocols.gdt.GdtMessage;
import io.rootward.troubleshooting.checks.CheckResult;
import io.rootward.troubleshooting.checks.Outcome;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.origins.Origins;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The GDT expert of one domain. Inputs only leave work to do; {@link #settle} does it. */
public final class Expert implements Machine {
  private final Context context;
  private final Origins origins;
  private final Problems problems;
  private final Checks checks;
  private final Surveys surveys;
  private final Lookahead lookahead;
  private final Vantage vantage;
  private final ImpactTests impact;
  private final ProblemTests tests;
  private final Watches watches;
  private final Gaps gaps;
  private final Derivation derivation;
  private final Diagnosis diagnosis;
  private final Maintenance maintenance;
  private final CarrierNotices notices;
  private final Incidents incidents;
  private final Repairs repairs;
  private final RemoteProblems remote;
  private final Cycles cycles;
  private final Reports reports;
  private final Intake intake;
  private final Observations observations;
  private final InventoryChanges inventoryChanges;
  private final NoteKeys noteKeys = new NoteKeys();

  /** {@code isLocalDomain} tells the domains of this deployment, now and later. */
  public Expert(
      ExpertSettings settings,
      Network network,
      Predicate<String> isLocalDomain,
      RandomGenerator random,
      Instant now) {
    Context shared = new Context(settings, network, random, now);
    Sender sender = (to, message) -> shared.effects.sends.add(new Effects.Send(to, message, null));
    Predicate<ElementName> secret =
        name -> !settings.nameCauses() && name.domain().filter(isLocalDomain).isPresent();
    context = shared;
    checks = new Checks(context);
    Recoveries recoveries = new Recoveries(context, checks);
    origins = new Origins(settings.timers(), sender, secret, random, now);
    problems = new Problems(context, origins, recoveries);
    lookahead = new Lookahead(context, checks);
    Beliefs beliefs = new Beliefs(context, LastingConditions.newTable());
    RecentChanges changes = new RecentChanges(context);
    surveys = new Surveys(context, problems, checks, lookahead, beliefs);
    vantage = new Vantage(context, problems, checks);
    impact = new ImpactTests(context, problems, checks);
    tests = new ProblemTests(context, problems, checks, surveys, beliefs);
    watches = new Watches(context, problems, checks);
    gaps = new Gaps(context, checks);
    LossyWays lossyWays = new LossyWays(context, problems, checks);
    derivation = new Derivation(context, problems, surveys, lossyWays);
    Hypotheses hypotheses = new Hypotheses(context, problems, derivation);
    inventoryChanges = new InventoryChanges(context, problems, tests, hypotheses, derivation);
    maintenance = new Maintenance(context, problems);
    notices = new CarrierNotices(context, maintenance);
    incidents =
        new Incidents(context, problems, new AffectedElements(context, problems, impact), changes);
    repairs = new Repairs(context, problems, tests, maintenance, incidents);
    BlameTiming timing =
        new BlameTiming(
            context, tests, checks, recoveries, new Convergence(context, checks), lossyWays);
    Elimination elimination = new Elimination(context, problems, tests, hypotheses, timing, impact);
    diagnosis = new Diagnosis(context, problems, tests, hypotheses, elimination, repairs, checks);
    remote = new RemoteProblems(context, problems, isLocalDomain, sender, random);
    cycles = new Cycles(context, problems, remote);
    reports = new Reports(context, problems, origins, remote, cycles);
    intake = new Intake(context, problems, origins);
    observations = new Observations(problems, tests, checks, intake, beliefs, changes);
  }

  public Network network() {
    return context.network;
  }

  @Override
  public List<Table<?>> tables() {
    List<Table<?>> tables =
        new ArrayList<>(List.of(problems.table, incidents.table, maintenance.table, gaps.table));
    tables.add(notices.table);
    tables.add(noteKeys.table);
    tables.addAll(observations.tables());
    tables.addAll(origins.tables());
    tables.addAll(remote.asked.tables());
    return tables;
  }

  @Override
  public void resume() {
    origins.resume();
    problems.resume();
    cycles.resume();
    watches.schedule();
    inventoryChanges.dropRemovedElements();
    gaps.inventoryChanged();
    impact.resume();
    vantage.resume();
  }

  @Override
  public void advanceTo(Instant now) {
    if (now.isAfter(context.now)) {
      context.now = now;
    }
  }

  /** Puts a new inventory in force, and examines every open problem again in its light. */
  public void setNetwork(Network network) {
    context.network = network;
    vantage.inventoryChanged();
    startOver();
  }

  @Override
  public void receive(Party from, GdtMessage message) {
    if (message instanceof GdtMessage.Hypothesis hypothesis) {
      intake.receiveHypothesis(from, hypothesis);
    } else if (message instanceof GdtMessage.Retract retract) {
      intake.receiveRetract(from, retract);
    } else if (message instanceof GdtMessage.StatusAck ack) {
      intake.receiveStatusAck(from, ack);
    } else {
      remote.asked.receive(from, message, context.now);
    }
  }

  /** A hypothesis from a source that does not speak GDT. One on an unknown element is dropped. */
  public void report(Inbound.Report report) {
    observations.report(report);
  }

  /** {@code fromHistory} finds an incident that was resolved too long ago to be in the tables. */
  public void act(Inbound.OperatorAction action, Supplier<Optional<IncidentState>> fromHistory) {
    if (!noteKeys.isRepeat(action, context.now)) {
      new OperatorActions(problems, incidents, repairs, observations).apply(action, fromHistory);
    }
  }

  public void answer(Inbound.Answer answer) {
    Boolean confirms = answer.confirms();
    Outcome outcome =
        confirms == null ? Outcome.INDETERMINATE : confirms ? Outcome.CONFIRMED : Outcome.REJECTED;
    String said = confirms == null ? " cannot tell" : confirms ? " answered yes" : " answered no";
    findOpen(answer.problem())
        .filter(problem -> problem.question != null)
        .ifPresent(problem -> tests.answer(problem, outcome, answer.by() + said));
  }

  public void plan(MaintenanceWindow window) {
    maintenance.plan(window);
  }

  public void cancelMaintenance(UUID window) {
    maintenance.cancel(window);
  }

  /** A carrier's word on the window with this id. {@code window} is absent if it leaves none. */
  public void receiveNotice(CarrierNotice notice, UUID id, @Nullable MaintenanceWindow window) {
    notices.receive(notice, id, window);
  }

  /** 4.10.3 to 4.10.5. */
  public void checkCompleted(long token, CheckResult result) {
    CheckState state = checks.completed(token, result);
    if (state == null) {
      return;
    }
    gaps.note(state);
    Instant upSince = result.details().upSince();
    if (upSince != null) {
      new Restarts(context, problems, incidents)
          .note(state.subject.element(), upSince, state.upSince);
      state.upSince = upSince;
    }
  }

  /** 4.12.3. */
  public void repairCompleted(UUID problem, boolean accepted, String outcome) {
    findOpen(problem).ifPresent(found -> repairs.webhookAnswered(found, accepted, outcome));
  }

  @Override
  public Effects settle() {
    runTimers();
    Set<Problem> concerned;
    do {
      workThroughAgenda();
      cycles.review();
      concerned = Walks.from(problems.changed, problems::explainedBy);
      if (problems.isSettled()) {
        concerned.forEach(diagnosis::reviewBlame);
        concerned.forEach(repairs::reviewWorkaround);
      }
    } while (!problems.isSettled());
    concerned.addAll(intake.asked);
    intake.asked.clear();
    reports.send(concerned);
    incidents.update(concerned);
    observations.endRound();
    impact.endRound();
    problems.endRound();
    Effects effects = context.effects;
    context.effects = new Effects();
    tables().forEach(table -> effects.rows.addAll(table.takeChanges()));
    return effects;
  }

  @Override
  public @Nullable Instant nextDeadline() {
    return Deadlines.earliest(
        problems.table.nextDeadline(),
        incidents.table.nextDeadline(),
        maintenance.table.nextDeadline(),
        notices.table.nextDeadline(),
        observations.nextDeadline(),
        origins.nextDeadline(),
        remote.asked.nextDeadline(),
        checks.nextDeadline(),
        surveys.nextDeadline(),
        vantage.nextDeadline(),
        impact.nextDeadline(),
        context.cutOff ? null : gaps.table.nextDeadline(),
        context.cutOff ? null : watches.nextDeadline());
  }

  /** 3.7 and 4.13. */
  private void runTimers() {
    remote.asked.tick(context.now);
    origins
        .tick(
            context.now,
            key ->
                problems
                    .findOpen(key)
                    .filter(problem -> !intake.asked.contains(problem))
                    .map(reports::standingOf))
        .forEach(key -> problems.findOpen(key).ifPresent(intake::dropIfUnwanted));
    maintenance.tick();
    notices.tick();
    checks.tick();
    if (!context.cutOff) {
      watches.tick();
      gaps.tick();
    }
    observations.tick();
    problems.table.forEachDue(context.now, problems::lookAt);
  }

  private void workThroughAgenda() {
    lookahead.follow();
    do {
      checks.serve();
      reviewVantage();
      for (Problem next = problems.next(); next != null; next = problems.next()) {
        evaluate(next);
      }
      impact.begin();
      surveys.advance();
    } while (!problems.isSettled() || !checks.isSettled());
  }

  private void reviewVantage() {
    Vantage.Change change = vantage.review();
    if (change == Vantage.Change.LOST) {
      checks.abandonWaiters();
      surveys.abandon();
    } else if (change == Vantage.Change.REGAINED) {
      checks.reset();
      startOver();
    }
  }

  /** Drops the questions that are under way, and asks them anew. */
  private void startOver() {
    checks.abandonWaiters();
    surveys.abandon();
    gaps.inventoryChanged();
    watches.schedule();
    inventoryChanges.reexamineAll();
  }

  private void evaluate(Problem problem) {
    problem.wakeAt = null;
    if (!problem.status.isFinished() && !context.cutOff) {
      if (problem.basis == Problem.Basis.TEST) {
        diagnosis.evaluate(problem);
      } else if (problem.basis == Problem.Basis.CAUSES) {
        derivation.evaluate(problem);
      } else if (problem.basis == Problem.Basis.REPORTS) {
        remote.evaluate(problem);
      }
    }
    if (problem.status.isLive() && !problem.subject.remote()) {
      if (problem.root) {
        repairs.schedule(problem);
      } else if (problem.workaround) {
        repairs.workAround(problem);
      }
    }
    if (!problem.equals(problems.table.get(problem.key()))) {
      return;
    }
    Instant closedAt = problem.closedAt;
    if (closedAt != null
        && problem.reached(closedAt.plus(context.timers.deletionTimeout()), context.now)) {
      problems.table.remove(problem.key());
    } else {
      problems.table.save(problem);
    }
  }

  private Optional<Problem> findOpen(UUID id) {
    return problems.allOpen().stream().filter(problem -> problem.id.equals(id)).findFirst();
  }
}
