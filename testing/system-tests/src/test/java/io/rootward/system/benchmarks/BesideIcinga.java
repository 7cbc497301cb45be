package io.rootward.system.benchmarks;

import io.rootward.system.lab.Outcome;
import io.rootward.system.lab.Outcome.Messages;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Rootward's pages and Icinga's notifications for the same faults. */
record BesideIcinga(List<Outcome> outcomes) {
  BesideIcinga {
    outcomes = outcomes.stream().filter(outcome -> outcome.icinga().isPresent()).toList();
  }

  void printScenario() {
    if (!outcomes.isEmpty()) {
      print("Rootward", Outcome::rootward);
      print("Icinga", BesideIcinga::icinga);
    }
  }

  void printTotals() {
    printScenario();
    compare("Faults that both get right", Messages::isRight);
    compare("Faults whose cause both name, with wrong ones or without", Messages::complete);
  }

  private void print(String who, Function<Outcome, Messages> of) {
    List<Messages> all = outcomes.stream().map(of).toList();
    Samples seconds = seconds(outcomes, of);
    Results.line(
        "    %-8s right in %s and named in %s of %s; messages: %s, wrong: %s; seconds: %s",
        who,
        all.stream().filter(Messages::isRight).count(),
        all.stream().filter(Messages::complete).count(),
        all.size(),
        all.stream().mapToInt(Messages::count).sum(),
        all.stream().mapToInt(each -> each.wrong().size()).sum(),
        seconds.isEmpty() ? "none" : seconds);
  }

  private void compare(String which, Predicate<Messages> counts) {
    List<Outcome> both =
        outcomes.stream()
            .filter(each -> counts.test(each.rootward()) && counts.test(icinga(each)))
            .toList();
    Samples ours = seconds(both, Outcome::rootward);
    if (!ours.isEmpty()) {
      Results.times(which, "seconds", ours, "Icinga", seconds(both, BesideIcinga::icinga));
    }
  }

  private static Samples seconds(List<Outcome> outcomes, Function<Outcome, Messages> of) {
    Samples seconds = new Samples();
    for (Outcome outcome : outcomes) {
      of.apply(outcome)
          .named()
          .ifPresent(at -> seconds.add(Duration.between(outcome.injected(), at).toMillis() / 1e3));
    }
    return seconds;
  }

  private static Messages icinga(Outcome outcome) {
    return outcome.icinga().orElseThrow();
  }
}
