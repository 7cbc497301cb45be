package io.rootward.troubleshooting.imports;

import io.rootward.inventory.sources.FileInventory;
import io.rootward.platform.Caller;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import io.rootward.troubleshooting.domains.LargeFiles;
import io.rootward.troubleshooting.domains.Precondition;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.Locale;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Imports a file. */
@Path("/api/v1/inventory/{domain}/import")
public class ImportResource {
  private final Importer importer;
  private final LargeFiles largeFiles;
  private final Caller caller;

  ImportResource(Importer importer, LargeFiles largeFiles, Caller caller) {
    this.largeFiles = largeFiles;
    this.caller = caller;
    this.importer = importer;
  }

  /** The content tells GraphML from CSV. A domain that does not exist yet is made. */
  @POST
  @Allowed(Role.ADMINISTRATOR)
  @Consumes(MediaType.WILDCARD)
  public RestResponse<ImportReport> importFile(
      @PathParam("domain") String domain,
      @Context UriInfo request,
      @Context HttpHeaders headers,
      byte @Nullable [] body) {
    Query query = new Query(request, "dryRun", "prune", "vantage");
    Importer.Options options =
        new Importer.Options(query.flag("dryRun"), query.all("vantage"))
            .askedBy(caller.name(), Precondition.of(headers));
    FileInventory file = new FileInventory(body == null ? new byte[0] : body, query.flag("prune"));
    String name = domain.toLowerCase(Locale.ROOT);
    return largeFiles.inTurn(
        name,
        0,
        body == null ? 0 : body.length,
        () -> answer(importer.merge(name, file, options).report()));
  }

  static RestResponse<ImportReport> answer(ImportReport report) {
    return RestResponse.ResponseBuilder.ok(report).tag(Precondition.tag(report.version())).build();
  }
}
