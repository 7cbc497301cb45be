package io.rootward.troubleshooting.owner;

import io.rootward.events.EventJson;
import io.rootward.events.ProblemState;
import io.rootward.inventory.Element;
import io.rootward.inventory.Repair;
import io.rootward.inventory.Secret;
import io.rootward.platform.ApiException;
import io.rootward.troubleshooting.checks.CannotCheck;
import io.rootward.troubleshooting.checks.Secrets;
import io.rootward.troubleshooting.checks.WebCalls;
import io.rootward.troubleshooting.expert.Effects;
import io.rootward.troubleshooting.expert.Expert;
import io.rootward.troubleshooting.webhooks.targets.SigningSecret;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;

/** Calls the webhooks that carry out repairs. Outcomes leave out the URL, which may be secret. */
@Singleton
final class RepairCalls {
  private static final Duration TIMEOUT = Duration.ofSeconds(30);

  /** The body of a call. */
  record Request(ProblemState problem, int attempt) {}

  private record Outcome(boolean accepted, String text) {}

  private final Vertx vertx;
  private final WebCalls calls;
  private final Secrets secrets;

  RepairCalls(Vertx vertx, Secrets secrets) {
    this.vertx = vertx;
    this.calls = new WebCalls(vertx);
    this.secrets = secrets;
  }

  /** Starts the calls that the expert asks for, and queues their results for its owner. */
  void start(Expert expert, Effects effects, Queue<Runnable> results) {
    for (Effects.CallRepair call : effects.repairs) {
      Repair repair =
          expert.network().find(call.problem().element().name()).map(Element::repair).orElseThrow();
      vertx
          // A secret may be in a file.
          .executeBlocking(() -> request(call, (Repair.Webhook) repair), false)
          .compose(
              request ->
                  calls
                      .resolve(WebCalls.host(call.url()))
                      .compose(address -> calls.send(request, address)))
          .map(
              answer ->
                  new Outcome(
                      answer.status() / 100 == 2, "the webhook answered " + answer.status()))
          .otherwise(failure -> new Outcome(false, describe(failure)))
          .onSuccess(
              outcome ->
                  results.add(
                      () ->
                          expert.repairCompleted(
                              call.problem().id(), outcome.accepted(), outcome.text())));
    }
  }

  private static String describe(Throwable failure) {
    if (failure instanceof CannotCheck || failure instanceof ApiException) {
      return "the webhook was not called, since " + failure.getMessage();
    }
    return WebCalls.timedOut(failure)
        ? "the webhook did not answer within " + TIMEOUT.toSeconds() + " s"
        : "the webhook could not be reached";
  }

  private WebCalls.Call request(Effects.CallRepair call, Repair.Webhook webhook) {
    String host = WebCalls.host(call.url());
    String id = call.problem().id() + "-" + call.attempt();
    String body = EventJson.write(new Request(call.problem(), call.attempt()));
    Map<String, String> headers = new LinkedHashMap<>();
    webhook.headers().forEach((name, secret) -> headers.put(name, secrets.reveal(secret, host)));
    headers.put("Content-Type", "application/json");
    headers.put("Idempotency-Key", id);
    if (webhook.signingSecret() != null) {
      long now = Instant.now().getEpochSecond();
      headers.put("webhook-id", id);
      headers.put("webhook-timestamp", Long.toString(now));
      headers.put("webhook-signature", key(webhook.signingSecret(), host).sign(id, now, body));
    }
    String target = WebCalls.target(URI.create(call.url().toASCIIString()));
    return new WebCalls.Call("POST", call.url(), target, headers, body, true, 0, TIMEOUT);
  }

  private SigningSecret key(Secret secret, String host) {
    try {
      return SigningSecret.parse(secrets.reveal(secret, host));
    } catch (ApiException unusable) {
      throw new ApiException(422, "its signingSecret is not whsec_ and 24 to 64 bytes in base64");
    }
  }
}
