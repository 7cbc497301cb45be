package io.rootward.troubleshooting.expert;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.troubleshooting.checks.CheckResult;
import io.rootward.troubleshooting.checks.Outcome;
import io.rootward.troubleshooting.simulation.Journal;
import io.rootward.troubleshooting.simulation.Site;
import io.rootward.troubleshooting.simulation.World;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Thousands of elements that go silent at once. {@code -Delements} sets how many. */
class LargeOutageTest {
  private static final int MANY = Integer.getInteger("elements", 2000);
  private static final String WATCHED = "checks: {lowH: {icmp: 192.0.2.1, every: 10s}}";

  private record Begun(Instant at, Effects.RunCheck check) {}

  private final World world = new World(1);
  private final List<Begun> begun = new ArrayList<>();
  private Predicate<String> silent = name -> false;
  private Site site;
  private Journal journal;

  private void start(String head, IntFunction<String> each) {
    String yaml = IntStream.range(0, MANY).mapToObj(each).collect(Collectors.joining());
    site = new Site(world, "192.0.2.1", "domain: big.example\n" + head + yaml);
    site.disk = null;
    site.roundTime = Duration.ofMillis(20);
    site.prober = this::answer;
    journal = site.start().journal;
  }

  /** Time-outs end over a second, in steps of 20 ms, so that an outage takes many rounds. */
  private Site.Answer answer(Effects.RunCheck check) {
    begun.add(new Begun(world.now(), check));
    String name = check.element().name();
    if (!silent.test(name)) {
      return new Site.Answer(new CheckResult(Outcome.REJECTED, "answered"), Duration.ofMillis(20));
    }
    long wait = name.equals("router") ? 200 : 20L * world.random.nextInt(50);
    return new Site.Answer(
        new CheckResult(Outcome.CONFIRMED, "no answer", null, true),
        check.check().timeout().plusMillis(wait));
  }

  private void reportAll() {
    IntStream.range(0, MANY).forEach(i -> site.report("s" + i));
  }

  private void assertNamedWithin(int seconds) {

    assertThat(world.runUntil(() -> !journal.open().isEmpty(), Duration.ofSeconds(seconds)))
        .as("named within %d s", seconds)
        .isTrue();
  }

  @Test
  void namesTheRouterOfSilentServicesAfterOneCheckAndItsRetry() {
    start("elements:\n- {name: router}\n", i -> "- {name: s%d, dependsOn: router}\n".formatted(i));
    silent = name -> true;
    reportAll();

    assertNamedWithin(10);
    world.runSeconds(10);
    assertThat(journal.everBlamed()).containsExactly("badHW router");
    assertThat(journal.incident().affectedCount()).isEqualTo(MANY);
  }

  private void startWatched() {
    start(
        "elements:\n- {name: router}\n- {name: apart, " + WATCHED + "}\n",
        i -> "- {name: s%d, dependsOn: router, %s}\n".formatted(i, WATCHED));
  }

  private Stream<Effects.RunCheck> checksOf(Predicate<String> name) {
    return begun.stream().map(Begun::check).filter(check -> name.test(check.element().name()));
  }

  @Test
  void runsEachPollOnceAPeriodAsRoutineAndSaysWhenItFellDue() {
    startWatched();
    world.runSeconds(30);

    assertThat(begun).hasSize(3 * (MANY + 1));
    assertThat(begun)
        .allMatch(
            one ->
                one.check().routine()
                    && !one.at().isBefore(one.check().dueAt())
                    && !one.at().isAfter(one.check().dueAt().plus(site.roundTime)));
  }

  @Test
  void slowsThePollsOfWhatIsCoveredButStillSeesEachRecovery() {
    startWatched();
    silent = name -> !name.equals("apart");
    world.runSeconds(60);
    assertThat(journal.incident().affectedCount()).isEqualTo(MANY);

    begun.clear();
    world.runSeconds(40);
    assertThat(checksOf(name -> name.startsWith("s")).map(check -> check.element().name()).toList())
        .as("100 a second, each with its retry, in place of every one in every period")
        .hasSizeLessThanOrEqualTo(2 * 100 * 40);
    assertThat(checksOf("s7"::equals).filter(check -> check.dueAt() != null)).hasSize(2);
    assertThat(checksOf("apart"::equals)).hasSize(4);
    assertThat(checksOf("router"::equals)).hasSizeGreaterThanOrEqualTo(4);
    assertThat(checksOf(name -> true)).allMatch(Effects.RunCheck::routine);

    silent = name -> !name.equals("apart") && !name.equals("s7");
    world.runSeconds(25);
    assertThat(journal.incident().affectedCount()).isEqualTo(MANY - 1);

    silent = name -> false;
    assertThat(world.runUntil(() -> journal.open().isEmpty(), Duration.ofSeconds(15))).isTrue();
    world.runSeconds(15);
    assertThat(site.leftovers()).noneMatch(row -> row.startsWith("problems"));
    assertThat(journal.everBlamed()).containsExactly("badHW router");
  }

  @Test
  void asksAQuestionAtOnceWhileItsPollWaitsAndDropsNoPoll() {
    // Checks of one device fall due together.
    start(
        "elements:\n- {name: router, addresses: [192.0.2.1]}\n",
        i ->
            "- {name: s%1$d, port: {router: router, name: p%1$d}, class: port, checks: auto}\n"
                .formatted(i));
    site.roundTime = Duration.ZERO;
    world.runUntil(() -> !begun.isEmpty(), Duration.ofSeconds(11));
    assertThat(begun).hasSize(PollQueue.MAX_RECENT);
    assertThat(checksOf("s999"::equals)).isEmpty();

    site.report("s999");
    world.runUntil(() -> false, Duration.ofMillis(2));
    assertThat(checksOf("s999"::equals)).singleElement().matches(check -> !check.routine());

    world.runSeconds(1);
    assertThat(checksOf(name -> true).map(check -> check.element().name()).distinct())
        .hasSize(MANY);
  }

  @Test
  void spreadsFailuresThatComeTogetherOverRounds() {
    start("elements:\n", i -> "- {name: s%d}\n".formatted(i));
    site.prober =
        check ->
            new Site.Answer(new CheckResult(Outcome.CONFIRMED, "refused"), Duration.ofMillis(20));
    reportAll();

    world.runUntil(() -> !journal.incidents().isEmpty(), Duration.ofSeconds(1));
    assertThat(journal.open()).hasSize(Checks.FAILURES_IN_A_ROUND);
    world.runSeconds(1);
    assertThat(journal.open()).hasSize(MANY);
  }

  private void startDarkHub() {
    start(
        """
        vantage: [core]
        elements:
        - {name: core}
        - {name: router}
        - {name: uplink, connects: [core, router]}
        """,
        i ->
            "- {name: s%1$d}\n- {name: l%1$d, class: link, connects: [router, s%1$d]}\n"
                .formatted(i));
    silent = name -> name.equals("router") || name.startsWith("s");
  }

  @Test
  void blamesTheCutUplinkOfASilentHubAndNotTheHub() {
    startDarkHub();
    site.prober =
        check ->
            check.element().name().equals("uplink")
                ? new Site.Answer(new CheckResult(Outcome.CONFIRMED, "down"), Duration.ofMillis(20))
                : answer(check);
    reportAll();

    assertNamedWithin(13);
    world.runSeconds(20);
    assertThat(journal.everBlamed()).containsExactly("badHW uplink");
  }

  @ParameterizedTest
  @CsvSource({"20, 11", "500, 13"})
  void namesASilentHub(int millisOfARound, int seconds) {
    startDarkHub();
    site.roundTime = Duration.ofMillis(millisOfARound);
    reportAll();

    assertNamedWithin(seconds);
    world.runSeconds(20);

    assertThat(journal.everBlamed()).containsExactly("badHW router");
    assertThat(journal.incident().affectedCount()).isEqualTo(2 * MANY);
  }
}
