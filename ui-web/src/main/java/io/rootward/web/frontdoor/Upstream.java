package io.rootward.web.frontdoor;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.MultiMap;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.json.DecodeException;
import io.vertx.core.json.JsonArray;
import io.vertx.core.json.JsonObject;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.ext.web.RoutingContext;
import io.vertx.httpproxy.HttpProxy;
import io.vertx.httpproxy.ProxyRequest;
import io.vertx.httpproxy.ProxyResponse;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Streams requests to one service and its answers back. */
final class Upstream implements Handler<RoutingContext> {
  private static final Logger LOG = Logger.getLogger(Upstream.class);
  private static final int CONNECTIONS = 64;
  private static final int STREAMS = 2048;
  private static final int WAITING_REQUESTS = 1024;
  private static final int CONNECT_MILLIS = 5000;

  /** A whole answer, for a route that combines several. */
  record Answer(int status, MultiMap headers, Buffer body) {
    boolean isRefusal() {
      return status >= 400 && status < 500;
    }

    /** The body, if it is a page of a list. */
    Optional<JsonObject> page() {
      try {
        return Optional.of(body.toJsonObject())
            .filter(page -> status == 200 && page.getValue("items") instanceof JsonArray);
      } catch (DecodeException notJson) {
        return Optional.empty();
      }
    }

    void relay(HttpServerResponse response) {
      for (String header : List.of("Content-Type", "WWW-Authenticate")) {
        headers.getAll(header).forEach(value -> response.headers().add(header, value));
      }
      response.setStatusCode(status).end(body);
    }
  }

  private final String name;
  private final @Nullable URI url;
  private final HttpClient client;
  private final HttpClient streams;
  private final HttpClient bodies;
  private final BodiesInTransit inTransit = new BodiesInTransit();
  private final AtomicBoolean answering = new AtomicBoolean(true);

  Upstream(Vertx vertx, String name, Optional<URI> url, HttpClientOptions options) {
    this.name = name;
    this.url = url.orElse(null);
    if (url.isPresent() && !isOrigin(url.get())) {
      throw new ConfigurationException(
          setting() + " must be http://HOST:PORT or https://HOST:PORT, with nothing more");
    }
    this.client =
        vertx.createHttpClient(
            options,
            new PoolOptions().setHttp1MaxSize(CONNECTIONS).setMaxWaitQueueSize(WAITING_REQUESTS));
    // A sender decides how long its connection is held, so these must not come from the usual pool.
    this.bodies =
        vertx.createHttpClient(
            options,
            new PoolOptions()
                .setHttp1MaxSize(BodiesInTransit.CONNECTIONS)
                .setMaxWaitQueueSize(BodiesInTransit.CONNECTIONS));
    this.streams =
        vertx.createHttpClient(
            options, new PoolOptions().setHttp1MaxSize(STREAMS).setMaxWaitQueueSize(STREAMS));
  }

  static HttpClientOptions options(Duration idleTimeout, Optional<Path> caFile) {
    HttpClientOptions options =
        new HttpClientOptions()
            .setConnectTimeout(CONNECT_MILLIS)
            .setIdleTimeout(Math.toIntExact(idleTimeout.toMillis()))
            .setIdleTimeoutUnit(TimeUnit.MILLISECONDS);
    caFile.ifPresent(
        file -> options.setTrustOptions(new PemTrustOptions().addCertPath(file.toString())));
    return options;
  }

  private static boolean isOrigin(URI url) {
    return url.getHost() != null && url.toString().matches("https?://[^/?#@]+/?");
  }

  private String setting() {
    return FrontDoorSettings.PREFIX + "." + name + "-url";
  }

  String name() {
    return name;
  }

  boolean hasAddress() {
    return url != null;
  }

  /** Repeats a GET with its query and token, and reads the whole answer. */
  Future<Answer> ask(HttpServerRequest incoming) {
    return ask(incoming, incoming.uri());
  }

  Future<Answer> ask(HttpServerRequest incoming, String uri) {
    RequestOptions request =
        new RequestOptions()
            .setAbsoluteURI(String.valueOf(url))
            .setURI(uri)
            .setTimeout(CONNECT_MILLIS);
    incoming.headers().getAll("Authorization").forEach(t -> request.addHeader("Authorization", t));
    return client
        .request(request)
        .compose(outgoing -> outgoing.send().compose(Upstream::whole))
        .onSuccess(answer -> answering.set(true))
        .onFailure(this::warnOnce);
  }

  private static Future<Answer> whole(HttpClientResponse response) {
    return response.body().map(body -> new Answer(response.statusCode(), response.headers(), body));
  }

  @Override
  public void handle(RoutingContext context) {
    if (!BodiesInTransit.hasBody(context.request())) {
      pass(context, client);
    } else if (inTransit.admit(context)) {
      pass(context, bodies);
    } else {
      refuse(
          context,
          503,
          "Too many bytes are on their way to the " + name + " service. Send it again soon.");
    }
  }

  /**
   * For an event stream or a WebSocket, which would hold one of the usual connections for hours.
   */
  void stream(RoutingContext context) {
    HttpServerRequest incoming = context.request();
    if (url == null || !incoming.headers().contains("Upgrade", "websocket", true)) {
      pass(context, streams);
      return;
    }
    // The proxy looks for exactly this, and Firefox adds keep-alive.
    incoming.headers().set("Connection", "Upgrade");
    RequestOptions origin = new RequestOptions().setAbsoluteURI(url.toString());
    HttpProxy.reverseProxy(streams)
        .originRequestProvider((request, via) -> via.request(origin).onFailure(this::warnOnce))
        .handle(incoming);
  }

  private void pass(RoutingContext context, HttpClient via) {
    if (url == null) {
      refuse(context, 503, "The " + name + " service has no address. Set " + setting() + ".");
      return;
    }
    HttpServerRequest incoming = context.request();
    if (incoming.version() == HttpVersion.HTTP_2 && incoming.getHeader("Content-Length") == null) {
      // HTTP/2 has no such header, and without it the proxy passes on no body of unknown length.
      incoming.headers().set("Transfer-Encoding", "chunked");
    }
    ProxyRequest request = ProxyRequest.reverseProxy(incoming);
    boolean awaitsContinue = request.headers().contains("Expect", "100-continue", true);
    request.headers().remove("Expect");
    via.request(new RequestOptions().setAbsoluteURI(url.toString()))
        .compose(
            outgoing -> {
              if (awaitsContinue) {
                context.response().writeContinue();
              }
              return request.send(outgoing);
            })
        .onSuccess(response -> relay(response, context))
        .onFailure(failure -> unanswered(context, failure));
  }

  private void relay(ProxyResponse response, RoutingContext context) {
    answering.set(true);
    // An answer that breaks off must not look whole.
    response.send().onFailure(failure -> context.response().reset());
  }

  private void unanswered(RoutingContext context, Throwable failure) {
    if (context.response().closed()) {
      return;
    }
    warnOnce(failure);
    refuse(context, 502, "The " + name + " service does not answer.");
  }

  private void warnOnce(Throwable failure) {
    if (answering.getAndSet(false)) {
      LOG.warnf("The %s service at %s does not answer: %s", name, url, failure.getMessage());
    }
  }

  /** Answers with a problem document (RFC 9457), and discards what is left of the body. */
  static void refuse(RoutingContext context, int status, String detail) {
    if (!context.request().isEnded()) {
      context.request().handler(null).resume();
    }
    HttpServerResponse response = context.response().setStatusCode(status);
    if (status == 503) {
      response.putHeader("Retry-After", "5");
    }
    response
        .putHeader("Content-Type", "application/problem+json")
        .end(
            new JsonObject()
                .put("type", "about:blank")
                .put("title", HttpResponseStatus.valueOf(status).reasonPhrase())
                .put("status", status)
                .put("detail", detail)
                .toBuffer());
  }
}
