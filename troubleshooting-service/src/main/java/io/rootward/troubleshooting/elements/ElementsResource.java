package io.rootward.troubleshooting.elements;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rootward.events.IncidentState;
import io.rootward.events.ProblemState;
import io.rootward.inventory.Coordinates;
import io.rootward.inventory.Element;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.troubleshooting.impact.Impact;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The element routes. */
@Path("/api/v1/elements")
public class ElementsResource {
  /** An element as a list or a map shows it. */
  public record ElementLine(
      String name,
      @JsonProperty("class") String elementClass,
      String domain,
      List<IpAddress> addresses,
      List<String> connects,
      List<List<String>> dependsOn,
      @Nullable Coordinates coordinates,
      ElementHealth health,
      List<UUID> incidents) {}

  /** An element with its neighbours, the types that it has checks for, and its open problems. */
  public record ElementDetails(
      @JsonUnwrapped ElementLine element,
      List<String> dependants,
      List<String> sendsTo,
      List<String> checks,
      List<ProblemState> problems) {}

  private final Elements elements;
  private final Conditions conditions;

  ElementsResource(Elements elements, Conditions conditions) {
    this.elements = elements;
    this.conditions = conditions;
  }

  @GET
  public Page<ElementLine> list(
      @QueryParam("domain") @Nullable String domain,
      @QueryParam("q") @Nullable String search,
      @QueryParam("class") @Nullable String elementClass,
      @QueryParam("health") @Nullable ElementHealth health,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    Page<Located> page =
        elements.page(domain, search, elementClass, health, PageRequest.of(limit, cursor));
    return new Page<>(lines(page.items()), page.next());
  }

  @GET
  @Path("/{name}")
  public ElementDetails get(
      @PathParam("name") String name, @QueryParam("domain") @Nullable String domain) {
    Located found = elements.find(name, domain);
    return new ElementDetails(
        lines(List.of(found)).get(0),
        List.copyOf(found.network().dependantsOf(found.name())),
        found.sendsTo(),
        found.checks(),
        conditions.problems(List.of(found)).get(0));
  }

  @GET
  @Path("/{name}/impact")
  public Impact impact(
      @PathParam("name") String name,
      @QueryParam("domain") @Nullable String domain,
      @QueryParam("sort") Impact.@Nullable Order sort,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    Located found = elements.find(name, domain);
    return Impact.of(
        found.network(),
        found.element(),
        sort == null ? Impact.Order.NAME : sort,
        PageRequest.of(limit, cursor));
  }

  @GET
  @Path("/{name}/status")
  public ServiceStatus status(
      @PathParam("name") String name, @QueryParam("domain") @Nullable String domain) {
    return ServiceStatus.of(elements.find(name, domain), conditions);
  }

  private List<ElementLine> lines(List<Located> found) {
    List<ElementHealth> health = conditions.health(found);
    List<List<IncidentState>> incidents = conditions.incidents(found);
    List<ElementLine> lines = new ArrayList<>();
    for (int i = 0; i < found.size(); i++) {
      Element element = found.get(i).element();
      lines.add(
          new ElementLine(
              element.name(),
              element.elementClass(),
              found.get(i).domain(),
              element.addresses(),
              element.connects(),
              found.get(i).dependsOn(),
              element.coordinates(),
              health.get(i),
              incidents.get(i).stream().map(IncidentState::id).toList()));
    }
    return lines;
  }
}
