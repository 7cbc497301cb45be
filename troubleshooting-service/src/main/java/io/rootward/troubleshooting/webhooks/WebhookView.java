package io.rootward.troubleshooting.webhooks;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.rootward.troubleshooting.webhooks.connectors.Connector;
import io.rootward.troubleshooting.webhooks.connectors.Credentials;
import io.rootward.troubleshooting.webhooks.delivery.TargetHealth;
import io.rootward.troubleshooting.webhooks.targets.Definition;
import io.rootward.troubleshooting.webhooks.targets.Routing;
import io.rootward.troubleshooting.webhooks.targets.Webhook;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What anyone may see of a webhook.
 *
 * @param kind its connector, such as {@code webhook}, or {@code tmf656} for a listener of the hub
 */
public record WebhookView(
    UUID id,
    String name,
    String kind,
    String origin,
    boolean enabled,
    List<String> events,
    @JsonUnwrapped TargetHealth health,
    Instant createdAt) {

  /**
   * What an administrator sees. Credentials and headers' values are never shown, and the secret
   * only once.
   */
  public record WebhookDetails(
      @JsonUnwrapped WebhookView webhook,
      String url,
      List<String> domains,
      String minSeverity,
      String method,
      List<String> headerNames,
      String contentType,
      @Nullable String template,
      Map<String, Definition.Request> on,
      @Nullable String ticketFrom,
      boolean verifyTls,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String secret,
      @JsonUnwrapped Routing routing,
      ObjectNode settings,
      List<String> credentialNames) {}

  static WebhookView of(Webhook webhook, Map<UUID, TargetHealth> health) {
    Definition definition = webhook.definition();
    return new WebhookView(
        webhook.id(),
        definition.name(),
        webhook.kind(),
        definition.origin().toString(),
        webhook.enabled(),
        definition.events(),
        health.getOrDefault(webhook.id(), TargetHealth.UNTRIED),
        webhook.createdAt());
  }

  WebhookDetails with(Definition definition, @Nullable String secret) {
    return with(definition, secret, Optional.empty());
  }

  /** Without the connector's word, nothing of another kind's URL or settings is shown. */
  WebhookDetails with(
      Definition definition, @Nullable String secret, Optional<Connector<?>> connector) {
    boolean secretUrl = connector.map(Connector::hasSecretUrl).orElse(!definition.isPlain());
    return new WebhookDetails(
        this,
        secretUrl ? origin : definition.url(),
        definition.domains(),
        definition.minSeverity(),
        definition.method(),
        List.copyOf(definition.headers().keySet()),
        definition.contentType(),
        definition.template(),
        definition.on(),
        definition.ticketFrom(),
        definition.verifyTls(),
        secret,
        definition.routing(),
        definition
            .settings()
            .deepCopy()
            .retain(connector.map(Connector::shownSettings).orElse(List.of())),
        Credentials.namesIn(definition));
  }
}
