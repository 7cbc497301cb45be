package io.rootward.troubleshooting.expert;

import io.rootward.agent.Party;
import io.rootward.agent.Table;
import io.rootward.events.Inbound;
import io.rootward.events.IncidentState;
import io.rootward.events.Indication;
import io.rootward.events.ObservationOutcome;
import io.rootward.events.ProblemState;
import io.rootward.inventory.Check;
import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.GdtMessage;
import io.rootward.protocols.gdt.ProblemType;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a state machine wants stored and done, since it was last asked. */
public final class Effects {
  /** A GDT message to send. A multicast one has a TTL. */
  public record Send(Party to, GdtMessage message, @Nullable Integer ttl) {}

  /**
   * A check to run. Its result goes to {@link Expert#checkCompleted} with the token.
   *
   * @param check the element's check, without the retries that the expert makes itself
   * @param routine whether no diagnosis is waiting for it
   * @param dueAt when a routine check fell due. A retry has none
   */
  public record RunCheck(
      long token,
      Element element,
      ProblemType type,
      Check check,
      boolean routine,
      @Nullable Instant dueAt) {
    public RunCheck(long token, Element element, ProblemType type, Check check) {
      this(token, element, type, check, false, null);
    }

    public RunCheck(long token, Element element, ProblemType type) {
      this(token, element, type, Objects.requireNonNull(element.checks().get(type)));
    }
  }

  /** A repair webhook to call. Its result goes to {@link Expert#repairCompleted}. */
  public record CallRepair(URI url, ProblemState problem, int attempt) {}

  /**
   * An edge of the problem tree.
   *
   * @param slot a later link of the same effect in the same slot replaces this one
   * @param explains whether the cause has at some time explained the effect
   * @param active whether it does now
   */
  public record Link(UUID effect, String slot, UUID cause, boolean explains, boolean active) {}

  /** Evidence for a problem. */
  public record Finding(UUID problem, Evidence evidence) {}

  /** A line of an incident's timeline. */
  public record Happening(
      UUID incident, Instant time, String kind, String text, @Nullable String by) {}

  /**
   * An incident's new state, and whether others should hear of it.
   *
   * @param noticedAt when the first problem that led to it was opened. The first one given counts
   */
  public record IncidentUpdate(IncidentState incident, boolean publish, Instant noticedAt) {
    public IncidentUpdate(IncidentState incident, boolean publish) {
      this(incident, publish, incident.openedAt());
    }
  }

  /**
   * A problem that an incident has explained.
   *
   * @param outage how often the incident had reopened by then
   */
  public record Explained(UUID incident, int outage, UUID problem) {}

  /** One message about one element. */
  public record ObservationKey(UUID message, String element) {}

  /**
   * A message that reached the expert.
   *
   * @param device the element that sent it, if one did
   * @param problem the one whose test decides its outcome
   * @param count how many said the same
   */
  public record Observed(
      ObservationKey key,
      String domain,
      @Nullable String device,
      Indication said,
      ObservationOutcome outcome,
      @Nullable UUID problem,
      int count) {}

  /** A new outcome for a condition that was observed before, and the problem that now has it. */
  public record Reassessed(
      ObservationKey key, ObservationOutcome outcome, @Nullable UUID problem) {}

  /** A new outcome for all faults that were observed with a problem, and the one that has them. */
  public record Judged(UUID problem, ObservationOutcome outcome, UUID successor) {}

  /** A record for another owner in this deployment. */
  public record Forward(String key, Inbound record) {}

  public final List<Send> sends = new ArrayList<>();
  public final List<RunCheck> checks = new ArrayList<>();
  public final List<CallRepair> repairs = new ArrayList<>();
  public final List<Forward> forwards = new ArrayList<>();
  public final Map<UUID, ProblemState> problems = new LinkedHashMap<>();
  public final List<Link> links = new ArrayList<>();
  public final List<Finding> findings = new ArrayList<>();

  /** How many reports each problem has gained, whether or not they are kept as evidence. */
  public final Map<UUID, Integer> reports = new LinkedHashMap<>();

  public final List<IncidentUpdate> incidents = new ArrayList<>();
  public final List<Explained> explained = new ArrayList<>();
  public final List<Happening> timeline = new ArrayList<>();
  public final List<Observed> observed = new ArrayList<>();
  public final List<Reassessed> reassessed = new ArrayList<>();
  public final List<Judged> judged = new ArrayList<>();

  /** When each condition ended. */
  public final Map<ObservationKey, Instant> ended = new LinkedHashMap<>();

  public final List<Table.Change> rows = new ArrayList<>();
}
