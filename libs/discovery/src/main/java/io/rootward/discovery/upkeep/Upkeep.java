package io.rootward.discovery.upkeep;

import io.rootward.discovery.crawl.Crawl;
import io.rootward.discovery.devices.Device;
import io.rootward.discovery.topology.Found;
import io.rootward.discovery.topology.Network;
import io.rootward.inventory.DiscoverySettings;
import io.rootward.inventory.Fault;
import io.rootward.inventory.convert.Contributions;
import io.rootward.inventory.convert.Converted;
import io.rootward.inventory.convert.Merge;
import io.rootward.inventory.convert.Written;
import io.rootward.inventory.document.Node;
import io.rootward.inventory.sources.Remark;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.textfiles.Sheet;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One merge of a crawl into an inventory. It adds and follows, and is slow to remove. */
public final class Upkeep {
  /**
   * How to merge.
   *
   * @param settings absent for recorded walks
   * @param forget the elements whose missing parts an operator says are gone for good
   */
  public record Terms(@Nullable DiscoverySettings settings, Set<String> forget, Instant now) {}

  /** The document still has to be read, to know that it is a valid inventory. */
  public record Result(Merge.Result merged, List<Remark> remarks) {}

  private final Crawl crawl;
  private final Terms terms;
  private final List<String> notes = new ArrayList<>();
  private final List<Remark> remarks;
  private final Map<String, Device> devices = new HashMap<>();

  /** What discovery gives now, by name. */
  private final Map<String, Node.Mapping> elements = new LinkedHashMap<>();

  private Node.Mapping document;

  private Upkeep(Crawl crawl, Node.Mapping document, Terms terms) {
    this.crawl = crawl;
    this.terms = terms;
    this.document = Known.keepingEdits(document);
    this.remarks = new ArrayList<>(crawl.remarks());
  }

  public static Result merge(Crawl crawl, Node.Mapping document, Terms terms) {
    return new Upkeep(crawl, document, terms).merge();
  }

  /** An address of each device that an earlier crawl found. */
  public static List<IpAddress> knownDevices(Node.Mapping document) {
    return Known.in(document).values().stream()
        .filter(one -> one.remembered(Known.SYS_NAME).isPresent())
        .flatMap(
            one ->
                Stream.concat(
                        one.element().mapping("snmp").text("address").stream(),
                        Written.texts(one.element(), "addresses").stream().limit(1))
                    .flatMap(text -> IpAddress.parse(text).stream()))
        .toList();
  }

  private Result merge() {
    DeviceNames names = new DeviceNames(crawl.devices(), Known.in(document));
    rename(names.renamed);
    names.names.forEach((device, name) -> devices.put(name, device));
    DiscoverySettings settings = terms.settings();
    Network network =
        new Network(
            crawl.devices(),
            names.names,
            address -> settings == null || settings.allows(address),
            settings == null || settings.prefixes());
    notes.addAll(network.notes());
    Set<String> readWhole = new HashSet<>(devices.keySet());
    readWhole.removeIf(name -> !Objects.requireNonNull(devices.get(name)).origin().whole());
    Matching matching =
        new Matching(network.elements(), Known.in(document), devices.keySet(), readWhole);
    rename(matching.renamed);
    Map<String, Known> known = Known.in(document);

    Map<String, Node.Mapping> found = new LinkedHashMap<>();
    for (Found one : matching.given) {
      Node.Mapping element = Contributions.rename(one.element(), matching.names);
      found.put(Written.name(element), element);
    }
    Set<String> going = keepWhatIsMissing(known, found.keySet(), matching);
    found.forEach(
        (name, element) -> give(element, known.get(name), matching.recabled.contains(name), going));
    remarks.addAll(Disagreements.of(known, found, devices));
    chooseVantage(network);
    // Routers are written before what lies on them.
    List<Node.Mapping> inOrder =
        Stream.concat(found.keySet().stream(), elements.keySet().stream())
            .distinct()
            .map(name -> Known.withDigests(Objects.requireNonNull(elements.get(name))))
            .toList();
    return new Result(
        Merge.into(document, new Converted(Known.SOURCE, inOrder, Map.of(), notes), true), remarks);
  }

  private void rename(Map<String, String> names) {
    document = Contributions.renameAll(document, names);
    names.forEach((old, now) -> notes.add(Fault.quote(old) + " is now named " + Fault.quote(now)));
  }

  private void give(
      Node.Mapping found, @Nullable Known known, boolean recabled, Set<String> going) {
    String name = Written.name(found);
    Device device = devices.get(name);
    Node.Mapping before = known == null ? null : known.given();
    if (before != null && device != null && !device.origin().whole()) {
      elements.put(name, Known.remember(before, Known.MISSING_SINCE, null));
      return;
    }
    Node.Mapping element =
        device == null ? found : Known.remember(found, Known.SYS_NAME, device.name());
    if (known != null && before != null && !recabled && !terms.forget().contains(name)) {
      LostFacts facts = LostFacts.between(before, element, going);
      element = facts.element();
      if (!facts.lost().isEmpty()) {
        element = missing(element, known, "it no longer shows " + String.join(", ", facts.lost()));
      }
    }
    element = known == null ? element : known.whatIsOurs(element);
    elements.put(name, withChecks(element, found, known));
  }

  /** An element whose class has no checks, such as one of NetBox's roles, gets its own. */
  private Node.Mapping withChecks(Node.Mapping element, Node.Mapping found, @Nullable Known known) {
    String ours = found.text("class").orElse("");
    String elementClass =
        element
            .text("class")
            .or(() -> Optional.ofNullable(known).flatMap(one -> one.element().text("class")))
            .orElse(ours);
    boolean ofClass =
        document.mapping("classes").entries().stream()
            .filter(entry -> Sheet.columnName(entry.key()).equals(Sheet.columnName(elementClass)))
            .anyMatch(
                entry ->
                    entry.value() instanceof Node.Mapping section
                        && section.get("checks").isPresent());
    if (ofClass || !Network.CHECKED.contains(ours)) {
      return element;
    }
    Node.Mapping checked = element.with("checks", "auto");
    return known == null || known.whatIsOurs(checked).get("checks").isPresent() ? checked : element;
  }

  /** Gives again what was not found, and returns the names of those that go instead. */
  private Set<String> keepWhatIsMissing(
      Map<String, Known> known, Set<String> found, Matching matching) {
    Map<String, Known> missing = new LinkedHashMap<>(known);
    missing.values().removeIf(one -> one.given() == null || found.contains(one.name()));
    boolean complete =
        crawl.isComplete()
            && missing.values().stream()
                .noneMatch(one -> one.remembered(Known.SYS_NAME).isPresent());
    Set<String> going = new HashSet<>(matching.replaced);
    Set<String> forgotten = forgotten(missing);
    going.addAll(forgotten);
    missing.forEach(
        (name, one) -> {
          Node.Mapping before = Objects.requireNonNull(one.given());
          Absence absence = Absence.of(one, devices);
          if (matching.stillThere.contains(name)) {
            elements.put(name, Known.remember(before, Known.MISSING_SINCE, null));
          } else if (complete && !absence.mayBeAFault() && isOverdue(one)) {
            going.add(name);
          } else if (!going.contains(name)) {
            elements.put(name, missing(before, one, absence.reason()));
          }
        });
    return going;
  }

  /** Those that the operator named, and whatever is missing with them and refers to them. */
  private Set<String> forgotten(Map<String, Known> missing) {
    Set<String> forgotten = new HashSet<>(terms.forget());
    forgotten.retainAll(missing.keySet());
    for (int before = 0; forgotten.size() > before; ) {
      before = forgotten.size();
      missing.forEach(
          (name, one) -> {
            if (!Collections.disjoint(
                    Contributions.references(one.element().without("dependsOn")), forgotten)
                || !Collections.disjoint(Written.texts(one.element(), "dependsOn"), forgotten)) {
              forgotten.add(name);
            }
          });
    }
    return forgotten;
  }

  private boolean isOverdue(Known one) {
    DiscoverySettings settings = terms.settings();
    return settings != null && !missingSince(one).plus(settings.forgetAfter()).isAfter(terms.now());
  }

  private Node.Mapping missing(Node.Mapping element, Known known, String reason) {
    Instant since = missingSince(known);
    remarks.add(new Remark(Remark.MISSING, known.name(), reason, since));
    return Known.remember(element, Known.MISSING_SINCE, since.toString());
  }

  private Instant missingSince(Known known) {
    try {
      return Instant.parse(known.remembered(Known.MISSING_SINCE).orElse(""));
    } catch (DateTimeParseException notYet) {
      return terms.now().truncatedTo(ChronoUnit.SECONDS);
    }
  }

  private void chooseVantage(Network network) {
    if (!document.list("vantage").isEmpty()) {
      return;
    }
    List<String> vantage = network.nextTo(crawl.sources());
    if (vantage.isEmpty()) {
      DiscoverySettings settings = terms.settings();
      vantage = List.of(network.nearest(settings == null ? List.of() : settings.seeds()));
      notes.add(
          "took "
              + Fault.quote(vantage.get(0))
              + " as the vantage, since no router is known to be on Rootward's subnet; change it"
              + " to the router that checks enter by");
    }
    document = document.with("vantage", Node.texts(vantage));
  }
}
