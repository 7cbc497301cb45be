package io.rootward.troubleshooting.domains;

import io.rootward.inventory.HiddenValues;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.InventoryReader;
import io.rootward.inventory.InventoryWriter;
import io.rootward.inventory.document.Node;
import io.rootward.platform.ApiException;
import io.rootward.platform.Caller;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.platform.ProblemDocument;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import io.rootward.protocols.wire.Bytes;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jspecify.annotations.Nullable;

/** The inventory routes. */
@Path("/api/v1/inventory")
public class InventoryResource {
  private static final String YAML = "application/yaml";

  private final Inventories inventories;
  private final InventoryEditor editor;
  private final Versions versions;
  private final LargeFiles largeFiles;
  private final Caller caller;

  InventoryResource(
      Inventories inventories,
      InventoryEditor editor,
      Versions versions,
      LargeFiles largeFiles,
      Caller caller) {
    this.largeFiles = largeFiles;
    this.inventories = inventories;
    this.editor = editor;
    this.versions = versions;
    this.caller = caller;
  }

  /** Every fault of a refused inventory, as a problem document. */
  public static ApiException refusal(InvalidInventoryException refused) {
    return new ApiException(
        422,
        "The inventory is refused, and nothing was changed:\n" + refused.getMessage(),
        refused.faults().stream()
            .map(
                f ->
                    new ProblemDocument.Fault(
                        f.field(), f.message(), f.line() > 0 ? f.line() : null))
            .toList());
  }

  /** With {@code deleted}, the deleted domains that can still be restored. */
  @GET
  public Page<Inventories.Summary> list(
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor,
      @QueryParam("deleted") @Nullable Boolean deleted) {
    return PageRequest.of(limit, cursor)
        .slice(
            Boolean.TRUE.equals(deleted) ? versions.deletedDomains() : inventories.summaries(),
            Inventories.Summary::domain);
  }

  /** JSON, unless the caller accepts YAML by name. Only an administrator sees credentials. */
  @GET
  @Path("/{domain}")
  @Produces(MediaType.WILDCARD)
  public Response get(
      @PathParam("domain") String domain,
      @HeaderParam("Accept") @Nullable String accept,
      @Context HttpHeaders headers) {
    Precondition precondition = Precondition.of(headers);
    return largeFiles.inTurn(
        domain.toLowerCase(Locale.ROOT), 0, 0, () -> current(domain, accept, precondition));
  }

  private Response current(String domain, @Nullable String accept, Precondition precondition) {
    Inventories.Stored stored =
        inventories.stored(domain.toLowerCase(Locale.ROOT)).orElseThrow(() -> missing(domain));
    Response.ResponseBuilder answer =
        precondition.callerHas(stored.version())
            ? Response.notModified()
            : file(stored.file(), accept, caller);
    return answer.tag(Precondition.tag(stored.version())).header("Vary", "Accept").build();
  }

  /** The content tells YAML from JSON, whatever the Content-Type says. */
  @PUT
  @Allowed(Role.ADMINISTRATOR)
  @Path("/{domain}")
  @Consumes(MediaType.WILDCARD)
  @APIResponse(
      responseCode = "200",
      description = "The domain's summary. A dry run gives a ChangeReport instead",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Inventories.Summary.class)))
  public Response put(
      @PathParam("domain") String domain,
      @Context UriInfo request,
      @Context HttpHeaders headers,
      byte @Nullable [] body) {
    InventoryEditor.Request asked = InventoryEditor.Request.of(request, headers, caller);
    byte[] file = body == null ? new byte[0] : body;
    String named = domain.toLowerCase(Locale.ROOT);
    ChangeReport report =
        largeFiles.inTurn(
            named,
            0,
            file.length,
            () -> {
              ChangeReport done = editor.put(domain, Bytes.wrap(file), asked);
              inventories.awaitInForce(named);
              return done;
            });
    Object answer =
        asked.dryRun()
            ? report
            : inventories.summaries().stream()
                .filter(summary -> summary.domain().equals(named))
                .findFirst()
                .orElseThrow(() -> ApiException.conflict(named + " was deleted meanwhile."));
    return Response.ok(answer, MediaType.APPLICATION_JSON_TYPE)
        .tag(Precondition.tag(report.version()))
        .build();
  }

  @DELETE
  @Allowed(Role.ADMINISTRATOR)
  @Path("/{domain}")
  public void delete(
      @PathParam("domain") String domain, @Context UriInfo request, @Context HttpHeaders headers) {
    StrictQuery.requireNone(request);
    String named = domain.toLowerCase(Locale.ROOT);
    largeFiles.inTurn(
        named,
        0,
        0,
        () -> {
          editor.delete(named, Precondition.of(headers), caller.name());
          return true;
        });
  }

  static ApiException missing(String domain) {
    return ApiException.notFound("No inventory has the domain " + domain + ".");
  }

  static boolean seesCredentials(Caller caller) {
    return caller.identity().role().includes(Role.ADMINISTRATOR);
  }

  /** No cache may keep it, since both forms of a version have one ETag. */
  static Response.ResponseBuilder file(Bytes file, @Nullable String accept, Caller caller) {
    boolean yaml = accept != null && accept.contains("yaml");
    return Response.ok(text(file.toArray(), yaml, caller).getBytes(StandardCharsets.UTF_8))
        .header("Cache-Control", "no-store")
        .type((yaml ? YAML : MediaType.APPLICATION_JSON) + ";charset=UTF-8");
  }

  private static String text(byte[] file, boolean yaml, Caller caller) {
    try {
      if (seesCredentials(caller)) {
        return yaml ? InventoryWriter.yaml(file) : InventoryWriter.json(file);
      }
      // Written afresh, because a comment may hold anything.
      Node hidden = HiddenValues.hide(InventoryReader.parse(file));
      return yaml ? InventoryWriter.yaml(hidden) : InventoryWriter.json(hidden);
    } catch (InvalidInventoryException unreadable) {
      throw ApiException.conflict(
          "This replica cannot parse the stored file. Put or restore another.");
    }
  }
}
