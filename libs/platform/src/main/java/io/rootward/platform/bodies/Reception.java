package io.rootward.platform.bodies;

import io.rootward.platform.ProblemDocument;
import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.impl.RoutingContextInternal;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * One body, from its first byte until its request is done. It runs on the request's event loop, but
 * for {@link #takeOver} and {@link #release}.
 */
final class Reception {
  static final String KEY = "rootward.body";

  private static final Logger LOG = Logger.getLogger(Reception.class);
  private static final Duration TICK = Duration.ofMillis(500);
  private static final String BUSY =
      "Too many bytes of other requests are under way (rootward.bodies.%s). Send it again soon.";

  private enum State {
    ARRIVING,
    WAITING,
    PASSED_ON,
    /** A resource has it, and may go on using it after the sender has hung up. */
    TAKEN_OVER,
    DONE
  }

  private final AtomicReference<State> state = new AtomicReference<>(State.ARRIVING);
  private final BodyBudget budget;
  private final RoutingContext context;
  private final Context loop;
  private final String sender;
  private final BodyLimit limit;
  private final long declared;
  private final Spool spool;
  private final Pace pace;
  private Future<?> written = Future.succeededFuture();
  private Duration waited = Duration.ZERO;
  private volatile Lane.@Nullable Ticket ticket;
  private volatile long timer = -1;

  Reception(BodyBudget budget, RoutingContext context, String sender, BodyLimit limit) {
    String length = context.request().getHeader("Content-Length");
    this.budget = budget;
    this.context = context;
    this.loop = context.vertx().getOrCreateContext();
    this.sender = sender;
    this.limit = limit;
    this.declared = length == null ? -1 : Long.parseLong(length);
    this.spool = new Spool(budget.memory, budget.disk, sender, declared > BodyBudget.SMALL);
    this.pace = new Pace(budget.settings.timeout());
  }

  void begin() {
    HttpServerRequest request = context.request();
    boolean unsized =
        request.version() == HttpVersion.HTTP_2 || request.headers().contains("Transfer-Encoding");
    if (request.isEnded() || declared == 0 || (declared < 0 && !unsized)) {
      context.next();
    } else if (declared > limit.bytes()) {
      refuse(413, limit.refusal());
    } else if (spool.isOnDisk() && !budget.disk.fits(sender, 0, declared)) {
      refuse(503, BUSY.formatted("on-disk"));
    } else {
      if (request.headers().contains("Expect", "100-continue", true)) {
        request.headers().remove("Expect");
        context.response().writeContinue();
      }
      if (context.normalizedPath().startsWith("/graphql")) {
        receive(this::passToGraphQl);
      } else {
        // Quarkus REST first pauses a request, which HTTP/2 refuses once it has been read.
        context.put(KEY, this).next();
      }
    }
  }

  /** Reads the body, and runs {@code then} when it has its turn. A refusal is answered here. */
  void receive(Runnable then) {
    timer = context.vertx().setPeriodic(TICK.toMillis(), id -> tick());
    context.addBodyEndHandler(answered -> abandon());
    context.request().handler(this::take).endHandler(end -> arrived(then)).resume();
  }

  /** Gives the body to a resource, which must {@link #release} it. */
  InputStream takeOver() throws IOException {
    if (!state.compareAndSet(State.PASSED_ON, State.TAKEN_OVER)) {
      throw new IOException("The sender has hung up");
    }
    return spool.open();
  }

  void release() {
    state.set(State.DONE);
    context.vertx().cancelTimer(timer);
    spool.close();
    Lane.Ticket held = ticket;
    if (held != null) {
      held.release();
    }
  }

  private void take(Buffer chunk) {
    if (state.get() != State.ARRIVING) {
      return;
    }
    pace.arrived(chunk.length());
    if (spool.size() + chunk.length() > limit.bytes()) {
      refuse(413, limit.refusal());
    } else if (!spool.add(chunk)) {
      refuse(503, BUSY.formatted("on-disk"));
    } else if (spool.needsWriting() && written.isComplete()) {
      context.request().pause();
      write().onSuccess(done -> context.request().resume());
    }
  }

  private Future<?> write() {
    written =
        written.compose(
            before ->
                loop.executeBlocking(
                    () -> {
                      spool.write();
                      return true;
                    },
                    false));
    return written.onFailure(this::diskFailed);
  }

  private void arrived(Runnable then) {
    if (state.compareAndSet(State.ARRIVING, State.WAITING)) {
      (spool.isOnDisk() ? write() : written).onSuccess(done -> queue(then));
    }
  }

  private void queue(Runnable then) {
    if (state.get() == State.WAITING) {
      long size = spool.size();
      ticket = budget.laneFor(size).enter(size, () -> loop.runOnContext(turn -> passOn(then)));
    }
  }

  private void passOn(Runnable then) {
    if (state.compareAndSet(State.WAITING, State.PASSED_ON)) {
      then.run();
    }
  }

  /** GraphQL takes the body from the context, where Vert.x's body handler would have put it. */
  private void passToGraphQl() {
    loop.executeBlocking(() -> Buffer.buffer(spool.open().readAllBytes()), false)
        .onFailure(this::diskFailed)
        .onSuccess(
            body -> {
              RoutingContextInternal internal = (RoutingContextInternal) context;
              internal.setBody(body);
              internal.visitHandler(RoutingContextInternal.BODY_HANDLER);
              context.next();
            });
  }

  /** It looks for a hang-up itself, because later handlers replace the response's close handler. */
  private void tick() {
    if (context.response().closed() || context.response().ended()) {
      abandon();
    } else if (state.get() == State.ARRIVING) {
      if (written.isComplete() && pace.waited(TICK.toNanos())) {
        refuse(408, Pace.TOO_SLOW);
      }
    } else if (state.get() == State.WAITING && ticket != null) {
      waited = waited.plus(TICK);
      if (waited.compareTo(budget.settings.maxWait()) > 0) {
        refuse(503, BUSY.formatted("in-flight"));
      }
    }
  }

  private void abandon() {
    if (state.updateAndGet(now -> now == State.TAKEN_OVER ? now : State.DONE) == State.DONE) {
      release();
    }
  }

  private void diskFailed(Throwable failure) {
    if (state.get() != State.DONE) {
      LOG.warnf("A request's body could not be kept in the temporary folder: %s", failure);
      refuse(503, "The temporary folder cannot take a large body. Its disk may be full.");
    }
  }

  private void refuse(int status, String detail) {
    release();
    budget.refused(status);
    if (!context.response().closed()) {
      ProblemDocument.of(status, detail).send(context);
    }
  }
}
