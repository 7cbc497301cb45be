package io.rootward.troubleshooting.expert;

import io.rootward.agent.Deadlines;
import io.rootward.agent.Table;
import io.rootward.events.IncidentState;
import io.rootward.events.IncidentState.EarlierChange;
import io.rootward.events.Indication;
import io.rootward.events.SourceRecord;
import io.rootward.inventory.Element;
import io.rootward.inventory.Probe;
import io.rootward.protocols.wire.SafeText;
import io.rootward.troubleshooting.expert.DeviceChanges.Made;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Remembers what was changed on each device, and lists with an incident what came before it. */
final class RecentChanges {
  private static final int MAX_KEPT = 100;
  private static final int MAX_LISTED = 10;
  private static final int MAX_AS_EVIDENCE = 3;
  private static final int MAX_TEXT = 500;

  /** Each of a router's daemons logs the same command within this time. */
  private static final Duration TOGETHER = Duration.ofSeconds(2);

  /** A notice that something was changed follows the commands, or another notice, this closely. */
  private static final Duration ECHO = Duration.ofSeconds(30);

  /** A command's log line may arrive just after the trap about its effect. */
  private static final Duration SAME_MOMENT = Duration.ofSeconds(1);

  /** An incident may open this long after its fault began. */
  private static final Duration DIAGNOSIS = Duration.ofMinutes(15);

  final Table<DeviceChanges> table = new Table<>("changes", DeviceChanges.class, true);

  private final Context context;
  private boolean hasNews;

  RecentChanges(Context context) {
    this.context = context;
  }

  /** Returns false if it is a command that another daemon has just logged. */
  boolean take(String device, Indication said, Indication.Changed what) {
    DeviceChanges known = table.get(device);
    List<Made> changes = new ArrayList<>(known == null ? List.of() : known.changes());
    Made made =
        new Made(
            said.time(),
            said.source(),
            cut(said.text()),
            new Indication.Changed(what.user(), cut(what.text()), what.vague()));
    if (changes.stream().anyMatch(other -> isSame(other, made))) {
      return false;
    }
    if (changes.stream().noneMatch(other -> isEcho(other, made))) {
      changes.add(made);
      changes.sort(Comparator.comparing(Made::time));
      table.save(
          new DeviceChanges(
              device,
              List.copyOf(changes.subList(Math.max(0, changes.size() - MAX_KEPT), changes.size())),
              context.now.plus(context.settings.changeWindow()).plus(DIAGNOSIS)));
      hasNews = true;
    }
    return true;
  }

  void tick() {
    table.forEachDue(context.now, old -> table.remove(old.key()));
  }

  /** Whether a change has come in since the last call. It may be older than an open incident. */
  boolean takeNews() {
    boolean had = hasNews;
    hasNews = false;
    return had;
  }

  void beginOutage(Incident incident, Instant failedAt) {
    incident.changes = List.of();
    incident.changesUntil = Deadlines.earliest(failedAt.plus(SAME_MOMENT), context.now);
  }

  /** Adds to the incident's changes. Returns the latest in words, if that is a new one. */
  Optional<String> list(Incident incident, Problem root) {
    Instant began = incident.failedAt;
    Instant until = incident.changesUntil;
    if (table.size() == 0 || began == null || until == null || root.subject.remote()) {
      return Optional.empty();
    }
    Instant from = began.minus(context.settings.changeWindow());
    Map<EarlierChange, Made> found = new LinkedHashMap<>();
    for (String device : devicesOf(incident.cause, context.elementOf(root))) {
      DeviceChanges known = table.get(device);
      for (Made made : known == null ? List.<Made>of() : known.changes()) {
        if (!made.time().isBefore(from) && !made.time().isAfter(until)) {
          found.put(describe(device, made, began), made);
        }
      }
    }
    List<EarlierChange> before = incident.changes;
    List<EarlierChange> all = new ArrayList<>(found.keySet());
    Collections.reverse(all); // Of two with one time, the later line comes first.
    incident.changes =
        Stream.concat(all.stream(), before.stream())
            .distinct()
            .sorted(Comparator.comparing(EarlierChange::time).reversed())
            .limit(MAX_LISTED)
            .toList();
    incident.changes.stream()
        .limit(MAX_AS_EVIDENCE)
        .filter(change -> !before.contains(change))
        .forEach(change -> keepAsEvidence(root, change, Objects.requireNonNull(found.get(change))));
    return incident.changes.stream()
        .findFirst()
        .filter(latest -> !before.contains(latest))
        .map(EarlierChange::summary);
  }

  private void keepAsEvidence(Problem root, EarlierChange change, Made made) {
    String text = change.device() + ": " + made.message();
    context.addEvidence(root, new Evidence(made.time(), made.source(), text, SourceRecord.NONE));
  }

  private Set<String> devicesOf(IncidentState.RootCause cause, Element element) {
    Set<String> devices = new LinkedHashSet<>(List.of(element.name()));
    devices.addAll(element.connects());
    devices.addAll(cause.alternatives());
    Stream.of(element.facts().router(), cause.finding() == null ? null : cause.finding().device())
        .filter(Objects::nonNull)
        .forEach(devices::add);
    for (Probe probe : element.probes()) {
      if (probe instanceof Probe.Snmp port) {
        context
            .network
            .withAddress(port.agent().address().address())
            .forEach(agent -> devices.add(agent.name()));
      }
    }
    return devices;
  }

  private static EarlierChange describe(String device, Made made, Instant began) {
    long seconds = Math.round(Duration.between(made.time(), began).toMillis() / 1000.0);
    String when =
        seconds < 1
            ? "at the same moment"
            : (seconds < 120 ? seconds + " s" : seconds / 60 + " min") + " earlier";
    String user = made.what().user();
    String text = made.what().text();
    return new EarlierChange(
        made.time(),
        device,
        user,
        text,
        device + " changed " + when + (user == null ? "" : " by " + user) + ": " + text);
  }

  private static boolean isSame(Made one, Made other) {
    return one.what().equals(other.what())
        && Duration.between(one.time(), other.time()).abs().compareTo(TOGETHER) <= 0;
  }

  private static boolean isEcho(Made earlier, Made later) {
    String user = later.what().user();
    return later.what().vague()
        && (user == null || user.equals(earlier.what().user()))
        && Duration.between(earlier.time(), later.time()).abs().compareTo(ECHO) <= 0;
  }

  private static String cut(String text) {
    return SafeText.of(SafeText.cut(text, MAX_TEXT, "…"));
  }
}
