package io.rootward.troubleshooting.expert;

import io.rootward.agent.Table;
import io.rootward.events.Certainty;
import io.rootward.events.Finding;
import io.rootward.events.IncidentState;
import io.rootward.protocols.gdt.ProblemType;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps one incident for each root cause. */
final class Incidents {
  private static final String SUPERSEDED = "superseded";
  private static final Duration KEEP_LONGER = Duration.ofMinutes(1);

  private record Note(Problem about, String kind, String text) {}

  final Table<Incident> table = new Table<>("incidents", Incident.class, true);
  private final Context context;
  private final Problems problems;
  private final AffectedElements affected;
  private final RecentChanges changes;
  private final Findings findings;
  private final Redundancy redundancy;
  private final List<Note> notes = new ArrayList<>();

  Incidents(Context context, Problems problems, AffectedElements affected, RecentChanges changes) {
    this.changes = changes;
    this.affected = affected;
    this.context = context;
    this.problems = problems;
    this.findings = new Findings(context, problems);
    this.redundancy = new Redundancy(context, problems);
  }

  /** {@code fromHistory} is a round behind, so what this round has recorded goes before it. */
  Optional<Incident> find(UUID id, Supplier<Optional<IncidentState>> fromHistory) {
    return table.all().stream()
        .filter(incident -> incident.id.equals(id))
        .findFirst()
        .or(
            () ->
                context.effects.incidents.stream()
                    .map(Effects.IncidentUpdate::incident)
                    .filter(state -> state.id().equals(id))
                    .reduce((earlier, later) -> later)
                    .or(fromHistory)
                    .map(Incident::of));
  }

  /** Adds to the timeline of each incident that explains the problem. */
  void note(Problem about, String kind, String text) {
    notes.add(new Note(about, kind, text));
  }

  /** What operators entered for a root cause that is back, while its incident can still reopen. */
  @Nullable RepairProgress repairToResume(Problem root) {
    Incident incident = table.get(root.key());
    if (incident == null || incident.repair == null) {
      return null;
    }
    if (incident.resolution != null && !incident.resolution.equals(SUPERSEDED)) {
      return incident.repair.timesStillAhead(context.now);
    }
    incident.repair.completed = false;
    return incident.repair;
  }

  /** Brings the incidents in line with this round's changes, and with all that those explain. */
  void update(Collection<Problem> concerned) {
    for (Problem problem : problems.changed) {
      Incident incident = table.get(problem.key());
      if (incident != null && isRootOf(problem, incident) && !problem.isLiveRoot()) {
        rootEnded(incident, problem);
      }
    }
    List<Problem> starts = new ArrayList<>(concerned);
    starts.addAll(problems.recount);
    List<Problem> changed = new ArrayList<>(concerned);
    changed.addAll(problems.changed);
    starts.addAll(affected.follow(changed));
    Set<Problem> roots = new LinkedHashSet<>(Walks.from(starts, problems::activeCauses));
    roots.removeIf(problem -> !problem.isLiveRoot());
    if (!problems.changed.isEmpty()) {
      roots.addAll(redundancy.follow(roots));
    }
    if (changes.takeNews()) {
      table
          .all()
          .forEach(
              incident ->
                  problems
                      .findOpen(incident.root)
                      .filter(Problem::isLiveRoot)
                      .ifPresent(roots::add));
    }
    roots.forEach(this::refresh);
    for (Note note : notes) {
      for (Problem cause : Walks.from(note.about(), problems::activeCauses)) {
        Incident incident = table.get(cause.key());
        if (incident != null && isRootOf(cause, incident)) {
          log(incident, note.kind(), note.text(), null);
        }
      }
    }
    notes.clear();
    table.forEachDue(context.now, this::expire);
  }

  void log(Incident incident, String kind, String text, @Nullable String by) {
    context.effects.timeline.add(new Effects.Happening(incident.id, context.now, kind, text, by));
  }

  /** Stores an incident, and publishes it unless maintenance has held it back all along. */
  void record(Incident incident) {
    IncidentState state = incident.state(context.network.domain());
    incident.published |= !incident.inMaintenance;
    if (!state.equals(incident.recorded)) {
      incident.recorded = state;
      context.effects.incidents.add(
          new Effects.IncidentUpdate(
              state,
              incident.published,
              Objects.requireNonNullElse(incident.noticedAt, incident.openedAt)));
    }
    if (incident.equals(table.get(incident.key()))) {
      table.save(incident);
    }
  }

  private void refresh(Problem root) {
    Incident incident = table.get(root.key());
    if (incident != null
        && incident.published
        && incident.resolvedAt != null
        && root.repair().inMaintenance) {
      incident = null; // Planned work must not reopen a closed ticket, so it gets its own incident.
    }
    // An incident that version 0.1 opened keeps its wording, unless a check has more to say.
    boolean keepsItsWording =
        incident != null
            && incident.resolution == null
            && incident.cause.finding() == null
            && problems.testerOf(root).finding == null
            && root.finding == null;
    IncidentState.RootCause cause =
        causeOf(root, keepsItsWording ? null : findings.of(root), findings.certaintyOf(root));
    if (incident == null) {
      incident = new Incident(context.newId(), root.key(), context.now, cause);
      begin(incident, root);
      table.save(incident);
      affected.expect(root);
      log(incident, "opened", incident.summary(), null);
    } else if (incident.resolution != null) {
      incident.returns += incident.resolution.equals(SUPERSEDED) ? 0 : 1;
      incident.resolution = null;
      incident.resolvedAt = null;
      incident.wakeAt = null;
      begin(incident, root);
      incident.restartSeen = false;
      incident.listed.clear();
      incident.inMaintenance = false;
      affected.expect(root);
      log(incident, "reopened", "The root cause is back", null);
    } else if (incident.cause.status() != cause.status()) {
      log(incident, "status", "The root cause is now " + cause.status(), null);
    }
    Finding before = incident.cause.finding();
    incident.cause = cause;
    if (before != null
        && cause.finding() != null
        && !before.kind().equals(cause.finding().kind())) {
      log(incident, "status", incident.summary(), null);
    }
    incident.onSingleLink = root.standsAlone() ? List.of() : redundancy.leftOnASingleLinkBy(root);
    Optional<String> latestChange = changes.list(incident, root);
    if (latestChange.isPresent()) {
      log(incident, "change", latestChange.get(), null);
    }
    RepairProgress repair = root.repair();
    if (!Objects.equals(repair.expectedAt, incident.expectedRepairAt) && root.subject.remote()) {
      log(incident, "repair-time", RepairTimes.inWords(repair.expectedAt), null);
    }
    incident.repair = repair;
    incident.expectedRepairAt = repair.expectedAt;
    incident.deferredUntil = repair.deferredUntil;
    if (repair.inMaintenance && !incident.inMaintenance) {
      log(incident, "maintenance", "Planned work covers the root cause", null);
    } else if (incident.inMaintenance && !repair.inMaintenance) {
      log(incident, "maintenance-over", "The planned work is over, but the fault is not", null);
    }
    incident.inMaintenance = repair.inMaintenance;
    affected.count(incident, root);
    record(incident);
  }

  private void begin(Incident incident, Problem root) {
    incident.failedAt = root.standsAlone() ? root.suspectedAt : problems.testerOf(root).openedAt;
    changes.beginOutage(incident, incident.failedAt);
  }

  private void rootEnded(Incident incident, Problem root) {
    incident.cause = causeOf(root, incident.cause.finding(), incident.cause.certainty());
    incident.awaitsApproval = false;
    incident.deferredUntil = null;
    incident.resolution =
        switch (root.status) {
          case REPAIRED -> "repaired";
          case WENT_AWAY -> "went-away";
          case INDETERMINATE -> "unknown";
          default -> SUPERSEDED;
        };
    if (incident.isFlapping() && !incident.resolution.equals(SUPERSEDED)) {
      incident.wakeAt = context.now.plus(context.settings.flapHold());
      log(incident, "status", "The root cause is gone, but it has come back before", null);
      record(incident);
    } else {
      resolve(incident);
    }
  }

  private void resolve(Incident incident) {
    incident.resolvedAt = context.now;
    incident.showPeak();
    incident.wakeAt = context.now.plus(context.settings.flapWindow());
    String why =
        switch (incident.cause.status()) {
          case REPAIRED -> "The root cause is repaired";
          case WENT_AWAY -> "The root cause went away";
          case INDETERMINATE -> "The root cause can no longer be tested";
          default -> "A deeper cause was found, which has an incident of its own";
        };
    log(incident, "resolved", why, null);
    record(incident);
  }

  private void expire(Incident incident) {
    if (context.cutOff || isOnlyHidden(incident)) {
      incident.wakeAt = context.now.plus(KEEP_LONGER);
      table.save(incident);
    } else if (incident.resolvedAt == null) {
      resolve(incident);
    } else {
      table.remove(incident.key());
    }
  }

  /** A superseded incident must be there to reopen, however long the deeper cause lasts. */
  private boolean isOnlyHidden(Incident incident) {
    String element = incident.cause.element().name();
    return SUPERSEDED.equals(incident.resolution)
        && Stream.of(ProblemType.LOW_H, ProblemType.HIGH_U)
            .flatMap(type -> problems.findOpen(Subject.local(type, element).key()).stream())
            .anyMatch(problem -> problem.knownBroken);
  }

  private IncidentState.RootCause causeOf(
      Problem root, @Nullable Finding finding, Certainty certainty) {
    return new IncidentState.RootCause(
        root.id,
        root.type(),
        root.status,
        certainty,
        context.stateOf(root).element(),
        root.caveats.untested(),
        root.caveats.alternatives(),
        finding);
  }

  private static boolean isRootOf(Problem problem, Incident incident) {
    return incident.resolution == null && incident.cause.problemId().equals(problem.id);
  }
}
