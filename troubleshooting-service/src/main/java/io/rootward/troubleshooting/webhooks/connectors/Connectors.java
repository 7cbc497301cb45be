package io.rootward.troubleshooting.webhooks.connectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.arc.All;
import io.rootward.inventory.Fault;
import io.rootward.platform.ApiException;
import io.rootward.protocols.wire.SafeText;
import io.rootward.troubleshooting.checks.WebCalls;
import io.rootward.troubleshooting.reports.JsonBody;
import io.rootward.troubleshooting.webhooks.targets.Definition;
import io.rootward.troubleshooting.webhooks.targets.Webhook;
import io.vertx.core.Future;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Every connector, by its kind. */
@Singleton
public final class Connectors {
  private static final int MAX_KIND = 100;
  private static final int MAX_ERROR = 300;

  private final Map<String, Connector<?>> byKind = new TreeMap<>();

  public Connectors(@All List<Connector<?>> connectors) {
    for (Connector<?> connector : connectors) {
      if (byKind.put(connector.kind(), connector) != null) {
        throw new IllegalStateException("Two connectors have the kind " + connector.kind());
      }
    }
  }

  /** Reads a new target, of the {@code kind} that the request names. */
  public Definition validate(JsonNode given) {
    String kind = kindOf(given);
    Connector<?> connector = byKind.get(kind);
    if (connector == null || !connector.takesIncidents()) {
      List<String> kinds =
          byKind.values().stream().filter(Connector::takesIncidents).map(Connector::kind).toList();
      throw ApiException.invalid("kind", Fault.quote(kind) + " is not one of " + kinds);
    }
    return connector.validate(given);
  }

  /** Reads a change to a target. A field that is left out stays as it is. */
  public Definition validateChange(Definition stored, ObjectNode given) {
    ObjectNode merged = stored.asRequest().setAll(given);
    if (!kindOf(merged).equals(stored.kind())) {
      throw ApiException.invalid("kind", "cannot be changed; add another webhook");
    }
    Definition changed = validate(merged);
    // Otherwise whoever may change a target could have its credentials sent to them.
    if (changed.settings().hasNonNull(Credentials.FIELD)
        && !given.has(Credentials.FIELD)
        && !changed.origin().equals(stored.origin())) {
      throw ApiException.invalid(
          Credentials.FIELD, "must be given again when `url` names another server");
    }
    return changed;
  }

  public Optional<Connector<?>> of(Webhook target) {
    return Optional.ofNullable(byKind.get(target.kind()));
  }

  /** A kind that only a later version knows takes them too, and its messages wait for that. */
  public boolean takesIncidents(Webhook target) {
    Connector<?> connector = byKind.get(target.kind());
    return connector == null || connector.takesIncidents();
  }

  /** Plans and sends one message. The future never fails. */
  public Future<SendResult> attempt(Attempt attempt) {
    String kind = attempt.target().kind();
    Connector<?> connector = byKind.get(kind);
    Future<SendResult> sent =
        connector == null
            ? Future.failedFuture("this replica has no connector of the kind " + kind)
            : planAndSend(connector, attempt);
    return sent.otherwise(
        failure ->
            failure instanceof Refusal refusal
                ? refusal.result()
                : SendResult.failed(null, describe(failure), Duration.ZERO));
  }

  private static <M> Future<SendResult> planAndSend(Connector<M> connector, Attempt attempt) {
    try {
      return connector.send(attempt, connector.plan(attempt));
    } catch (RuntimeException e) {
      return Future.failedFuture(e);
    }
  }

  private static String kindOf(JsonNode given) {
    return JsonBody.withAnyFields(given, "").text("kind", MAX_KIND).orElse(Definition.WEBHOOK);
  }

  private static String describe(Throwable failure) {
    String text = WebCalls.describe(failure).replaceAll("\\p{Cc}", " ");
    return SafeText.cut(text, MAX_ERROR, "");
  }
}
