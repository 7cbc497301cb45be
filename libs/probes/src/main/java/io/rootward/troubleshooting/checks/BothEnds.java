package io.rootward.troubleshooting.checks;

import io.rootward.inventory.LinkEnd;
import io.rootward.inventory.SnmpAgent;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a link at both ends, either of which may answer. */
final class BothEnds<T> {
  /** How long one end's answer waits for the other's, if that agent has been silent. */
  private static final Duration SHORT_GRACE = Duration.ofMillis(100);

  private final ProbeContext context;
  private final List<LinkEnd> ends;
  private final List<Future<T>> reads;

  BothEnds(
      ProbeContext context, List<LinkEnd> all, BiFunction<LinkEnd, SnmpAgent, Future<T>> read) {
    this.context = context;
    this.ends = all.stream().filter(end -> end.agent() != null).toList();
    this.reads = ends.stream().map(end -> read.apply(end, agentOf(end))).toList();
  }

  /** The answers that come in good time. Without any, the attempt says why. */
  Future<Attempt> judge(Function<List<T>, Attempt> judge) {
    return context
        .loop()
        .allOrSoonAfter(reads, answer -> true, this::grace)
        .map(
            done -> {
              List<T> answers =
                  reads.stream().filter(Future::succeeded).map(Future::result).toList();
              List<Attempt> failures = failures();
              if (answers.isEmpty()) {
                boolean silent = failures.stream().allMatch(Attempt::timedOut);
                return new Attempt(Outcome.INDETERMINATE, evidence(failures), silent);
              }
              // A silent agent is its router's gap, and not that of each of its links.
              List<Attempt> gaps = failures.stream().filter(one -> !one.timedOut()).toList();
              Attempt attempt = judge.apply(answers);
              return gaps.isEmpty() ? attempt : attempt.withGap(evidence(gaps));
            });
  }

  private List<Attempt> failures() {
    return IntStream.range(0, ends.size())
        .filter(i -> reads.get(i).failed())
        .mapToObj(
            i -> Failures.unknown(agentOf(ends.get(i)), ends.get(i).device(), reads.get(i).cause()))
        .toList();
  }

  private Duration grace() {
    return IntStream.range(0, ends.size())
        .filter(i -> !reads.get(i).isComplete())
        .mapToObj(i -> context.devices().habitsOf(agentOf(ends.get(i))))
        .map(
            agent ->
                agent.silent ? SHORT_GRACE : Duration.ofNanos(agent.patience().toNanos() * 3 / 2))
        .findFirst()
        .orElse(SHORT_GRACE);
  }

  private static SnmpAgent agentOf(LinkEnd end) {
    return Objects.requireNonNull(end.agent());
  }

  private static String evidence(List<Attempt> attempts) {
    return attempts.stream().map(Attempt::evidence).collect(Collectors.joining("; "));
  }
}
