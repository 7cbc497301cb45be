package io.rootward.troubleshooting.expert;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.rootward.agent.Deadlines;
import io.rootward.agent.Table;
import io.rootward.events.Certainty;
import io.rootward.events.Finding;
import io.rootward.events.Indication;
import io.rootward.events.ObservationOutcome;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import io.rootward.troubleshooting.checks.Details;
import io.rootward.troubleshooting.checks.Outcome;
import io.rootward.troubleshooting.expert.network.Mesh;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An entry of the problem table (2.1), or our view of a problem in another domain. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
@JsonInclude(JsonInclude.Include.NON_NULL)
final class Problem implements Table.Entry {
  /** Where a problem's status comes from. */
  enum Basis {
    /** A test of the problem itself. */
    TEST,
    /** Its causes: it is an intermediate problem, or its element has no check. */
    CAUSES,
    /** Its effect, whose other causes were ruled out. */
    ELIMINATION,
    /** Another domain's expert. */
    REPORTS
  }

  final UUID id;
  final Subject subject;
  final Instant openedAt;
  private final transient String key;
  String elementClass = "";
  Basis basis = Basis.TEST;
  Status status = Status.UNCONFIRMED;
  @Nullable Certainty certainty;
  @Nullable Instant closedAt;
  Caveats caveats = Caveats.NONE;

  /** What its check saw to be wrong, if it could tell. */
  @Nullable Finding finding;

  /** The evidence with which its check fails. */
  @Nullable String symptom;

  /** What a source says, if that is all that confirms it. */
  Indication.@Nullable Claim claim;

  /** By the key of each cause. */
  final Map<String, Edge> causes = new LinkedHashMap<>();

  /** The keys of the causes, in groups that must fail as a whole. Absent until they are known. */
  @Nullable List<List<String>> groups;

  /** Whether diagnosis ends here, which makes it an incident. */
  boolean root;

  /** Whether its element was rightly blamed before a deeper cause came to hide that. */
  boolean knownBroken;

  /** The links of this router that were shut while it still worked. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  List<String> spareLinks = List.of();

  /** Whether it was confirmed by silence, and not by an answer. */
  boolean silent;

  /** Whether a cause ended as Repaired (4.10.3). */
  boolean causeRepaired;

  /** Whether it is repaired here because its root causes cannot be, for now (4.7.4). */
  boolean workaround;

  /** When the next test is due. It stays in the past while that test runs. */
  @Nullable Instant testAt;

  /** When the last completed test began. */
  @Nullable Instant testedAt;

  @Nullable Outcome lastOutcome;
  @Nullable String question;
  @Nullable Instant answerBy;

  /** Whether the causes are to be looked for again if the next test fails. */
  boolean reexamine;

  /** Reports that came while it was being tested, and so call for another test if it passes. */
  final List<Evidence> lateReports = new ArrayList<>();

  /** Whether a source that cannot retract has reported it. */
  boolean reported;

  int reports;
  int errors;

  /** How many times an alert or a trap has said something new about it. */
  int signals;

  /** Whether another test follows the one under way, which may have looked too early. */
  boolean testAgain;

  /** When to ask again about the causes on which an expert may not have been heard. */
  @Nullable Instant askAgainAt;

  @Nullable Search search;
  @Nullable RepairProgress repair;
  @Nullable Referral referral;

  /** When it is next looked at. Each look sets it anew, through {@link #reached}. */
  @Nullable Instant wakeAt;

  /** The test or survey under way. An answer to any other is out of date. */
  transient @Nullable Object awaited;

  /** The same as {@link #testAt} if only the passing of a period has asked for that test. */
  transient @Nullable Instant periodEndsAt;

  /** Lets the next test use an attempt that began at this time, instead of a new one. */
  transient @Nullable Instant testSince;

  /** When it was opened, or a report of it was made a moment before a check could see it. */
  transient Instant suspectedAt;

  transient Instant confirmedAt = Instant.MIN;

  /** When its list of causes was last worked out. */
  transient Instant resolvedAt = Instant.MIN;

  /** Whether another failure was expected to bring it about. */
  transient boolean foreseen;

  /** When an incident first accounted for it. */
  transient @Nullable Instant explainedAt;

  /** When {@link #finding} was last replaced. */
  transient Instant foundAt = Instant.MIN;

  transient boolean remeasured;

  /** What its last failed test learned besides that. */
  transient Details details = Details.NONE;

  /** What the history last said of the messages about it. */
  transient @Nullable ObservationOutcome judged;

  /** The last few messages about it, for a successor that a check confirms after all. */
  transient List<Evidence> heard = List.of();

  /** A report of the same that a check rejected a moment before this was opened. */
  transient @Nullable Problem tooEarly;

  transient @Nullable Verdict verdict;
  transient Mesh.@Nullable Explanation explanation;

  @JsonCreator
  Problem(
      @JsonProperty("id") UUID id,
      @JsonProperty("subject") Subject subject,
      @JsonProperty("openedAt") Instant openedAt) {
    this.id = id;
    this.subject = subject;
    this.key = subject.key();
    this.openedAt = openedAt;
    this.suspectedAt = openedAt;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public @Nullable Instant due() {
    return wakeAt;
  }

  ProblemType type() {
    return subject.type();
  }

  /** Whether it is a claim about an element that works, and so explains nothing. */
  boolean standsAlone() {
    return subject.claim() != null;
  }

  boolean isLiveRoot() {
    return root && status.isLive();
  }

  boolean isVantageLost() {
    return finding != null && finding.kind().equals(Finding.VANTAGE_LOST);
  }

  /** Whether its fault is too new to be understood, and so to be blamed. */
  boolean isProvisional() {
    return details.has(Details.Hint.PROVISIONAL);
  }

  /** Whether it is a link that loses some packets, and still carries the rest. */
  boolean isOnlyLossy() {
    return finding != null
        && List.of(Finding.PACKET_LOSS, Finding.PORT_ERRORS).contains(finding.kind());
  }

  boolean isSuperficial() {
    return !type().isIntermediate() && !type().isPrimary();
  }

  /** Whether the deadline has come. If it has not, the problem is looked at again when it does. */
  boolean reached(@Nullable Instant deadline, Instant now) {
    if (Deadlines.reached(deadline, now)) {
      return true;
    }
    wakeAt = Deadlines.earliest(wakeAt, deadline);
    return false;
  }

  boolean anyCause(Predicate<Edge> test) {
    return causes.values().stream().anyMatch(test);
  }

  /** Whether some of its causes are still being looked for. */
  boolean hasOpenQuestions() {
    return anyCause(edge -> edge.status.isUndecided()) || (basis == Basis.CAUSES && groups == null);
  }

  /** Asks for a test that begins no earlier than now. A standing question to an operator stays. */
  void retest(Instant now) {
    testAt = now;
    testSince = null;
    awaited = null;
  }

  /** Asks for a periodic test, unless another comes sooner. */
  void testBy(Instant endOfPeriod) {
    if (testAt == null || endOfPeriod.isBefore(testAt)) {
      testAt = endOfPeriod;
      periodEndsAt = endOfPeriod;
    }
  }

  /** Whether its next test only watches over a diagnosis that has ended. */
  boolean isNextTestRoutine() {
    return (root || status == Status.COVERED) && testAt != null && testAt.equals(periodEndsAt);
  }

  /** As {@link #retest}, but a test under way is left to finish, however often this is asked. */
  void retestInTurn(Instant now) {
    if (awaited == null && verdict == null) {
      testAt = now;
    } else {
      testAgain = true;
    }
  }

  Search search() {
    if (search == null) {
      search = new Search();
    }
    return search;
  }

  RepairProgress repair() {
    if (repair == null) {
      repair = new RepairProgress();
    }
    return repair;
  }

  Referral referral() {
    if (referral == null) {
      referral = new Referral();
    }
    return referral;
  }
}
