package io.rootward.troubleshooting.checks;

import io.netty.handler.codec.DecoderException;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.PoolOptions;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * HTTP requests for checks and webhooks. Each has a connection of its own, so that a stale one
 * cannot pass for a fault, to the address that the caller gives. No redirect is followed.
 */
public final class WebCalls {
  /**
   * A request.
   *
   * @param target the path and query, which replace those of {@code server}
   * @param maxAnswer how many bytes of the answer's body are wanted
   */
  public record Call(
      String method,
      URI server,
      String target,
      Map<String, String> headers,
      @Nullable String body,
      boolean verifyTls,
      int maxAnswer,
      Duration timeout) {}

  /** The body stops at the limit that was asked for. */
  public record Answer(
      int status, MultiMap headers, Buffer body, boolean complete, Duration took) {}

  /** Only a client's own time-out frees a socket that is still connecting. */
  private record Kind(Duration connectLimit, boolean verifyTls) {}

  /** Callers set the limit. Waiting for the pool as well would count towards the time-out. */
  private static final int MAX_SOCKETS = 4096;

  private static final int MAX_HEADERS = 64 << 10;

  private final EventLoop loop;
  private final Map<Kind, HttpClient> clients = new ConcurrentHashMap<>();

  public WebCalls(Vertx vertx) {
    this(new EventLoop(vertx));
  }

  WebCalls(EventLoop loop) {
    this.loop = loop;
  }

  /** The name or address, without the brackets of IPv6. */
  public static String host(URI url) {
    return url.getHost().replaceAll("[\\[\\]]", "");
  }

  /** The path and query. */
  public static String target(URI url) {
    return (url.getRawPath().isEmpty() ? "/" : url.getRawPath())
        + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
  }

  static int port(URI url) {
    return url.getPort() > 0 ? url.getPort() : isTls(url) ? 443 : 80;
  }

  /** Why a call failed, in words that quote neither its path nor the answer. */
  public static String describe(Throwable failure) {
    return Failures.describe(failure);
  }

  public static boolean timedOut(Throwable failure) {
    return failure instanceof NoAnswer;
  }

  public Future<IpAddress> resolve(String host) {
    return loop.resolve(host);
  }

  /** The server's name goes only into the Host header and TLS: it is not looked up again. */
  public Future<Answer> send(Call call, IpAddress to) {
    int port = port(call.server());
    RequestOptions options =
        new RequestOptions()
            .setMethod(HttpMethod.valueOf(call.method()))
            .setSsl(isTls(call.server()))
            .setHost(call.server().getHost())
            .setPort(port)
            .setServer(SocketAddress.inetSocketAddress(new Endpoint(to, port).toSocketAddress()))
            .setURI(call.target())
            .setFollowRedirects(false)
            .putHeader("User-Agent", "Rootward")
            .putHeader("Accept", "*/*");
    call.headers().forEach(options::putHeader);
    HttpClient client =
        clients.computeIfAbsent(
            new Kind(EventLoop.connectLimit(call.timeout()), call.verifyTls()), this::client);
    return exchange(client.request(options), call);
  }

  public void close() {
    clients.values().forEach(HttpClient::close);
  }

  private static boolean isTls(URI url) {
    return url.getScheme().equalsIgnoreCase("https");
  }

  private HttpClient client(Kind kind) {
    int giveUp = (int) kind.connectLimit().toMillis();
    return loop.vertx()
        .createHttpClient(
            new HttpClientOptions()
                .setKeepAlive(false)
                .setMaxHeaderSize(MAX_HEADERS)
                .setConnectTimeout(giveUp)
                .setSslHandshakeTimeout(giveUp)
                .setSslHandshakeTimeoutUnit(TimeUnit.MILLISECONDS)
                .setTrustAll(!kind.verifyTls())
                .setVerifyHost(kind.verifyTls()),
            new PoolOptions().setHttp1MaxSize(MAX_SOCKETS));
  }

  private Future<Answer> exchange(Future<HttpClientRequest> connecting, Call call) {
    long start = System.nanoTime();
    Promise<Answer> answer = loop.deadline(call.timeout(), () -> !connecting.isComplete());
    connecting
        .onFailure(answer::tryFail)
        .onSuccess(
            request -> {
              request
                  .connection()
                  .exceptionHandler(failure -> answer.tryFail(asMalformed(failure)));
              request.exceptionHandler(failure -> answer.tryFail(asMalformed(failure)));
              answer.future().onComplete(done -> request.connection().close());
              (call.body() == null ? request.send() : request.send(call.body()))
                  .onFailure(failure -> answer.tryFail(asMalformed(failure)))
                  .onSuccess(response -> read(response, call.maxAnswer(), start, answer));
            });
    return answer.future();
  }

  private static void read(
      HttpClientResponse response, int maxBody, long start, Promise<Answer> answer) {
    Buffer body = Buffer.buffer();
    Consumer<Boolean> finish =
        complete ->
            answer.tryComplete(
                new Answer(
                    response.statusCode(),
                    response.headers(),
                    body.copy(),
                    complete,
                    EventLoop.since(start)));
    response.exceptionHandler(failure -> answer.tryFail(asMalformed(failure)));
    response.endHandler(end -> finish.accept(true));
    response.handler(
        chunk -> {
          if (!answer.future().isComplete() && body.appendBuffer(chunk).length() > maxBody) {
            finish.accept(false);
          }
        });
    if (maxBody == 0) {
      finish.accept(false);
    }
  }

  /** The HTTP decoder refuses an answer with exceptions of no particular type, which quote it. */
  private static Throwable asMalformed(Throwable failure) {
    return failure instanceof IllegalArgumentException || failure instanceof IllegalStateException
        ? new DecoderException(failure)
        : failure;
  }
}
