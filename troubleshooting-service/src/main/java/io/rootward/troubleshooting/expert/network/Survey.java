package io.rootward.troubleshooting.expert.network;

import io.rootward.inventory.Check;
import io.rootward.inventory.Element;
import io.rootward.inventory.Probe;
import io.rootward.protocols.gdt.ProblemType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about a mesh, running the checks that they turn out to need.
 *
 * <p>Silence takes seconds to show, and the network changes meanwhile. So that an answer describes
 * one moment, what passed before the latest silence is checked again, and so is what failed before
 * the latest recovery.
 */
public final class Survey {
  /** Checks that are asked for together go out within this time. */
  private static final Duration TOGETHER = Duration.ofMillis(100);

  /** An element that keeps flapping must not hold up the answers for ever. */
  private static final int MAX_RECHECKS = 2;

  /** A survey rests this long for each {@link #LARGE} checks that it has asked for. */
  private static final Duration REST = Duration.ofMillis(100);

  private static final int LARGE = 250;
  private static final int MAX_RESTS = 20;

  /** Reads the mesh, and returns what to do with the answer if it proves complete. */
  @FunctionalInterface
  public interface Question {
    Runnable ask(Mesh mesh);
  }

  /** Gets a check's result and delivers it later. Without {@code notBefore} any fresh one does. */
  @FunctionalInterface
  public interface Prober {
    void probe(
        Element element, ProblemType type, @Nullable Instant notBefore, Consumer<Sighting> result);
  }

  private record Key(String element, ProblemType type) {}

  private final Network network;
  private final List<Question> questions;
  private final Prober prober;
  private final PriorKnowledge prior;
  private final Map<Key, Sighting> observed = new HashMap<>();
  private final Map<Key, Integer> rechecks = new HashMap<>();
  private Instant latestSilence = Instant.MIN;
  private Instant latestRecovery = Instant.MIN;
  private boolean hasNews = true;
  private int awaited;
  private Instant restsUntil = Instant.MIN;

  public Survey(Network network, List<Question> questions, Prober prober, PriorKnowledge prior) {
    this.network = network;
    this.questions = new ArrayList<>(questions);
    this.prober = prober;
    this.prior = prior;
  }

  public boolean isLarge() {
    return observed.size() >= LARGE || questions.size() >= LARGE;
  }

  /** When it has news that it has put off reading. */
  public @Nullable Instant nextDeadline() {
    return hasNews ? restsUntil : null;
  }

  /**
   * Answers each question whose checks are in, and returns true once all are answered. A large
   * survey rests between two readings of the mesh unless all its checks are in. Reading it for each
   * result would cost the square of its size.
   */
  public boolean advance(Instant now) {
    if (hasNews && (awaited == 0 || !now.isBefore(restsUntil))) {
      hasNews = false;
      Mesh mesh = new Mesh(network, this::observe, prior);
      List<Runnable> answers = new ArrayList<>();
      questions.removeIf(
          question -> mesh.ifComplete(() -> question.ask(mesh)).map(answers::add).isPresent());
      restsUntil = now.plus(REST.multipliedBy(Math.min(MAX_RESTS, observed.size() / LARGE)));
      answers.forEach(Runnable::run);
    }
    return questions.isEmpty();
  }

  private Sighting observe(String name, ProblemType type) {
    Key key = new Key(name, type);
    Sighting known = observed.get(key);
    if (known == null) {
      Check check = network.get(name).checks().get(type);
      if (check == null && type == ProblemType.LOW_H && prior.isBelievedDown(name)) {
        return Sighting.BELIEVED_DOWN;
      }
      return check == null || check.probe() instanceof Probe.Operator
          ? Sighting.UNKNOWN
          : probe(key, null);
    }
    if (known.health() == Health.WORKING) {
      return known.at().isBefore(latestSilence) ? probe(key, latestSilence) : known;
    }
    boolean outdated =
        known.health() != Health.PENDING && known.at().plus(TOGETHER).isBefore(latestRecovery);
    return outdated && rechecks.merge(key, 1, Integer::sum) <= MAX_RECHECKS
        ? probe(key, latestRecovery)
        : known;
  }

  private Sighting probe(Key key, @Nullable Instant notBefore) {
    observed.put(key, Sighting.PENDING);
    awaited++;
    prober.probe(network.get(key.element()), key.type(), notBefore, seen -> take(key, seen));
    return Sighting.PENDING;
  }

  private void take(Key key, Sighting seen) {
    observed.put(key, seen);
    awaited--;
    hasNews = true;
    if (seen.silent() && seen.at().isAfter(latestSilence)) {
      latestSilence = seen.at();
    }
    if (seen.health() == Health.WORKING && seen.recoveredAt().isAfter(latestRecovery)) {
      latestRecovery = seen.recoveredAt();
    }
  }
}
