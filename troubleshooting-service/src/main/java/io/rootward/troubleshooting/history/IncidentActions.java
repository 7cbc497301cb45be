package io.rootward.troubleshooting.history;

import io.rootward.events.Finding;
import io.rootward.events.Inbound;
import io.rootward.events.IncidentState;
import io.rootward.events.Topics;
import io.rootward.platform.ApiException;
import io.rootward.troubleshooting.reports.Inbox;
import io.rootward.troubleshooting.storage.Database;
import io.rootward.troubleshooting.storage.Filter;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an operator can do to an incident. Calls block, and the caller has checked the role. */
@Singleton
public final class IncidentActions {
  public static final int MAX_TICKET = 200;
  public static final int MAX_NOTE = 10_000;
  public static final int MAX_OWNER = 200;
  public static final int MAX_TITLE = 300;
  public static final int MAX_CAUSE = 2000;
  private static final int MAX_KEY = 200;

  /** One action. Those that take a value check it. */
  public record Step(
      Inbound.Action action, @Nullable Instant at, @Nullable String text, @Nullable String key) {
    public static final Step ACKNOWLEDGE = new Step(Inbound.Action.ACKNOWLEDGE, null, null);
    public static final Step REPAIRED = new Step(Inbound.Action.REPAIRED, null, null);
    public static final Step APPROVE = new Step(Inbound.Action.APPROVE, null, null);
    public static final Step END_DEFERRAL = new Step(Inbound.Action.END_DEFERRAL, null, null);

    public Step(Inbound.Action action, @Nullable Instant at, @Nullable String text) {
      this(action, at, text, null);
    }

    /** Null or blank leaves it to nobody. */
    public static Step owner(@Nullable String name) {
      return new Step(Inbound.Action.SET_OWNER, null, line("owner", name, MAX_OWNER));
    }

    /** Null goes back to ours, as it does for the title. */
    public static Step severity(@Nullable String severity) {
      String given = Filter.oneOf("severity", severity, IncidentQuery.SEVERITIES);
      return new Step(Inbound.Action.SET_SEVERITY, null, given);
    }

    public static Step title(@Nullable String title) {
      return new Step(Inbound.Action.SET_TITLE, null, line("title", title, MAX_TITLE));
    }

    /**
     * Records what it really was. Unless {@code right} says otherwise, the diagnosis was right if
     * the cause is just the blamed element's name or the finding.
     */
    public static List<Step> actualCause(
        IncidentState incident, @Nullable String cause, @Nullable Boolean right) {
      String text = checked("actualCause", cause, MAX_CAUSE);
      Boolean verdict = right;
      if (verdict == null && text != null) {
        Finding finding = incident.rootCause().finding();
        verdict =
            text.strip().equalsIgnoreCase(incident.rootCause().element().name())
                || (finding != null && text.strip().equalsIgnoreCase(finding.text()));
      }
      return List.of(
          new Step(Inbound.Action.SET_ACTUAL_CAUSE, null, text), diagnosisRight(verdict));
    }

    /** Null takes the verdict back. */
    public static Step diagnosisRight(@Nullable Boolean right) {
      return new Step(
          Inbound.Action.SET_DIAGNOSIS_RIGHT, null, right == null ? null : right.toString());
    }

    public static Step note(String text) {
      return note(text, null);
    }

    /** A note that is sent again with the same key is stored once. */
    public static Step note(String text, @Nullable String key) {
      String given = ApiException.required(checked("text", text, MAX_NOTE), "text");
      return new Step(Inbound.Action.NOTE, null, given, line("Idempotency-Key", key, MAX_KEY));
    }

    /** Null or blank removes it. */
    public static Step ticket(@Nullable String ticket) {
      return new Step(Inbound.Action.SET_TICKET, null, checked("ticket", ticket, MAX_TICKET));
    }

    /** Null removes it. */
    public static Step repairTime(@Nullable Instant at) {
      return new Step(Inbound.Action.SET_REPAIR_TIME, at, null);
    }

    public static Step defer(Instant until) {
      if (!until.isAfter(Instant.now())) {
        throw ApiException.invalid("until", "must be in the future");
      }
      return new Step(Inbound.Action.DEFER, until, null);
    }

    private static @Nullable String line(String field, @Nullable String text, int maxLength) {
      String given = checked(field, text, maxLength);
      if (given != null && given.strip().chars().anyMatch(Character::isISOControl)) {
        throw ApiException.invalid(field, "must be one line, with no control characters");
      }
      return given == null ? null : given.strip();
    }

    private static @Nullable String checked(String field, @Nullable String text, int maxLength) {
      if (text == null || text.isBlank()) {
        return null;
      }
      if (text.length() > maxLength) {
        throw ApiException.invalid(field, "must be at most " + maxLength + " characters");
      }
      return Database.storable(field, text);
    }
  }

  /** If it is not yet {@code applied}, the action is stored and the incident is as it was. */
  public record Outcome(IncidentState incident, boolean applied) {}

  private final History history;
  private final Inbox inbox;

  IncidentActions(History history, Inbox inbox) {
    this.history = history;
    this.inbox = inbox;
  }

  /** Takes all the steps, or none with a 409 if one does not fit the incident's state. */
  public Outcome take(IncidentState incident, String by, List<Step> steps) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    List<Inbox.Letter> letters = new ArrayList<>();
    for (Step step : steps) {
      // The periodic retest may have been quicker than the operator, which is no conflict.
      if (step.equals(Step.REPAIRED) && !incident.rootCause().status().isLive()) {
        continue;
      }
      requireFit(step, incident);
      Inbound action =
          new Inbound.OperatorAction(
              Topics.SCHEMA,
              now,
              incident.id(),
              step.action(),
              by,
              step.at(),
              step.text(),
              step.key());
      letters.add(new Inbox.Letter(incident.domain(), action));
    }
    return inbox.postAndAwait(letters)
        ? new Outcome(history.incident(incident.id().toString()), true)
        : new Outcome(incident, false);
  }

  private static void requireFit(Step step, IncidentState incident) {
    switch (step.action()) {
      case DEFER, REPAIRED -> requireOurs(incident);
      case SET_REPAIR_TIME -> {
        // A client that sends a whole record back may repeat a time that has passed since.
        Instant at = step.at();
        if (at != null && at.isBefore(Instant.now()) && !at.equals(incident.expectedRepairAt())) {
          throw ApiException.invalid("expectedRepairAt", "must be in the future");
        }
        requireOurs(incident);
      }
      case END_DEFERRAL -> {
        requireOurs(incident);
        if (incident.deferredUntil() == null) {
          throw ApiException.conflict(
              incident.inMaintenance()
                  ? "A maintenance window defers the repair. End that window instead."
                  : "The repair is not deferred.");
        }
      }
      case APPROVE -> {
        if (!incident.awaitsApproval()) {
          throw ApiException.conflict("No repair of this incident awaits approval.");
        }
      }
      case ACKNOWLEDGE, NOTE, SET_TICKET, SET_OWNER -> {}
      case SET_SEVERITY, SET_TITLE, SET_ACTUAL_CAUSE, SET_DIAGNOSIS_RIGHT -> {}
    }
  }

  private static void requireOurs(IncidentState incident) {
    if (!incident.rootCause().status().isLive()) {
      throw ApiException.conflict("The root cause is gone, so there is nothing left to repair.");
    }
    if (incident.rootCause().isRemote()) {
      throw ApiException.conflict(
          "The root cause is in another domain, whose operator repairs it.");
    }
  }
}
