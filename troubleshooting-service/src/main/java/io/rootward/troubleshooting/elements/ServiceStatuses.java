package io.rootward.troubleshooting.elements;

import io.rootward.events.IncidentState;
import io.rootward.inventory.Element;
import io.rootward.troubleshooting.expert.network.Consequences;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.impact.Outage;
import io.rootward.troubleshooting.storage.Database;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The {@link ServiceStatus} of many elements of one network, in four queries. Every call blocks.
 */
@Singleton
public final class ServiceStatuses {
  private final Conditions conditions;

  private final Database database;

  ServiceStatuses(Conditions conditions, Database database) {
    this.database = database;
    this.conditions = conditions;
  }

  /**
   * The parts of one element's status.
   *
   * @param own the open incidents that it causes, or that explain a problem of it
   * @param implied those that should take it down, by the inventory
   */
  public record Standing(
      ElementHealth health, List<IncidentState> own, List<IncidentState> implied) {}

  /** Those that have an open problem, or that what is down should stop. Sorted by name. */
  public Set<String> troubled(Network network) {
    Set<String> names =
        new TreeSet<>(new Consequences(network, conditions.down(network)).stopped());
    database
        .query(
            "select element from problems where closed_at is null and not remote and domain = $1"
                + " union select element from incidents where resolved_at is null and domain = $1",
            network.domain())
        .forEach(row -> names.add(row.getString(0)));
    return names;
  }

  /** In the order of the elements. */
  public List<Standing> of(Network network, List<Element> elements) {
    List<Located> services =
        elements.stream().map(element -> new Located(network, element)).toList();
    Outage outage = new Outage(network, conditions.down(network));
    List<Set<String>> causes =
        elements.stream().map(element -> outage.causesOf(element.name())).toList();
    List<Located> concerned =
        Stream.concat(
                services.stream(),
                causes.stream()
                    .flatMap(Set::stream)
                    .map(name -> new Located(network, network.get(name))))
            .distinct()
            .toList();
    List<List<IncidentState>> found = conditions.incidents(concerned);
    Map<String, List<IncidentState>> incidents = new HashMap<>();
    IntStream.range(0, concerned.size())
        .forEach(i -> incidents.put(concerned.get(i).name(), found.get(i)));
    List<ElementHealth> health = conditions.health(services);
    return IntStream.range(0, elements.size())
        .mapToObj(
            i ->
                new Standing(
                    health.get(i),
                    incidents.getOrDefault(elements.get(i).name(), List.of()),
                    causes.get(i).stream()
                        .flatMap(name -> incidents.getOrDefault(name, List.of()).stream())
                        .distinct()
                        .toList()))
        .toList();
  }
}
