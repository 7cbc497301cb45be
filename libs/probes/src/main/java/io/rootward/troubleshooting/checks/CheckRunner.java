package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Check;
import io.rootward.inventory.CheckKinds;
import io.rootward.inventory.CheckList;
import io.rootward.inventory.Element;
import io.rootward.inventory.Inventory;
import io.rootward.inventory.Probe;
import io.rootward.protocols.gdt.ProblemType;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.RejectedExecutionException;

/** Runs elements' checks. Any thread may call it, and no call blocks. */
public final class CheckRunner implements AutoCloseable {
  public static final int PER_TARGET = 16;
  public static final int OVERALL = 1024;

  private static final int MAX_PENDING = 200_000;

  /** An urgent check does not join an ordinary run, which may be far back in the queue. */
  private record Run(Check check, Turn turn) {}

  private final EventLoop loop;
  private final SharedRuns<Run, CheckResult> runs;
  private final ProbeContext context;
  private final Map<Class<?>, Prober<Probe>> probers;
  private final ListProber lists;
  private boolean closed;

  /** With the usual limits, secrets from the environment only, and no registrar. */
  public CheckRunner(Vertx vertx) {
    this(
        new ProbeContext(vertx, new Secrets(System.getenv(), null)),
        CheckKinds.STANDARD,
        Probers.STANDARD);
  }

  /** The limits are on requests under way. */
  public CheckRunner(
      Vertx vertx, Secrets secrets, Registrars registrars, int perTarget, int overall) {
    this(
        new ProbeContext(vertx, secrets, registrars, perTarget, overall),
        CheckKinds.STANDARD,
        Probers.STANDARD);
  }

  /**
   * Closing the runner closes the context.
   *
   * @throws IllegalStateException if one of the kinds has no prober
   */
  public CheckRunner(ProbeContext context, CheckKinds kinds, Probers probers) {
    this.context = context;
    this.loop = context.loop();
    this.probers = probers.create(kinds, context);
    this.lists = new ListProber(loop, (check, turn) -> ask(new Run(check, turn)));
    this.runs = new SharedRuns<>(loop, run -> attemptWithRetries(run, 1));
  }

  /**
   * Runs the element's check for this problem, or joins a run of it that has not begun. The stage
   * always completes normally, on an event loop.
   */
  public CompletionStage<CheckResult> run(Inventory inventory, Element element, ProblemType type) {
    return run(inventory, element, type, false);
  }

  /** An urgent check goes ahead of the others that wait for their turn, within the same limits. */
  public CompletionStage<CheckResult> run(
      Inventory inventory, Element element, ProblemType type, boolean urgent) {
    Check check = element.checks().get(type);
    return check == null
        ? CompletableFuture.completedFuture(
            unknown(element.name() + " in " + inventory.domain() + " has no " + type + " check"))
        : run(check, urgent);
  }

  /** The same for a check that need not be any element's. */
  public CompletionStage<CheckResult> run(Check check, boolean urgent) {
    return run(check, Turn.ofNoDomain(urgent));
  }

  /** The same within a domain's share of the limits. */
  public CompletionStage<CheckResult> run(Check check, Turn turn) {
    CompletableFuture<CheckResult> result = new CompletableFuture<>();
    Check unscheduled =
        new Check(check.probe(), check.timeout(), check.retries(), null, check.retryOn());
    try {
      loop.execute(() -> ask(new Run(unscheduled, turn)).onSuccess(result::complete));
    } catch (RejectedExecutionException stopping) {
      result.complete(unknown("Rootward is stopping"));
    }
    return result;
  }

  /** How many requests wait for their turn. */
  public int waiting() {
    return context.limiter().waiting();
  }

  @Override
  public void close() {
    try {
      loop.execute(this::release);
    } catch (RejectedExecutionException alreadyStopped) {
      // Vert.x closed the clients as it stopped.
    }
  }

  private void release() {
    closed = true;
    probers.values().forEach(Prober::close);
    context.close();
  }

  private Future<CheckResult> ask(Run run) {
    if (runs.size() >= MAX_PENDING) {
      return Future.succeededFuture(unknown("too many checks are waiting"));
    }
    return runs.ask(run)
        .otherwise(failure -> unknown("the check failed to run: " + Failures.describe(failure)))
        .map(result -> closed ? unknown("Rootward is stopping") : result);
  }

  private Future<CheckResult> attemptWithRetries(Run run, int number) {
    Check check = run.check();
    return attempt(check.probe(), new ProbeOptions(check.timeout(), run.turn()))
        .compose(
            attempt -> {
              boolean doubtful =
                  check.retryOn() == Check.RetryOn.FAILURE
                      ? attempt.outcome() != Outcome.REJECTED
                      : attempt.timedOut();
              if (doubtful && number <= check.retries()) {
                return attemptWithRetries(run, number + 1);
              }
              String tries = number == 1 ? "" : " (attempt " + number + ")";
              return Future.succeededFuture(
                  new CheckResult(
                      attempt.outcome(),
                      attempt.evidence() + tries,
                      attempt.finding(),
                      attempt.timedOut(),
                      attempt.details()));
            });
  }

  private Future<Attempt> attempt(Probe probe, ProbeOptions options) {
    if (closed) {
      return Future.failedFuture("closed");
    }
    if (probe instanceof CheckList list) {
      return lists.attempt(list, options);
    }
    Prober<Probe> prober = probers.get(probe.getClass());
    return prober == null
        ? Future.failedFuture("there is no prober for " + probe.getClass().getName())
        : prober.attempt(probe, options);
  }

  private static CheckResult unknown(String evidence) {
    return new CheckResult(Outcome.INDETERMINATE, evidence);
  }
}
