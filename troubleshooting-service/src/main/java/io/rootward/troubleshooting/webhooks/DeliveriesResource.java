package io.rootward.troubleshooting.webhooks;

import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.troubleshooting.webhooks.delivery.Delivery;
import io.rootward.troubleshooting.webhooks.delivery.DeliveryLog;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** The delivery log. */
@Path("/api/v1/webhooks/deliveries")
@Consumes(MediaType.WILDCARD)
@Tag(name = "Webhooks")
public class DeliveriesResource {
  private final DeliveryLog log;

  DeliveriesResource(DeliveryLog log) {
    this.log = log;
  }

  @GET
  @Operation(summary = "List the deliveries, newest first")
  public Page<Delivery> list(
      @QueryParam("webhook") @Nullable UUID webhook,
      @QueryParam("incident") @Nullable UUID incident,
      @QueryParam("state") Delivery.@Nullable State state,
      @QueryParam("failing") @Parameter(description = "Given up, or waiting after a failed attempt")
          @Nullable Boolean failing,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    return log.page(webhook, incident, state, failing, PageRequest.of(limit, cursor));
  }

  @GET
  @Path("/{id}")
  @Operation(summary = "Show a delivery and its event")
  public DeliveryLog.DeliveryWithEvent get(@PathParam("id") UUID id) {
    return log.find(id);
  }

  @POST
  @Path("/{id}/redeliver")
  @ResponseStatus(202)
  @Operation(summary = "Send a delivery again now, under the same id")
  public Delivery redeliver(
      @PathParam("id") UUID id,
      @QueryParam("attempts")
          @Parameter(description = "Only if it still has so many, which makes a repeat harmless")
          @Nullable Integer attempts) {
    log.redeliver(log.find(id).delivery(), attempts);
    return log.find(id).delivery();
  }

  @POST
  @Path("/{id}/cancel")
  @Operation(summary = "Stop trying a delivery, and let those behind it go")
  public Delivery cancel(@PathParam("id") UUID id) {
    if (!log.cancel(log.find(id).delivery())) {
      throw ApiException.conflict("Only a pending delivery can be cancelled.");
    }
    return log.find(id).delivery();
  }
}
