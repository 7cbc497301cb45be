package io.rootward.troubleshooting.expert;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.rootward.agent.Table;
import io.rootward.events.Certainty;
import io.rootward.events.Finding;
import io.rootward.events.IncidentState;
import io.rootward.inventory.Priority;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An incident that is open, or so recently resolved that it may reopen. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
@JsonInclude(JsonInclude.Include.NON_NULL)
final class Incident implements Table.Entry {
  /** A root cause that has come back this often is flapping. */
  private static final int FLAPS = 2;

  final UUID id;

  /** The key of its root cause. */
  final String root;

  final Instant openedAt;
  IncidentState.RootCause cause;
  int affected;

  /** Effects often recover a moment before their cause is retested, so history keeps the peak. */
  int mostAffected;

  /** What gives its {@link Severity}. Rows from before elements had priorities lack both. */
  private @Nullable Integer weight;

  private @Nullable Integer mostWeight;

  int returns;

  /** When its present or last outage was first suspected. */
  @Nullable Instant failedAt;

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  List<String> onSingleLink = List.of();

  /** What was changed before its present or last outage. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  List<IncidentState.EarlierChange> changes = List.of();

  /** A change after this time did not come before that outage. */
  @Nullable Instant changesUntil;

  /** Its root cause's, kept for when that returns. */
  @Nullable RepairProgress repair;

  @Nullable Instant expectedRepairAt;
  @Nullable Instant resolvedAt;

  /** Why its root cause ended, if it has. */
  @Nullable String resolution;

  @Nullable String ticket;
  @Nullable String acknowledgedBy;
  @Nullable Instant acknowledgedAt;
  @Nullable Instant deferredUntil;

  /** Empty for nobody. A row from before owners has none, and belongs to who acknowledged it. */
  private @Nullable String owner;

  /** An operator's, in place of ours, like {@link #title}. */
  @Nullable String severity;

  @Nullable String title;
  @Nullable String actualCause;
  @Nullable Boolean diagnosisRight;
  boolean inMaintenance;
  boolean awaitsApproval;

  /** Whether others have heard of it. */
  boolean published;

  /** When a flapping incident is resolved, or a resolved one forgotten. */
  @Nullable Instant wakeAt;

  transient @Nullable IncidentState recorded;
  transient @Nullable Instant noticedAt;
  transient boolean restartSeen;

  /** The problems that the history already lists for its present outage. */
  final transient Set<UUID> listed = new HashSet<>();

  @JsonCreator
  Incident(
      @JsonProperty("id") UUID id,
      @JsonProperty("root") String root,
      @JsonProperty("openedAt") Instant openedAt,
      @JsonProperty("cause") IncidentState.RootCause cause) {
    this.id = id;
    this.root = root;
    this.openedAt = openedAt;
    this.cause = cause;
  }

  /** One that has left the table, as the history has it. */
  static Incident of(IncidentState state) {
    Incident incident = new Incident(state.id(), "", state.openedAt(), state.rootCause());
    incident.affected = state.affectedCount();
    incident.weight =
        Severity.least(Objects.requireNonNullElse(state.measuredSeverity(), state.severity()));
    incident.severity = state.measuredSeverity() == null ? null : state.severity();
    incident.handTo(state.owner());
    incident.title = state.title();
    incident.actualCause = state.actualCause();
    incident.diagnosisRight = state.diagnosisRight();
    incident.returns = state.flapping() ? FLAPS : 0;
    incident.expectedRepairAt = state.expectedRepairAt();
    incident.resolvedAt = state.resolvedAt();
    incident.resolution = state.resolution();
    incident.ticket = state.ticket();
    incident.acknowledgedBy = state.acknowledgedBy();
    incident.acknowledgedAt = state.acknowledgedAt();
    incident.inMaintenance = state.inMaintenance();
    incident.onSingleLink = state.onSingleLink();
    incident.changes = state.changes();
    return incident;
  }

  @Override
  public String key() {
    return root;
  }

  @Override
  public @Nullable Instant due() {
    return wakeAt;
  }

  /** What it is shown to affect, with the elements that are still being tested. */
  void affects(int elements, int theirWeight) {
    weight = theirWeight;
    affected = elements;
  }

  /** Only what was confirmed stays in the history. */
  void hasAffected(int elements, int theirWeight) {
    mostWeight = Math.max(orByCount(mostWeight, mostAffected), theirWeight);
    mostAffected = Math.max(mostAffected, elements);
  }

  void showPeak() {
    affected = mostWeight == null ? Math.max(affected, mostAffected) : mostAffected;
    weight = orByCount(mostWeight, affected);
  }

  private static int orByCount(@Nullable Integer known, int elements) {
    return known != null ? known : elements * Severity.weightOf(Priority.NORMAL);
  }

  @Nullable String owner() {
    if (owner == null) {
      return acknowledgedBy;
    }
    return owner.isEmpty() ? null : owner;
  }

  void handTo(@Nullable String name) {
    owner = Objects.requireNonNullElse(name, "");
  }

  boolean isFlapping() {
    return returns >= FLAPS;
  }

  /** Only an incident that version 0.1 opened has no finding. */
  String summary() {
    Finding finding = cause.finding();
    if (finding != null) {
      return finding.text();
    }
    return Findings.typeInWords(
        cause.type(), cause.element(), cause.certainty() == Certainty.REPORTED);
  }

  IncidentState state(String domain) {
    String measured = Severity.of(orByCount(weight, affected));
    return new IncidentState(
        id,
        resolvedAt == null ? IncidentState.OPEN : IncidentState.RESOLVED,
        domain,
        Objects.requireNonNullElse(severity, measured),
        Objects.requireNonNullElse(title, summary()),
        affected,
        cause,
        openedAt,
        expectedRepairAt,
        resolvedAt,
        resolvedAt == null ? null : resolution,
        ticket,
        acknowledgedBy,
        acknowledgedAt,
        isFlapping(),
        inMaintenance,
        awaitsApproval,
        onSingleLink,
        changes,
        deferredUntil,
        owner(),
        title,
        severity == null ? null : measured,
        actualCause,
        diagnosisRight);
  }
}
