package io.rootward.platform;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.rootward.events.EventJson;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP error in the form of RFC 9457.
 *
 * @param field the first field at fault, if any
 * @param errors every fault
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record ProblemDocument(
    String type,
    String title,
    int status,
    String detail,
    @Nullable String field,
    List<Fault> errors) {
  public static final String MEDIA_TYPE = "application/problem+json";

  /** The {@code Retry-After} of every 503, in seconds. */
  public static final String RETRY_AFTER = "5";

  private static final long LINGER_MILLIS = 30_000;
  private static final long LINGER_BYTES = 256 << 10;
  private static final int MAX_LINGERS = 10;

  /** One thing wrong with a request, and its line if the request was a file. */
  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  public record Fault(@Nullable String field, String detail, @Nullable Integer line) {
    public Fault(String field, String detail) {
      this(field, detail, null);
    }
  }

  public static ProblemDocument of(int status, String detail) {
    return of(status, detail, List.of());
  }

  public static ProblemDocument of(int status, String detail, List<Fault> faults) {
    return new ProblemDocument(
        "about:blank",
        HttpResponseStatus.valueOf(status).reasonPhrase(),
        status,
        detail,
        faults.isEmpty() ? null : faults.get(0).field(),
        List.copyOf(faults));
  }

  /** Ends a request that is handled outside JAX-RS, and discards what is left of its body. */
  public void send(RoutingContext context) {
    discardBody(context);
    if (status == 503) {
      context.response().putHeader("Retry-After", RETRY_AFTER);
    }
    context
        .response()
        .setStatusCode(status)
        .putHeader("Content-Type", MEDIA_TYPE)
        .end(EventJson.write(this));
  }

  /**
   * Drops what is left of a body. Many clients read the answer only after they have sent
   * everything, so it is read for as long as it keeps coming, up to five minutes.
   */
  public static void discardBody(RoutingContext context) {
    HttpServerRequest request = context.request();
    if (request.isEnded()) {
      return;
    }
    AtomicLong read = new AtomicLong();
    AtomicInteger lingers = new AtomicInteger();
    long timer =
        context
            .vertx()
            .setPeriodic(
                LINGER_MILLIS,
                id -> {
                  if (read.getAndSet(0) < LINGER_BYTES
                      || lingers.incrementAndGet() >= MAX_LINGERS) {
                    context.vertx().cancelTimer(id);
                    cutOff(request);
                  }
                });
    request
        .handler(chunk -> read.addAndGet(chunk.length()))
        .endHandler(end -> context.vertx().cancelTimer(timer))
        .resume();
  }

  private static void cutOff(HttpServerRequest request) {
    if (request.version() == HttpVersion.HTTP_2) {
      request.response().reset();
    } else {
      request.connection().close();
    }
  }
}
