package io.rootward.troubleshooting.unmatched;

import io.quarkus.arc.All;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.platform.http.Parameters;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.peering.Domains;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The routes of the list. */
@Path("/api/v1/unmatched")
@Tag(name = "Alerts")
public class UnmatchedResource {
  private static final Logger LOG = Logger.getLogger(UnmatchedResource.class);

  /** A page of the entries that pass the filters, out of {@code total}. */
  @Schema(name = "PageEntry") // Generated clients know it by this name.
  public record UnmatchedPage(List<Unmatched.Entry> items, @Nullable String next, long total) {}

  /** Either {@code ids}, or {@code all} that pass the list's filters {@code kind} and {@code q}. */
  public record Dismissal(
      @Nullable List<UUID> ids,
      @Nullable Boolean all,
      Miss.@Nullable Kind kind,
      @Nullable String q) {}

  /** How many entries were taken off the list. */
  public record Dismissed(int dismissed) {}

  private final Unmatched unmatched;
  private final Inventories inventories;
  private final List<Rematcher> rematchers;

  UnmatchedResource(Unmatched unmatched, Inventories inventories, @All List<Rematcher> rematchers) {
    this.unmatched = unmatched;
    this.inventories = inventories;
    this.rematchers = rematchers;
  }

  @GET
  @Operation(summary = "List what alerts, traps and protocol errors named that no inventory has")
  public UnmatchedPage list(
      @QueryParam("kind") Miss.@Nullable Kind kind,
      @QueryParam("q") @Nullable String q,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    Unmatched.Query query = new Unmatched.Query(kind, q);
    Domains domains = inventories.current();
    Page<Unmatched.Entry> page =
        unmatched.list(query, PageRequest.of(limit, cursor)).map(entry -> asOfNow(entry, domains));
    return new UnmatchedPage(page.items(), page.next(), unmatched.count(query));
  }

  private Unmatched.Entry asOfNow(Unmatched.Entry entry, Domains domains) {
    try {
      return rematchers.stream()
          .flatMap(rematcher -> rematcher.rematch(entry.last(), domains).stream())
          .findFirst()
          .map(entry::with)
          .orElse(entry);
    } catch (RuntimeException e) {
      // Another release may have stored a record that this one cannot read.
      LOG.debugf(e, "The unmatched entry %s keeps its stored reason", entry.id());
      return entry;
    }
  }

  @POST
  @Path("/dismiss")
  @Operation(
      summary = "Take many entries off the list. Those that are gone already are passed over")
  public Dismissed dismissAll(@Nullable Dismissal body) {
    Dismissal request = ApiException.required(body, "body");
    List<UUID> ids = request.ids();
    if (Boolean.TRUE.equals(request.all()) == (ids != null)) {
      throw ApiException.invalid("ids", "must be given, or else `all` must be true, but not both");
    }
    if (ids != null && ids.size() > PageRequest.MAX_LIMIT) {
      throw ApiException.invalid("ids", "must be at most " + PageRequest.MAX_LIMIT);
    }
    return new Dismissed(
        unmatched.removeAll(new Unmatched.Query(request.kind(), request.q()), ids));
  }

  @DELETE
  @Path("/{id}")
  @Operation(summary = "Take an entry off the list, until another message names its subject")
  public void dismiss(@PathParam("id") String id) {
    if (!unmatched.remove(Parameters.read("id", id, UUID.class))) {
      throw ApiException.notFound("The unmatched list has no entry " + id + ".");
    }
  }
}
