package io.rootward.troubleshooting.history;

import io.rootward.events.Inbound;
import io.rootward.events.ProblemState;
import io.rootward.events.Topics;
import io.rootward.platform.ApiException;
import io.rootward.troubleshooting.reports.Inbox;
import io.rootward.troubleshooting.storage.Filter;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Passes on an operator's answer to a problem's question. */
@Singleton
public final class Answers {
  /** If it is not yet {@code applied}, the answer is stored and the problem is as it was. */
  public record Outcome(ProblemState problem, boolean applied) {}

  private static final List<String> CHOICES = List.of("yes", "no", "unknown");

  /** How the expert words an answer as evidence, in front of the question. */
  private static final Pattern ANSWER =
      Pattern.compile("(.+? (?:answered yes|answered no|cannot tell)|Nobody answered): ");

  private final History history;
  private final Inbox inbox;

  Answers(History history, Inbox inbox) {
    this.history = history;
    this.inbox = inbox;
  }

  public Outcome give(ProblemState problem, String answer, String by) {
    ApiException.required(Filter.oneOf("answer", answer, CHOICES), "answer");
    List<String> before = answersTo(problem);
    // Read after the answers, so that one that has just come is not taken for an older one.
    if (history.problem(problem.id().toString()).question() == null) {
      throw tooLate(answersTo(problem).stream().reduce((earlier, later) -> later).orElse(null));
    }
    Boolean confirms = answer.equals("unknown") ? null : answer.equals("yes");
    Inbound record = new Inbound.Answer(Topics.SCHEMA, Instant.now(), problem.id(), confirms, by);
    if (!inbox.postAndAwait(List.of(new Inbox.Letter(problem.domain(), record)))) {
      return new Outcome(problem, false);
    }
    // The expert takes the first of two answers that cross.
    String ours = by + (confirms == null ? " cannot tell" : " answered " + answer);
    String taken = answersTo(problem).stream().skip(before.size()).findFirst().orElse(ours);
    if (!taken.equals(ours)) {
      throw tooLate(taken);
    }
    return new Outcome(history.problem(problem.id().toString()), true);
  }

  /** Such as "noc-1 answered yes", oldest first. */
  private List<String> answersTo(ProblemState problem) {
    return history.withEvidence(problem).evidence().stream()
        .filter(evidence -> evidence.kind().equals("check"))
        .map(evidence -> ANSWER.matcher(evidence.text()))
        .filter(Matcher::lookingAt)
        .map(found -> found.group(1))
        .toList();
  }

  private static ApiException tooLate(@Nullable String first) {
    return ApiException.conflict(
        "The question is no longer open" + (first == null ? "." : ": " + first + "."));
  }
}
