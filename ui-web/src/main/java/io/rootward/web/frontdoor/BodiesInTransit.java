package io.rootward.web.frontdoor;

import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.util.concurrent.Semaphore;

/**
 * A budget for the request bodies on their way to one service. A body is streamed, so it costs only
 * its buffers. Small bodies have a budget of their own, which large ones cannot use up.
 */
final class BodiesInTransit {
  /** What the buffers of two connections hold while the service is not reading. */
  private static final int BUFFERS = 256 << 10;

  private static final int LEAST = 16 << 10;
  private static final int LARGE_BYTES = 32 << 20;
  private static final int SMALL_BYTES = 16 << 20;

  /** The most that both budgets let through at once. */
  static final int CONNECTIONS = LARGE_BYTES / BUFFERS + SMALL_BYTES / LEAST;

  private final Semaphore large = new Semaphore(LARGE_BYTES);
  private final Semaphore small = new Semaphore(SMALL_BYTES);

  static boolean hasBody(HttpServerRequest request) {
    String length = request.getHeader("Content-Length");
    if (length != null) {
      return Long.parseLong(length) > 0;
    }
    return request.version() == HttpVersion.HTTP_2
        ? !request.method().equals(HttpMethod.GET) && !request.method().equals(HttpMethod.HEAD)
        : request.headers().contains("Transfer-Encoding");
  }

  /** Takes the request's share until it is answered or broken off, if there is room. */
  boolean admit(RoutingContext context) {
    String length = context.request().getHeader("Content-Length");
    long bytes = length == null ? BUFFERS : Long.parseLong(length);
    Semaphore budget = bytes < BUFFERS ? small : large;
    int cost = (int) Math.max(LEAST, Math.min(BUFFERS, bytes));
    if (!budget.tryAcquire(cost)) {
      return false;
    }
    // A failed response can call its end handlers twice.
    Semaphore once = new Semaphore(1);
    context.addEndHandler(ended -> budget.release(cost * once.drainPermits()));
    return true;
  }
}
