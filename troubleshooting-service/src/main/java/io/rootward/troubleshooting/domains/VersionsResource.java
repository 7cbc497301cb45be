package io.rootward.troubleshooting.domains;

import io.rootward.inventory.convert.Difference;
import io.rootward.platform.ApiException;
import io.rootward.platform.Caller;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The versions of an inventory, which outlive its deletion. */
@Path("/api/v1/inventory/{domain}/versions")
public class VersionsResource {
  private final Versions versions;
  private final InventoryEditor editor;
  private final Inventories inventories;
  private final LargeFiles largeFiles;
  private final Caller caller;

  VersionsResource(
      Versions versions,
      InventoryEditor editor,
      Inventories inventories,
      LargeFiles largeFiles,
      Caller caller) {
    this.inventories = inventories;
    this.largeFiles = largeFiles;
    this.versions = versions;
    this.editor = editor;
    this.caller = caller;
  }

  @GET
  public Page<Versions.InventoryVersion> listVersions(
      @PathParam("domain") String domain,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    return versions.of(domain.toLowerCase(Locale.ROOT), PageRequest.of(limit, cursor));
  }

  /** JSON, unless the caller accepts YAML by name. */
  @GET
  @Path("/{version}")
  @Produces(MediaType.WILDCARD)
  public Response getVersion(
      @PathParam("domain") String domain,
      @PathParam("version") String version,
      @HeaderParam("Accept") @Nullable String accept) {
    String named = domain.toLowerCase(Locale.ROOT);
    long number = number(version);
    return largeFiles.inTurn(
        named,
        number,
        0,
        () -> InventoryResource.file(versions.file(named, number), accept, caller).build());
  }

  /** What that version changed in the one before it. */
  @GET
  @Path("/{version}/difference")
  public ChangeReport getDifference(
      @PathParam("domain") String domain, @PathParam("version") String version) {
    long number = number(version);
    Difference difference = versions.difference(domain.toLowerCase(Locale.ROOT), number);
    return ChangeReport.of(
        true,
        InventoryResource.seesCredentials(caller) ? difference : difference.withoutVariables(),
        number);
  }

  /** The file becomes a new version, so a restore can itself be undone. */
  @POST
  @Allowed(Role.ADMINISTRATOR)
  @Path("/{version}/restore")
  @Consumes(MediaType.WILDCARD)
  public RestResponse<ChangeReport> restore(
      @PathParam("domain") String domain,
      @PathParam("version") String version,
      @Context UriInfo request,
      @Context HttpHeaders headers) {
    String named = domain.toLowerCase(Locale.ROOT);
    long number = number(version);
    InventoryEditor.Request asked = InventoryEditor.Request.of(request, headers, caller);
    ChangeReport report =
        largeFiles.inTurn(
            named,
            number,
            0,
            () -> {
              ChangeReport done = editor.restore(named, number, asked);
              inventories.awaitInForce(named);
              return done;
            });
    return RestResponse.ResponseBuilder.ok(report).tag(Precondition.tag(report.version())).build();
  }

  private static long number(String version) {
    if (!version.matches("[0-9]{1,18}")) {
      throw ApiException.notFound("A version is a whole number, such as 7.");
    }
    return Long.parseLong(version);
  }
}
