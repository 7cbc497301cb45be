package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Check;
import io.rootward.inventory.CheckList;
import io.rootward.inventory.Probe;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a list's checks together. Any that fails confirms the problem. */
final class ListProber implements Prober<CheckList> {
  /** After one has failed, the others get this long, so that the same one is named each time. */
  private static final Duration GRACE = Duration.ofMillis(200);

  private final EventLoop loop;
  private final BiFunction<Check, Turn, Future<CheckResult>> run;
  private final Memory<Probe, Outcome> lastKnown = new Memory<>();

  ListProber(EventLoop loop, BiFunction<Check, Turn, Future<CheckResult>> run) {
    this.loop = loop;
    this.run = run;
  }

  @Override
  public Future<Attempt> attempt(CheckList list, ProbeOptions options) {
    List<Future<CheckResult>> results =
        list.members().stream().map(member -> once(member, options)).toList();
    return loop.allOrSoonAfter(results, ListProber::answersBadly, () -> GRACE)
        .map(done -> judge(list, results));
  }

  /** The list as a whole is tried again after a time-out. */
  private Future<CheckResult> once(Check member, ProbeOptions options) {
    int retries = member.retryOn() == Check.RetryOn.FAILURE ? member.retries() : 0;
    return run.apply(
            new Check(member.probe(), member.timeout(), retries, null, member.retryOn()),
            options.turn())
        .andThen(
            done -> {
              if (done.succeeded() && done.result().outcome() != Outcome.INDETERMINATE) {
                lastKnown.put(member.probe(), done.result().outcome());
              }
            });
  }

  private Attempt judge(CheckList list, List<Future<CheckResult>> futures) {
    List<CheckResult> results =
        futures.stream().filter(Future::succeeded).map(Future::result).toList();
    Optional<CheckResult> failed =
        Stream.concat(
                results.stream().filter(ListProber::answersBadly),
                results.stream().filter(result -> result.outcome() == Outcome.CONFIRMED))
            .findFirst();
    if (failed.isPresent()) {
      CheckResult one = failed.get();
      return new Attempt(one.outcome(), one.evidence(), one.silent(), one.finding(), one.details());
    }
    List<CheckResult> unknown =
        results.stream().filter(result -> result.outcome() == Outcome.INDETERMINATE).toList();
    // The others cannot clear what a check confirmed before it stopped working.
    if (unknown.size() == results.size()
        || list.parts().stream().anyMatch(part -> lastKnown.get(part) == Outcome.CONFIRMED)) {
      return new Attempt(
          Outcome.INDETERMINATE,
          evidence(unknown.isEmpty() ? results : unknown),
          results.stream().allMatch(CheckResult::silent));
    }
    Attempt passed = Attempt.healthy(evidence(results));
    for (CheckResult result : results) {
      passed = passed.with(result.details());
      passed = result.finding() == null ? passed : passed.with(result.finding());
    }
    return unknown.isEmpty() ? passed : passed.withGap(evidence(unknown));
  }

  private static boolean answersBadly(CheckResult result) {
    return result.outcome() == Outcome.CONFIRMED && !result.silent();
  }

  private static String evidence(List<CheckResult> results) {
    return results.stream().map(CheckResult::evidence).collect(Collectors.joining("; "));
  }
}
