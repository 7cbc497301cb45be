package io.rootward.troubleshooting.owner;

import io.rootward.troubleshooting.checks.CheckRunner;
import io.rootward.troubleshooting.checks.Turn;
import io.rootward.troubleshooting.checks.Urgency;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.expert.Expert;
import io.rootward.troubleshooting.expert.network.Importance;
import io.rootward.troubleshooting.expert.network.Network;
import jakarta.inject.Singleton;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicInteger;

/** Runs the checks that experts ask for, and queues the results for their owner. */
@Singleton
final class EffectRunner {
  private static final int BACKLOG = 2000;

  private final CheckRunner checks;
  private final CheckMetrics metrics;
  private final OwnConnection ownConnection = new OwnConnection();
  private final AtomicInteger outstanding = new AtomicInteger();

  EffectRunner(CheckRunner checks, CheckMetrics metrics) {
    this.metrics = metrics;
    this.checks = checks;
  }

  boolean areOutstanding() {
    return outstanding.get() > 0;
  }

  /** Whether so many wait for their turn that they, and not the experts, hold diagnosis up. */
  boolean areBacklogged() {
    return checks.waiting() > BACKLOG;
  }

  void startChecks(Expert expert, Effects effects, Queue<Runnable> results) {
    metrics.begun(effects.checks);
    for (Effects.RunCheck check : effects.checks) {
      outstanding.incrementAndGet();
      Network network = expert.network();

      checks
          .run(check.check(), new Turn(network.domain(), urgencyOf(check, network)))
          .thenAccept(
              result ->
                  deliver(
                      results,
                      () ->
                          expert.checkCompleted(
                              check.token(), ownConnection.explain(result, network))));
    }
  }

  private static Urgency urgencyOf(Effects.RunCheck check, Network network) {
    if (check.routine()) {
      return Urgency.ROUTINE;
    }
    return Importance.mayExplainOthers(network, check.element())
        ? Urgency.URGENT
        : Urgency.QUESTION;
  }

  private void deliver(Queue<Runnable> results, Runnable result) {
    results.add(result);
    outstanding.decrementAndGet();
  }
}
