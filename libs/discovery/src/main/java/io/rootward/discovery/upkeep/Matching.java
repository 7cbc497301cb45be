package io.rootward.discovery.upkeep;

import io.rootward.discovery.topology.Basis;
import io.rootward.discovery.topology.Found;
import io.rootward.inventory.convert.Contributions;
import io.rootward.inventory.convert.UniqueNames;
import io.rootward.inventory.convert.Written;
import io.rootward.inventory.document.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says which known element each found one is, and follows ports that have been recabled. */
final class Matching {
  /** The inventory's name for each found element, or that of the element that stands in for it. */
  final Map<String, String> names = new HashMap<>();

  /** The new names of links that now lead to another router. */
  final Map<String, String> renamed = new LinkedHashMap<>();

  /** The found elements to give, in the order in which they were found. */
  final List<Found> given = new ArrayList<>();

  /** Known elements that were not found, but that what was found accounts for. */
  final Set<String> stillThere = new HashSet<>();

  /** Known elements whose ports now do something else. */
  final Set<String> replaced = new HashSet<>();

  /** Those among the given whose ends have changed. */
  final Set<String> recabled = new HashSet<>();

  private final Map<String, Known> known;
  private final Set<String> readWhole;
  private final UniqueNames taken = new UniqueNames();
  private final Set<String> chosen = new HashSet<>();
  private final Set<String> matched = new HashSet<>();

  /** Discovery's own links and ports that were not found as they are. */
  private final Map<Marks.At, Known> unmatchedAt = new HashMap<>();

  /**
   * @param routers the names of all found devices
   * @param readWhole those of them that gave all their tables
   */
  Matching(
      List<Found> found, Map<String, Known> known, Set<String> routers, Set<String> readWhole) {
    this.known = known;
    this.readWhole = readWhole;
    known.keySet().forEach(taken::reserve);
    routers.forEach(taken::reserve);
    found.stream()
        .filter(one -> routers.contains(one.name()))
        .forEach(one -> take(one, known.get(one.name()), one.name()));
    matchSegments(found);
    Map<Object, Known> byMark = new HashMap<>();
    Map<Set<String>, List<Known>> withoutPorts = new HashMap<>();
    for (Known one : known.values()) {
      Optional<Object> mark = Marks.of(one.element());
      mark.ifPresent(key -> byMark.putIfAbsent(key, one));
      if (mark.isEmpty() && Marks.isLink(one.element())) {
        withoutPorts.computeIfAbsent(routersOf(one.element()), key -> new ArrayList<>()).add(one);
      }
    }
    Map<Set<String>, Long> parallel =
        found.stream()
            .collect(Collectors.groupingBy(one -> routersOf(one.element()), Collectors.counting()));
    Map<String, String> segments = Map.copyOf(names);
    Map<Found, Node.Mapping> rest = new LinkedHashMap<>();
    for (Found one : found) {
      if (!names.containsKey(one.name())) {
        Node.Mapping element = Contributions.rename(one.element(), segments);
        Known same = Marks.of(element).map(byMark::get).orElse(null);
        List<Known> vague = withoutPorts.getOrDefault(routersOf(element), List.of());
        if (same == null
            && vague.size() == 1
            && parallel.getOrDefault(routersOf(one.element()), 0L) == 1) {
          same = vague.get(0);
        }
        if (same != null && !matched.contains(same.name())) {
          take(one, same, same.name());
        } else if (!one.dormant()) {
          rest.put(one, element);
        }
      }
    }
    known.values().stream()
        .filter(one -> !matched.contains(one.name()) && one.isOnlyDiscovered())
        .forEach(one -> realEnds(one.element()).forEach(at -> unmatchedAt.putIfAbsent(at, one)));
    rest.entrySet().stream()
        .filter(one -> Marks.isLink(one.getValue()))
        .forEach(one -> placeLink(one.getKey(), one.getValue()));
    rest.entrySet().stream()
        .filter(one -> !Marks.isLink(one.getValue()))
        .forEach(one -> placeOther(one.getKey(), one.getValue()));
    found.stream().filter(one -> chosen.contains(one.name())).forEach(given::add);
    retireWhatLinksStandFor();
  }

  /** A segment is the known one that has any of its ports. */
  private void matchSegments(List<Found> found) {
    Map<Marks.At, Known> segmentAt = new HashMap<>();
    for (Known link : known.values()) {
      segmentOf(link)
          .ifPresent(segment -> segmentAt.put(Marks.ends(link.element()).get(0), segment));
    }
    Map<String, Known> same = new HashMap<>();
    for (Found link : found) {
      List<Marks.At> ends = Marks.ends(link.element());
      if (ends.size() == 2 && segmentAt.containsKey(ends.get(0))) {
        same.putIfAbsent(ends.get(1).router(), segmentAt.get(ends.get(0)));
      }
    }
    for (Found one : found) {
      if (Marks.isOfClass(one.element(), Found.SEGMENT)) {
        Known segment = same.get(one.name());
        if (segment == null || matched.contains(segment.name())) {
          take(one, null, taken.claim(one.name()));
        } else {
          take(one, segment, segment.name());
        }
      }
    }
  }

  private void placeLink(Found found, Node.Mapping link) {
    List<Known> holders =
        realEnds(link).stream()
            .flatMap(at -> Stream.ofNullable(unmatchedAt.get(at)))
            .filter(holder -> Marks.isLink(holder.element()))
            .distinct()
            .toList();
    List<Known> segments = holders.stream().flatMap(holder -> segmentOf(holder).stream()).toList();
    if (segments.size() == 2 && segments.get(0).equals(segments.get(1))) {
      // Two routers that are left alone on a segment look like a link.
      Stream.concat(holders.stream(), segments.stream()).forEach(one -> stillThere.add(one.name()));
      names.put(found.name(), holders.get(0).name());
    } else if (!holders.stream().allMatch(holder -> outweighs(found, holder))) {
      names.put(found.name(), holders.get(0).name());
    } else {
      holders.forEach(holder -> replaced.add(holder.name()));
      // What was written about a link belongs first to the same pair of routers.
      Known old =
          holders.stream()
              .filter(holder -> !matched.contains(holder.name()))
              .min(
                  Comparator.comparing(
                      holder -> !routersOf(holder.element()).equals(routersOf(link))))
              .orElse(null);
      boolean sameRouters = old != null && routersOf(old.element()).equals(routersOf(link));
      String name = old != null && sameRouters ? old.name() : taken.claim(found.name());
      if (old != null) {
        recabled.add(name);
        if (!sameRouters) {
          renamed.put(old.name(), name);
        }
      }
      take(found, old, name);
    }
  }

  /** When a switch is silent, what crosses it looks like a cable. That is no recabling. */
  private boolean outweighs(Found link, Known holder) {
    boolean ledToARouter = holder.element().get("igp").isPresent() && segmentOf(holder).isEmpty();
    return link.basis() == Basis.LLDP
        || ledToARouter
        || (link.basis() == Basis.CDP && readWhole.containsAll(routersOf(holder.element())));
  }

  /** The port of a link that has vanished is still that link's. */
  private void placeOther(Found found, Node.Mapping element) {
    Known holder =
        Marks.ends(element).stream()
            .flatMap(at -> Stream.ofNullable(unmatchedAt.get(at)))
            .filter(one -> !replaced.contains(one.name()))
            .findFirst()
            .orElse(null);
    if (holder == null) {
      take(found, null, taken.claim(found.name()));
    } else {
      names.put(found.name(), holder.name());
    }
  }

  /** A lone port or an adjacency gives way to a link that is found on its port. */
  private void retireWhatLinksStandFor() {
    Map<Marks.At, Found> linkAt = new HashMap<>();
    given.stream()
        .filter(one -> Marks.isLink(one.element()))
        .forEach(link -> realEnds(link.element()).forEach(at -> linkAt.put(at, link)));
    for (Known one : known.values()) {
      if (one.isOnlyDiscovered() && !Marks.isLink(one.element())) {
        boolean port = Marks.ends(one.element()).stream().anyMatch(linkAt::containsKey);
        boolean adjacency =
            Marks.adjacency(one.element())
                .map(linkAt::get)
                .filter(link -> link.element().get("igp").isPresent())
                .isPresent();
        if (port || adjacency) {
          replaced.add(one.name());
        }
      }
    }
    replaced.removeAll(matched);
  }

  private void take(Found found, @Nullable Known same, String name) {
    names.put(found.name(), name);
    chosen.add(found.name());
    if (same != null) {
      matched.add(same.name());
    }
  }

  private Optional<Known> segmentOf(Known link) {
    List<Marks.At> ends = Marks.ends(link.element());
    return ends.size() == 2 && ends.get(1).port().equals(Found.NO_PORT)
        ? Optional.ofNullable(known.get(ends.get(1).router()))
        : Optional.empty();
  }

  private static List<Marks.At> realEnds(Node.Mapping element) {
    List<Marks.At> ends = Marks.ends(element);
    return ends.size() == 2 && ends.get(1).port().equals(Found.NO_PORT) ? ends.subList(0, 1) : ends;
  }

  private static Set<String> routersOf(Node.Mapping link) {
    return Set.copyOf(Written.texts(link, "connects"));
  }
}
