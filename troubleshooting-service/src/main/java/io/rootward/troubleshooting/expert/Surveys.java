package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.events.Finding;
import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.checks.Details;
import io.rootward.troubleshooting.expert.network.Health;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.network.PriorKnowledge;
import io.rootward.troubleshooting.expert.network.Sighting;
import io.rootward.troubleshooting.expert.network.Survey;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The surveys that are under way, and what the problem table can tell them. */
final class Surveys implements PriorKnowledge {
  /** Questions that come while this many surveys run wait, and share the next. */
  private static final int MAX_SURVEYS = 16;

  private static final int LINKS_OF_A_HUB = 100;

  /** Each survey reads the whole of a silent region, so questions gather this long for the next. */
  private static final Duration BESIDE_A_LARGE_ONE = Duration.ofSeconds(1);

  private final Context context;
  private final Problems problems;
  private final Checks checks;
  private final Lookahead lookahead;
  private final Beliefs beliefs;
  private final List<Survey> running = new ArrayList<>();
  private List<Survey.Question> waiting = new ArrayList<>();
  private Instant begunAt = Instant.MIN;
  private boolean hubWaits;

  Surveys(Context context, Problems problems, Checks checks, Lookahead lookahead, Beliefs beliefs) {
    this.beliefs = beliefs;
    this.lookahead = lookahead;
    this.context = context;
    this.problems = problems;
    this.checks = checks;
  }

  void ask(Survey.Question question) {
    waiting.add(question);
  }

  /** A hub or its cut link may explain all that lies behind it, so neither waits for others. */
  void askAbout(Element element, Survey.Question question) {
    ask(question);
    hubWaits |= isHub(element) || isCutLinkOfAHub(element);
  }

  void advance() {
    running.removeIf(survey -> survey.advance(context.now));
    if (!waiting.isEmpty()
        && running.size() < MAX_SURVEYS
        && !context.now.isBefore(nextMayBeginAt())) {
      begunAt = context.now;
      hubWaits = false;
      Survey survey = new Survey(context.network, waiting, proberFrom(begunAt), this);
      waiting = new ArrayList<>();
      if (!survey.advance(context.now)) {
        running.add(survey);
      }
    }
  }

  @Nullable Instant nextDeadline() {
    return Deadlines.earliest(
        waiting.isEmpty() || running.size() >= MAX_SURVEYS ? null : nextMayBeginAt(),
        Deadlines.earliest(running.stream().map(Survey::nextDeadline).toArray(Instant[]::new)));
  }

  private Instant nextMayBeginAt() {
    return isAnyLarge() && !hubWaits ? begunAt.plus(BESIDE_A_LARGE_ONE) : begunAt;
  }

  private boolean isAnyLarge() {
    return running.stream().anyMatch(Survey::isLarge);
  }

  private boolean isCutLinkOfAHub(Element link) {
    return link.connects().stream().map(context.network::get).anyMatch(this::isHub)
        && checks.isSeenDown(link.name());
  }

  private boolean isHub(Element element) {
    return context.network.hopsFrom(element.name()).size() >= LINKS_OF_A_HUB;
  }

  void abandon() {
    running.clear();
    waiting.clear();
  }

  @Override
  public Optional<List<String>> blame(String element) {
    return problems
        .findLowH(element)
        .flatMap(problems::blameOf)
        .map(root -> root.caveats.alternatives());
  }

  @Override
  public boolean isReported(String element) {
    return problems.findLowH(element).filter(problem -> problem.reported).isPresent();
  }

  @Override
  public boolean isBelievedDown(String element) {
    return beliefs.holds(Subject.local(ProblemType.LOW_H, element));
  }

  @Override
  public boolean isOldFault(String element) {
    return problems
        .findLowH(element)
        .flatMap(problems::blameOf)
        .filter(root -> root.openedAt.plus(context.settings.flapWindow()).isBefore(context.now))
        .isPresent();
  }

  /** What the checks showed is noted on the router's problem, which outlives a restart. */
  @Override
  public boolean workedWithout(String router, String link) {
    CheckState ofRouter = checks.healthOf(router);
    CheckState ofLink = checks.healthOf(link);
    Optional<Problem> outage = problems.findLowH(router);
    if (ofLink != null
        && ofLink.shutSince == null
        && ofLink.last != null
        && !ofLink.last.silent()) {
      return false;
    }
    if (outage.filter(problem -> problem.spareLinks.contains(link)).isPresent()) {
      return true;
    }
    boolean spare =
        ofRouter != null
            && ofLink != null
            && ofLink.shutSince != null
            && ofRouter.passedAt.isAfter(ofLink.shutSince);
    if (spare && outage.isPresent()) {
      outage.get().spareLinks =
          Stream.concat(outage.get().spareLinks.stream(), Stream.of(link)).toList();
      problems.lookAt(outage.get());
    }
    return spare;
  }

  /**
   * A survey comes to most checks only after others have answered. In a large outage, asking again
   * what has been silent since it began would take another time-out and thousands of requests.
   */
  private Survey.Prober proberFrom(Instant start) {
    return (element, type, notBefore, then) -> {
      CheckState state = checks.find(Subject.local(type, element.name()));
      Instant since =
          state != null && state.silentSince != null && isAnyLarge() ? start : context.now;
      Freshness freshness =
          notBefore == null ? Freshness.reusingFailures(since) : Freshness.from(notBefore);
      probe(element, type, freshness, then);
    };
  }

  private void probe(
      Element element, ProblemType type, Freshness freshness, Consumer<Sighting> then) {
    lookahead.renewRegionOf(element, freshness);
    if (type == ProblemType.LOW_H && isHub(element)) {
      getAheadOn(element);
    }
    checks.read(
        element,
        type,
        freshness.orOverdue(),
        reading -> then.accept(sighting(Subject.local(type, element.name()), reading)));
  }

  /**
   * A survey that passes a silent hub takes a time-out of its own. The hub's diagnosis begins
   * beside it, and so do those of its cut links and the last test before its blame.
   */
  private void getAheadOn(Element hub) {
    CheckState state = checks.healthOf(hub.name());
    if (state == null || state.silentSince == null) {
      return;
    }
    if (problems.findLowH(hub.name()).isPresent()) {
      checks.fetchAhead(hub, ProblemType.LOW_H, Freshness.from(context.now));
      return;
    }
    openIfFailing(hub.name());
    context.network.hopsFrom(hub.name()).stream()
        .map(Network.Hop::link)
        .filter(checks::isSeenDown)
        .forEach(this::openIfFailing);
  }

  private void openIfFailing(String name) {
    checks.read(
        context.network.get(name),
        ProblemType.LOW_H,
        Freshness.reusingFailures(context.now),
        reading -> problems.openIfConfirmed(Subject.local(ProblemType.LOW_H, name), reading));
  }

  private Sighting sighting(Subject subject, Reading reading) {
    boolean shut = subject.type() == ProblemType.LOW_H && reading.found(Finding.PORT_SHUT);
    Health health =
        switch (reading.result().outcome()) {
          case CONFIRMED -> Health.FAILED;
          case REJECTED -> shut ? Health.FAILED : Health.WORKING;
          case INDETERMINATE -> Health.UNKNOWN;
        };
    CheckState state = checks.find(subject);
    return new Sighting(
        health,
        reading.silent(),
        shut,
        reading.has(Details.Hint.ADJACENT),
        health == Health.WORKING ? reading.endedAt() : reading.probedAt(),
        state == null ? Instant.MIN : state.recoveredAt);
  }
}
