package io.rootward.troubleshooting.webhooks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import io.rootward.troubleshooting.reports.JsonBody;
import io.rootward.troubleshooting.webhooks.WebhookView.WebhookDetails;
import io.rootward.troubleshooting.webhooks.connectors.Connectors;
import io.rootward.troubleshooting.webhooks.delivery.DeliveryLog;
import io.rootward.troubleshooting.webhooks.delivery.TargetHealth;
import io.rootward.troubleshooting.webhooks.targets.Definition;
import io.rootward.troubleshooting.webhooks.targets.DefinitionReader;
import io.rootward.troubleshooting.webhooks.targets.SigningSecret;
import io.rootward.troubleshooting.webhooks.targets.Webhook;
import io.rootward.troubleshooting.webhooks.targets.Webhooks;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** The targets. Only administrators set them, or see more of them than their origin. */
@Path("/api/v1/webhooks")
@Consumes(MediaType.WILDCARD)
@Tag(name = "Webhooks")
public class WebhooksResource {
  private final Webhooks webhooks;
  private final DeliveryLog deliveries;
  private final Connectors connectors;
  private final TestMessages tests;
  private final PublicAddress address;

  WebhooksResource(
      Webhooks webhooks,
      DeliveryLog deliveries,
      Connectors connectors,
      TestMessages tests,
      PublicAddress address) {
    this.tests = tests;
    this.address = address;
    this.webhooks = webhooks;
    this.deliveries = deliveries;
    this.connectors = connectors;
  }

  @GET
  @Operation(summary = "List the webhooks and the hub's listeners")
  public Page<WebhookView> list(
      @QueryParam("limit") @Nullable String limit, @QueryParam("cursor") @Nullable String cursor) {
    Map<UUID, TargetHealth> health = deliveries.health();
    return PageRequest.of(limit, cursor)
        .slice(webhooks.all(), webhook -> webhook.createdAt().toEpochMilli() + " " + webhook.id())
        .map(webhook -> WebhookView.of(webhook, health));
  }

  @POST
  @Allowed(Role.ADMINISTRATOR)
  @ResponseStatus(201)
  @Operation(summary = "Add a webhook. Only this answer holds its secret")
  public WebhookDetails create(byte @Nullable [] json) {
    JsonNode given = JsonBody.parse(json);
    Definition read = connectors.validate(given);
    Definition definition = read.with(read.routing(), address.ofRequest().orElse(null));
    SigningSecret secret = DefinitionReader.secret(given).orElseGet(SigningSecret::generate);
    Webhook webhook =
        webhooks.add(definition, null, secret, DefinitionReader.flag(given, "enabled", true));
    return WebhookView.of(webhook, Map.of())
        .with(definition, definition.isPlain() ? secret.reveal() : null, connectors.of(webhook));
  }

  @GET
  @Path("/{id}")
  @Allowed(Role.ADMINISTRATOR)
  @Operation(summary = "Show a webhook with its URL and templates")
  public WebhookDetails get(@PathParam("id") UUID id) {
    Webhook webhook = find(id);
    return WebhookView.of(webhook, deliveries.health())
        .with(webhook.definition(), null, connectors.of(webhook));
  }

  /** A field that is left out stays as it is, and null gives it its default. */
  @PATCH
  @Path("/{id}")
  @Allowed(Role.ADMINISTRATOR)
  @Operation(summary = "Change, pause or resume a webhook")
  public WebhookDetails change(@PathParam("id") UUID id, byte @Nullable [] json) {
    Webhook webhook = find(id);
    if (!(JsonBody.parse(json) instanceof ObjectNode given)) {
      throw ApiException.invalid("body", "must be a JSON object");
    }
    Definition definition = webhook.definition();
    if (connectors.takesIncidents(webhook)) {
      Definition changed = connectors.validateChange(definition, given);
      String base = definition.base();
      definition =
          changed.with(changed.routing(), base != null ? base : address.ofRequest().orElse(null));
    } else {
      JsonBody.of(json, "enabled", "secret");
    }
    webhooks.change(
        id,
        definition,
        DefinitionReader.flag(given, "enabled", webhook.enabled()),
        DefinitionReader.secret(given).orElse(null));
    deliveries.hasten(id);
    return get(id);
  }

  @POST
  @Path("/{id}/test")
  @Allowed(Role.ADMINISTRATOR)
  @Operation(summary = "Send a test message now, and answer with the outcome")
  public TestMessages.TestOutcome test(@PathParam("id") UUID id) {
    Webhook webhook = find(id);
    if (!connectors.takesIncidents(webhook)) {
      throw ApiException.conflict("A listener of the hub takes no test message.");
    }
    TestMessages.TestOutcome outcome = tests.send(webhook);
    deliveries.tested(id, outcome.accepted() ? null : outcome.error());
    return outcome;
  }

  @DELETE
  @Path("/{id}")
  @Allowed(Role.ADMINISTRATOR)
  @Operation(summary = "Delete a webhook and its deliveries")
  public void delete(@PathParam("id") UUID id) {
    webhooks.delete(find(id).id());
  }

  private Webhook find(UUID id) {
    return webhooks
        .find(id)
        .orElseThrow(() -> ApiException.notFound("No webhook has the id " + id + "."));
  }
}
