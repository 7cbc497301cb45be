package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Secret;
import io.rootward.inventory.WebAccess;
import io.vertx.core.Future;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The GETs of checks: signed in, and within the gate's limits. */
final class WebClient {
  private final Loop loop;
  private final Gate gate;
  private final Secrets secrets;
  private final WebCalls calls;

  WebClient(Loop loop, Gate gate, Secrets secrets) {
    this.loop = loop;
    this.gate = gate;
    this.secrets = secrets;
    this.calls = new WebCalls(loop);
  }

  /** Fetches a path and query from the server. */
  Future<WebCalls.Answer> get(WebAccess server, String target, int maxBody, Terms terms) {
    String host = WebCalls.host(server.url());
    return gate.pass(
        "TCP " + Words.hostAndPort(host, WebCalls.port(server.url())),
        terms,
        () ->
            credentials(server, host)
                .map(
                    headers ->
                        new WebCalls.Call(
                            "GET",
                            server.url(),
                            target,
                            headers,
                            null,
                            server.verifyTls(),
                            maxBody,
                            terms.timeout()))
                .compose(call -> calls.resolve(host).compose(to -> calls.send(call, to))));
  }

  void close() {
    calls.close();
  }

  private Future<Map<String, String>> credentials(WebAccess server, String host) {
    Secret secret = server.secret();
    if (secret == null) {
      return Future.succeededFuture(Map.of());
    }
    return loop.blocking(() -> secrets.reveal(secret, host))
        .map(value -> Map.of("Authorization", authorization(server.username(), value)));
  }

  private static String authorization(@Nullable String user, String secret) {
    return user == null
        ? "Bearer " + secret
        : "Basic "
            + Base64.getEncoder()
                .encodeToString((user + ":" + secret).getBytes(StandardCharsets.UTF_8));
  }
}
