package io.rootward.troubleshooting.expert.network;

import io.rootward.inventory.Element;
import io.rootward.protocols.gdt.ProblemType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads a mesh of routers and links from the health of its elements. Whatever is merely cut off is
 * explained by the border of what the vantage can still reach.
 */
public final class Mesh {
  /**
   * Why an element of the mesh fails.
   *
   * @param causes the elements to add to its lower list
   * @param alternatives elements whose failure would look the same as its own
   * @param routing absent unless the explanation rests on routers that are silent
   */
  public record Explanation(
      List<String> causes, List<String> alternatives, @Nullable Routing routing) {
    static final Explanation NONE = new Explanation(List.of(), List.of(), null);
  }

  /**
   * An unreachable router's links to reachable ones.
   *
   * @param failed those that are down, or cannot be checked
   * @param suspicious how many of those could be down because the router is
   * @param anyAdjacent whether a neighbour still has an IGP adjacency with it
   */
  private record Border(
      List<String> failed,
      int suspicious,
      boolean anyWorks,
      boolean anyAdjacent,
      boolean complete) {}

  /** Unreachable routers that are joined to each other, and the suspects on their border. */
  private static final class Region {
    final List<String> routers = new ArrayList<>();
    final List<String> causes = new ArrayList<>();
    @Nullable Routing routing;
    boolean complete;
  }

  private final Network network;
  private final Reachability reach;
  private final PriorKnowledge prior;
  private final Map<String, Border> borders = new HashMap<>();
  private final Map<String, Region> regions = new HashMap<>();

  Mesh(Network network, BiFunction<String, ProblemType, Sighting> sightings, PriorKnowledge prior) {
    this.network = network;
    this.reach = new Reachability(network, sightings);
    this.prior = prior;
  }

  /** The answer, unless it rests on a check that is not in yet. */
  <T> Optional<T> ifComplete(Supplier<T> question) {
    int before = reach.pending;
    T answer = question.get();
    return reach.pending == before ? Optional.of(answer) : Optional.empty();
  }

  public Explanation explain(Element element) {
    return element.connects().isEmpty() ? explainRouter(element.name()) : explainLink(element);
  }

  /** What an element's own check shows. */
  public Health checked(Element element) {
    return reach.seen(element.name()).health();
  }

  /** Whether an element's own check has answered that it is down. */
  public boolean isSeenDown(Element element) {
    Sighting seen = reach.seen(element.name());
    return seen.isSeenDown() && !seen.shut();
  }

  /** An element's own check, or FAILED if it has none and lies beyond what can be reached. */
  public Health health(Element element) {
    Health own = checked(element);
    return own == Health.UNKNOWN && liesBeyondReach(element) ? Health.FAILED : own;
  }

  /** Whether it is an unreachable router, or a link to one. */
  public boolean liesBeyondReach(Element element) {
    if (!element.connects().isEmpty()) {
      return !unreachableEnds(element).isEmpty();
    }
    return network.isMeshed(element) && isUnreachable(element.name());
  }

  /** Whether the link leads to a router that would be reachable if only the link were up. */
  public boolean cutsOff(Element link) {
    List<String> ends = unreachableEnds(link);
    return ends.size() == 1
        && !isAtFault(ends.get(0))
        && border(ends.get(0)).failed().contains(link.name());
  }

  /** Whether it has long been blamed, or a check of its hardware or load confirms a problem. */
  boolean hasFaultOfItsOwn(Element element) {
    boolean broken = reach.seen(element.name(), ProblemType.BAD_HW).isSeenDown();
    boolean congested = reach.seen(element.name(), ProblemType.HIGH_U).isSeenDown();
    return broken || congested || prior.isOldFault(element.name());
  }

  /** Whether a failed element of the mesh is down for a reason that cannot be the shared risk. */
  boolean isFaultyItself(Element element, String risk) {
    return element.connects().isEmpty()
        ? isAtFault(element.name()) && !commonNeeds(border(element.name()).failed()).contains(risk)
        : unreachableEnds(element).isEmpty();
  }

  /** Whether the mesh explains the element's failure without the shared risk. */
  boolean failsAnyway(Element element, String risk) {
    if (!network.isMeshed(element)) {
      return false;
    }
    if (element.connects().isEmpty()) {
      return !isAtFault(element.name()) && border(element.name()).failed().isEmpty();
    }
    List<String> ends = unreachableEnds(element);
    return ends.size() == 2 || (ends.size() == 1 && isFaultyItself(network.get(ends.get(0)), risk));
  }

  private Explanation explainRouter(String router) {
    if (!isUnreachable(router)) {
      return Explanation.NONE;
    }
    Region region = regionOf(router);
    if (!isAtFault(router)) {
      return new Explanation(region.causes, List.of(), region.routing);
    }
    // One cut duct also takes down all the links in it.
    Border border = border(router);
    List<String> causes = border.anyWorks() ? List.of() : commonNeeds(border.failed());
    return new Explanation(causes, List.of(), region.routing);
  }

  private Explanation explainLink(Element link) {
    List<String> ends = new ArrayList<>(unreachableEnds(link));
    // A router that went silent after the link was blamed did not cause its fault.
    prior.blame(link.name()).ifPresent(ends::retainAll);
    if (ends.size() != 1
        || isAtFault(ends.get(0))
        || prior.workedWithout(ends.get(0), link.name())) {
      return new Explanation(ends, List.of(), null);
    }
    List<String> risksBehind =
        network.needsOf(network.get(ends.get(0))).stream()
            .filter(need -> network.get(need).sharedRisk())
            .toList();
    // A router's death does not shut its neighbour's port.
    List<String> alternatives = reach.seen(link.name()).shut() ? List.of() : ends;
    return new Explanation(risksBehind, alternatives, regionOf(ends.get(0)).routing);
  }

  /** Whether an unreachable router is itself to blame, rather than what leads to it. */
  private boolean isAtFault(String router) {
    Border border = border(router);
    return reach.isVantage(router)
        || border.anyWorks()
        || border.suspicious() >= 2
        || (border.suspicious() == 1 && prior.blame(router).isPresent());
  }

  private Region regionOf(String start) {
    Region known = regions.get(start);
    if (known != null) {
      reach.pending += known.complete ? 0 : 1;
      return known;
    }
    int before = reach.pending;
    Region region = new Region();
    Deque<String> open = new ArrayDeque<>(List.of(start));
    regions.put(start, region);
    while (!open.isEmpty()) {
      String router = open.poll();
      region.routers.add(router);
      region.causes.addAll(isAtFault(router) ? List.of(router) : border(router).failed());
      for (Network.Hop hop : network.hopsFrom(router)) {
        if (isUnreachable(hop.to()) && regions.putIfAbsent(hop.to(), region) == null) {
          open.add(hop.to());
        }
      }
    }
    region.routing = routingInto(region);
    region.complete = reach.pending == before;
    return region;
  }

  private @Nullable Routing routingInto(Region region) {
    if (region.routers.stream().noneMatch(router -> reach.seen(router).silent())) {
      return null;
    }
    // A dead router loses its adjacencies. Until then, the fault may as well be on the way to it.
    if (region.routers.stream().anyMatch(router -> border(router).anyAdjacent())) {
      return Routing.AWAITING_DEAD_TIME;
    }
    boolean anyWorks = false;
    boolean anySeenDown = false;
    boolean anyReported = false;
    boolean allDown = true;
    for (String router : region.routers) {
      Border border = border(router);
      anyWorks |= border.anyWorks();
      for (String link : border.failed()) {
        boolean seenDown = reach.seen(link).isSeenDown();
        anySeenDown |= seenDown && !isBlamedAlone(link);
        anyReported |= !seenDown && prior.isReported(link);
        allDown &= seenDown || prior.isReported(link);
      }
    }
    if (allDown && !anyWorks) {
      return Routing.NO_WAY_ROUND;
    }
    if (anySeenDown || (anyReported && !anyWorks)) {
      return Routing.REROUTING;
    }
    long suspects = region.causes.stream().filter(cause -> !isBlamedAlone(cause)).count();
    return suspects < 2 ? Routing.NO_CARRIER_LOST : Routing.AWAITING_DEAD_TIME;
  }

  private Border border(String router) {
    Border known = borders.get(router);
    if (known != null) {
      reach.pending += known.complete() ? 0 : 1;
      return known;
    }
    int before = reach.pending;
    List<String> failed = new ArrayList<>();
    int suspicious = 0;
    boolean anyAdjacent = false;
    boolean anyWorks = false;
    for (Network.Hop hop : network.hopsFrom(router)) {
      if (reach.of(hop.to()) != Health.WORKING) {
        continue;
      }
      Sighting link = reach.seen(hop.link());
      // What an alert says of the router outweighs a guess about a link of which none speaks.
      boolean works =
          link.health() == Health.WORKING
              || (link.health() == Health.UNKNOWN && prior.isBelievedDown(router));
      anyWorks |= works;
      anyAdjacent |= link.adjacent();
      boolean down = link.health() == Health.FAILED || link.health() == Health.UNKNOWN;
      if (down && !works && !prior.workedWithout(router, hop.link())) {
        failed.add(hop.link());
        suspicious += link.shut() || isBlamedAlone(hop.link()) ? 0 : 1;
      }
    }
    Border border = new Border(failed, suspicious, anyWorks, anyAdjacent, reach.pending == before);
    borders.put(router, border);
    return border;
  }

  /** A failure that is already explained is no evidence for another. */
  private boolean isBlamedAlone(String element) {
    return prior.blame(element).filter(List::isEmpty).isPresent();
  }

  private List<String> commonNeeds(List<String> links) {
    if (links.isEmpty()) {
      return List.of();
    }
    List<String> common = new ArrayList<>(network.needsOf(network.get(links.get(0))));
    links.forEach(link -> common.retainAll(network.needsOf(network.get(link))));
    return common;
  }

  private List<String> unreachableEnds(Element link) {
    return link.connects().stream().filter(this::isUnreachable).toList();
  }

  private boolean isUnreachable(String router) {
    return reach.of(router) == Health.FAILED;
  }
}
