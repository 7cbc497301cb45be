package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.inventory.Check;
import io.rootward.inventory.Element;
import io.rootward.inventory.Probe;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.checks.CheckResult;
import io.rootward.troubleshooting.checks.Outcome;
import io.rootward.troubleshooting.expert.CheckState.Waiter;
import io.rootward.troubleshooting.expert.network.Importance;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs checks so that silence is paid for once: everyone shares the attempt under way, and a fresh
 * failure is used again. None of this is stored, so a new owner starts anew.
 */
final class Checks {
  /** With more attempts than this under way, one that seems overdue may only be queuing. */
  private static final int BUSY = 512;

  /** A failure costs rows, and other domains wait while a round is stored. */
  static final int FAILURES_IN_A_ROUND = 500;

  private final Context context;
  private final Map<String, CheckState> states = new HashMap<>();
  private final Map<Long, CheckState> running = new HashMap<>();
  private final Set<CheckState> toServe = new LinkedHashSet<>();
  private final Deadlines timers = new Deadlines();
  private final PollQueue polls = new PollQueue();
  private List<CheckState> newlySlow = new ArrayList<>();
  private List<CheckState> newlySilent = new ArrayList<>();
  private long token;

  /** Those whose failure is in, and is handed out in a later round. */
  private final Set<CheckState> putOff = new LinkedHashSet<>();

  private int failuresThisRound;

  /** Those whose silence is held back until it is known that we could have heard an answer. */
  private final Set<CheckState> doubted = new LinkedHashSet<>();

  private @Nullable Reading firstDoubt;
  private Instant trustedUntil = Instant.MIN;

  Checks(Context context) {
    this.context = context;
  }

  /** Whether a program, and not a person, can test it. */
  static boolean isAutomatic(Element element, ProblemType type) {
    Check check = element.checks().get(type);
    return check != null && !(check.probe() instanceof Probe.Operator);
  }

  /** Gets a result from now on. */
  void run(Element element, ProblemType type, Consumer<CheckResult> then) {
    read(element, type, Freshness.from(context.now), reading -> then.accept(reading.result()));
  }

  /** Gets a reading, and hands it over in {@link #serve}. */
  void read(Element element, ProblemType type, Freshness freshness, Consumer<Reading> then) {
    await(stateOf(element, type), new Waiter(freshness, then));
  }

  /** Starts on a check before anyone asks for it. */
  void fetchAhead(Element element, ProblemType type, Freshness freshness) {
    if (isAutomatic(element, type)) {
      CheckState state = stateOf(element, type);
      state.waiters.removeIf(waiter -> waiter.then() == null);
      await(state, new Waiter(freshness, null));
    }
  }

  /** What is known of a check that has been run. */
  @Nullable CheckState find(Subject subject) {
    return states.get(subject.key());
  }

  @Nullable CheckState healthOf(String element) {
    return find(Subject.local(ProblemType.LOW_H, element));
  }

  /** Whether its check last answered that it is down, which silence does not. */
  boolean isSeenDown(String element) {
    CheckState state = healthOf(element);
    return state != null
        && state.last != null
        && !state.last.silent()
        && state.last.result().outcome() == Outcome.CONFIRMED;
  }

  /** Returns the check, unless nobody wants this attempt any more. */
  @Nullable CheckState completed(long completed, CheckResult result) {
    CheckState state = running.remove(completed);
    if (state != null) {
      polls.remove(state);
      boolean wasSilent = state.silentSince != null || state.isWatchingSilence();
      state.end(result, context.now);
      if (result.silent() && !wasSilent) {
        newlySilent.add(state);
      }
      toServe.add(state);
    }
    return state;
  }

  /** Begins a round. */
  void tick() {
    failuresThisRound = 0;
    putOff.stream().limit(FAILURES_IN_A_ROUND).forEach(toServe::add);
    for (String key : timers.takeDue(context.now)) {
      CheckState state = states.get(key);
      if (state != null) {
        if (Deadlines.reached(state.slowAt(), context.now)) {
          state.slow = true;
          // While polls are behind, one that is slow may be slow because we are. More would not
          // help.
          if (!state.isWatchingSilence() && !(state.routine && polls.isBehind())) {
            newlySlow.add(state);
          }
        }
        toServe.add(state);
      }
    }
  }

  @Nullable Instant nextDeadline() {
    return Deadlines.earliest(
        timers.next(), polls.nextDeadline(), putOff.isEmpty() ? null : context.now.plusMillis(1));
  }

  /** The checks that have turned slow since this was last asked. */
  List<CheckState> takeSlow() {
    List<CheckState> slow = newlySlow;
    newlySlow = new ArrayList<>();
    return slow;
  }

  /** Those that have timed out for the first time since this was last asked. */
  List<CheckState> takeSilent() {
    List<CheckState> silent = newlySilent;
    newlySilent = new ArrayList<>();
    return silent;
  }

  int underWay() {
    return running.size();
  }

  boolean isSettled() {
    return toServe.isEmpty();
  }

  /** Hands out the readings that are in, and starts the attempts that are still needed. */
  void serve() {
    while (!toServe.isEmpty()) {
      CheckState state = toServe.iterator().next();
      toServe.remove(state);
      serve(state);
    }
    for (CheckState next = polls.next(context.now); next != null; next = polls.next(context.now)) {
      begin(next, true);
      setTimer(next);
    }
  }

  /** The earliest silence that is held back. */
  @Nullable Reading doubt() {
    return firstDoubt;
  }

  /** Our own connection worked from one time to another, so silence in between is real. */
  void trust(Instant from, Instant until) {
    trustedUntil = until.isAfter(trustedUntil) ? until : trustedUntil;
    for (CheckState state : doubted) {
      if (state.last != null && state.last.probedAt().isBefore(from)) {
        state.forgetSilence();
      }
    }
    toServe.addAll(doubted);
    doubted.clear();
    firstDoubt = null;
  }

  /** Forgets who waits, and the checks that the inventory no longer has as they were. */
  void abandonWaiters() {
    states.values().forEach(state -> state.waiters.clear());
    states.values().removeIf(state -> !isInForce(state));
    running.values().stream().filter(state -> !isInForce(state)).forEach(polls::remove);
    running.values().removeIf(state -> !isInForce(state));
    polls.forgetWaiting();
    newlySlow.clear();
    newlySilent.clear();
    toServe.clear();
    putOff.clear();
    doubted.clear();
    firstDoubt = null;
  }

  /** Forgets every reading too. */
  void reset() {
    states.clear();
    running.values().forEach(polls::remove);
    running.clear();
    abandonWaiters();
  }

  private boolean isInForce(CheckState state) {
    String name = state.subject.element();
    return context.network.has(name)
        && state.check.equals(context.network.get(name).checks().get(state.subject.type()));
  }

  private CheckState stateOf(Element element, ProblemType type) {
    Subject subject = Subject.local(type, element.name());
    return states.computeIfAbsent(
        subject.key(),
        key -> new CheckState(subject, Objects.requireNonNull(element.checks().get(type))));
  }

  private void await(CheckState state, Waiter waiter) {
    state.waiters.add(waiter);
    toServe.add(state);
    // A target that answers, if badly, can be asked again at once. A silent one is asked in turn.
    Reading last = state.last;
    if (state.isRunning()
        && !waiter.freshness().reusesFailures()
        && state.attemptAt.isBefore(waiter.freshness().since())
        && last != null
        && !last.passed()
        && !last.silent()) {
      running.remove(state.token);
      polls.remove(state);
      state.token = 0;
    }
  }

  private void serve(CheckState state) {
    List<Runnable> answers = new ArrayList<>(1);
    boolean wanted = false;
    boolean asked = false;
    boolean mayFail = hasRoomForAFailure(state);
    boolean failed = false;
    putOff.remove(state);
    for (var each = state.waiters.iterator(); each.hasNext(); ) {
      Waiter waiter = each.next();
      Reading reading = readingFor(state, waiter.freshness());
      Consumer<Reading> then = waiter.then();
      if (reading == null) {
        wanted = true;
        asked |= waiter.freshness().dueAt() == null;
      } else if (then == null) {
        each.remove();
      } else if (reading.silent() && reading.probedAt().isAfter(trustedUntil)) {
        holdBack(state, reading);
      } else if (waiter.costsRows(reading) && !mayFail) {
        putOff.add(state);
      } else {
        failed |= waiter.costsRows(reading);
        each.remove();
        answers.add(() -> then.accept(reading));
      }
    }
    if (!state.isRunning()) {
      // The retry of what has just gone silent may find a new fault, so it waits for no poll.
      if (asked || (wanted && state.hasJustGoneSilent())) {
        polls.remove(state);
        begin(state, false);
      } else if (wanted) {
        polls.add(state);
      } else {
        polls.remove(state);
      }
    }
    failuresThisRound += failed ? 1 : 0;
    setTimer(state);
    answers.forEach(Runnable::run);
  }

  private boolean hasRoomForAFailure(CheckState state) {
    return failuresThisRound < FAILURES_IN_A_ROUND
        || Importance.mayExplainOthers(
            context.network, context.network.get(state.subject.element()));
  }

  private void setTimer(CheckState state) {
    Instant overdueAt = state.overdueAt();
    timers.set(
        state.key,
        Deadlines.earliest(
            state.slowAt(), Deadlines.reached(overdueAt, context.now) ? null : overdueAt));
  }

  private @Nullable Reading readingFor(CheckState state, Freshness freshness) {
    Reading reading = state.conclusive();
    if (reading != null && freshness.accepts(reading, state.check.timeout())) {
      return reading;
    }
    if (freshness.early()
        && state.last != null
        && running.size() <= BUSY
        && Deadlines.reached(state.overdueAt(), context.now)) {
      Reading overdue = new Reading(state.last.result(), state.attemptAt, context.now);
      return freshness.accepts(overdue, state.check.timeout()) ? overdue : null;
    }
    return null;
  }

  private void holdBack(CheckState state, Reading silence) {
    doubted.add(state);
    if (firstDoubt == null || silence.probedAt().isBefore(firstDoubt.probedAt())) {
      firstDoubt = silence;
    }
  }

  private void begin(CheckState state, boolean routine) {
    Instant dueAt = state.dueAt();
    state.routine = routine;
    state.begin(++token, context.now);
    running.put(token, state);
    Element element = context.network.get(state.subject.element());
    context.effects.checks.add(
        new Effects.RunCheck(
            token, element, state.subject.type(), state.oneAttempt(), routine, dueAt));
  }
}
