package io.rootward.troubleshooting.checks;

import io.rootward.inventory.Secret;
import io.rootward.inventory.WebAccess;
import io.vertx.core.Future;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The GETs of checks, with their credentials and within the limits on requests. */
final class WebClient {
  private final EventLoop loop;
  private final RequestLimiter limiter;
  private final Secrets secrets;
  private final WebCalls calls;

  WebClient(EventLoop loop, RequestLimiter limiter, Secrets secrets) {
    this.loop = loop;
    this.limiter = limiter;
    this.secrets = secrets;
    this.calls = new WebCalls(loop);
  }

  /** Fetches a path and query from the server. */
  Future<WebCalls.Answer> get(WebAccess server, String target, int maxBody, ProbeOptions options) {
    String host = WebCalls.host(server.url());
    return limiter.submit(
        Destination.tcp(host, WebCalls.port(server.url())),
        options,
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
                            options.timeout()))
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
