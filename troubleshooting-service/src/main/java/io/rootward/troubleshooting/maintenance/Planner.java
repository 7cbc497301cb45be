package io.rootward.troubleshooting.maintenance;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.EventJson;
import io.rootward.events.Finding;
import io.rootward.events.Inbound;
import io.rootward.events.IncidentState;
import io.rootward.events.MaintenanceWindow;
import io.rootward.events.Topics;
import io.rootward.inventory.Fault;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.expert.windows.Coverage;
import io.rootward.troubleshooting.expert.windows.Schedule;
import io.rootward.troubleshooting.impact.Impact;
import io.rootward.troubleshooting.impact.Outage;
import io.rootward.troubleshooting.reports.Inbox;
import io.rootward.troubleshooting.storage.Database;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans, lists and ends windows. Calls block, and the caller has checked the role. */
@Singleton
public final class Planner {
  /** A window, and the elements whose faults it expects. */
  public record CoveredWindow(@JsonUnwrapped MaintenanceWindow window, List<String> covers) {}

  private static final int SHOWN = 10;
  private static final Duration SHOWN_FOR = Duration.ofDays(3653);

  private final PlannedWork work;
  private final Inventories inventories;
  private final Inbox inbox;
  private final Database database;

  Planner(PlannedWork work, Inventories inventories, Inbox inbox, Database database) {
    this.work = work;
    this.inventories = inventories;
    this.inbox = inbox;
    this.database = database;
  }

  /** By their next start. */
  public Page<MaintenanceWindow> list(@Nullable String domain, PageRequest page) {
    return page.slice(
        windows(domain),
        window -> window.start().truncatedTo(ChronoUnit.SECONDS) + " " + window.id());
  }

  /** The same list, with what each window covers. */
  public Page<CoveredWindow> coverage(@Nullable String domain, PageRequest page) {
    Domains domains = inventories.current();
    return list(domain, page)
        .map(
            window ->
                new CoveredWindow(
                    window,
                    domains.find(window.domain()).stream()
                        .flatMap(network -> new Coverage(network, window).all().stream())
                        .limit(Plan.MAX_LISTED)
                        .toList()));
  }

  /** The window, or a 404. */
  public MaintenanceWindow window(String id) {
    return windows(null).stream()
        .filter(window -> window.id().toString().equals(id))
        .findFirst()
        .orElseThrow(() -> ApiException.notFound("No window has the id " + Fault.quote(id) + "."));
  }

  /** Checks a request, and stores nothing. */
  public Plan preview(JsonNode request, String by) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    return planOf(new WindowReader(request, inventories.current()).read(by, now));
  }

  /** Returns whether the expert has acted on it yet, as {@link #end} does. */
  public boolean store(MaintenanceWindow window) {
    return post(window, new Inbound.PlanMaintenance(Topics.SCHEMA, Instant.now(), window));
  }

  public boolean end(MaintenanceWindow window) {
    return post(window, new Inbound.CancelMaintenance(Topics.SCHEMA, Instant.now(), window.id()));
  }

  /** What a window will do, by today's inventory, windows and incidents. */
  public Plan planOf(MaintenanceWindow window) {
    Network network = WindowReader.networkOf(window.domain(), inventories.current());
    Set<String> covered = new Coverage(network, window).all();
    List<Outage.Hit> hits = new Outage(network, covered).hits();
    return new Plan(
        window,
        Schedule.of(window).overlapping(window.start(), window.start().plus(SHOWN_FOR), SHOWN),
        covered.stream().limit(Plan.MAX_LISTED).toList(),
        Impact.worst(network, hits, Plan.MAX_LISTED),
        hits.size(),
        (int)
            hits.stream()
                .filter(
                    hit ->
                        hit.effect() == Outage.Effect.DOWN || hit.effect() == Outage.Effect.CUT_OFF)
                .count(),
        new TakenSpares(network, window)
            .by(work.windows(List.of(network.domain())), failuresIn(network)));
  }

  /** The open incidents whose root cause is an element of this network that does not work. */
  private List<IncidentState> failuresIn(Network network) {
    return database
        .query(
            "select document from incidents where resolved_at is null and domain = $1",
            network.domain())
        .stream()
        .map(row -> EventJson.read(row.getString(0), IncidentState.class))
        .filter(incident -> isFailure(incident.rootCause(), network))
        .toList();
  }

  private static boolean isFailure(IncidentState.RootCause cause, Network network) {
    Finding finding = cause.finding();
    return !cause.isRemote()
        && network.has(cause.element().name())
        && (cause.type() == ProblemType.BAD_HW || cause.type() == ProblemType.LOW_H)
        && (finding == null || !finding.kind().equals(Finding.VANTAGE_LOST));
  }

  private boolean post(MaintenanceWindow window, Inbound record) {
    return inbox.postAndAwait(List.of(new Inbox.Letter(window.domain(), record)));
  }

  private List<MaintenanceWindow> windows(@Nullable String domain) {
    return work.windows(
        inventories.current().all().stream()
            .map(Network::domain)
            .filter(name -> domain == null || name.equalsIgnoreCase(domain))
            .toList());
  }
}
