package io.rootward.troubleshooting.elements;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.rootward.inventory.Coordinates;
import io.rootward.inventory.Element;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.storage.Database;
import io.vertx.mutiny.sqlclient.Row;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The routes that say where faults are. */
@Path("/api/v1/places")
@Tag(name = "Elements")
public class PlacesResource {
  /** An element as a small map draws it. */
  public record NearbyElement(
      String name,
      @JsonProperty("class") String elementClass,
      String domain,
      List<String> connects,
      List<List<String>> dependsOn,
      @Nullable Coordinates coordinates,
      ElementHealth health) {}

  /** A site, and the open incidents whose root cause is there. */
  public record TroubledSite(String site, List<UUID> incidents) {}

  private final Inventories inventories;
  private final Elements elements;
  private final Conditions conditions;
  private final Database database;

  PlacesResource(
      Inventories inventories, Elements elements, Conditions conditions, Database database) {
    this.inventories = inventories;
    this.elements = elements;
    this.conditions = conditions;
    this.database = database;
  }

  @GET
  @Path("/around/{name}")
  @Operation(summary = "List an element and those nearest to it")
  public Page<NearbyElement> around(
      @PathParam("name") String name, @QueryParam("domain") @Nullable String domain) {
    Located centre = elements.find(name, domain);
    List<Located> found =
        new Vicinity(centre.network())
            .around(centre.element()).stream()
                .map(element -> new Located(centre.network(), element))
                .toList();
    List<ElementHealth> health = conditions.health(found);
    List<NearbyElement> nearby = new ArrayList<>();
    for (Located one : found) {
      Element element = one.element();
      nearby.add(
          new NearbyElement(
              one.name(),
              element.elementClass(),
              one.domain(),
              element.connects(),
              one.dependsOn(),
              element.coordinates(),
              health.get(nearby.size())));
    }
    return new Page<>(nearby, null);
  }

  @GET
  @Path("/sites")
  @Operation(summary = "List the sites that have an open incident")
  public Page<TroubledSite> sites(
      @QueryParam("limit") @Nullable String limit, @QueryParam("cursor") @Nullable String cursor) {
    PageRequest page = PageRequest.of(limit, cursor);
    var domains = inventories.current();
    Map<String, TroubledSite> sites = new HashMap<>();
    for (Row row :
        database.query(
            "select incidents.id, incidents.domain, incidents.element from incidents"
                + " join problems on problems.id = root where resolved_at is null and not remote")) {
      String element = row.getString(2);
      domains.find(row.getString(1)).filter(network -> network.has(element)).stream()
          .flatMap(network -> new Vicinity(network).sitesOf(network.get(element)).stream())
          .map(site -> sites.computeIfAbsent(site, it -> new TroubledSite(it, new ArrayList<>())))
          .forEach(site -> site.incidents().add(row.getUUID(0)));
    }
    return page.slice(List.copyOf(sites.values()), TroubledSite::site);
  }
}
