package io.rootward.platform.bodies;

import io.rootward.platform.ApiException;
import io.rootward.platform.ProblemDocument;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Priorities;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;

/** Hands a resource its body, and keeps that in the budget until the resource is done. */
public final class ResourceBodies {
  private static final String STREAMED = "rootward.body.streamed";

  private final BodySettings settings;

  ResourceBodies(BodySettings settings) {
    this.settings = settings;
  }

  /** For a route that reads its body piece by piece, and bounds its own memory. */
  public static void stream(RoutingContext context) {
    context.put(STREAMED, context.vertx().getOrCreateContext()).next();
  }

  /** Runs on the event loop, so no thread waits for a body. */
  @ServerRequestFilter(preMatching = true)
  public Uni<Void> awaitBody(RoutingContext context) {
    Reception reception = context.get(Reception.KEY);
    return reception == null
        ? Uni.createFrom().voidItem()
        : Uni.createFrom().emitter(turn -> reception.receive(() -> turn.complete(null)));
  }

  @ServerRequestFilter(priority = Priorities.USER + 1)
  public void handOver(RoutingContext context, ResteasyReactiveContainerRequestContext request) {
    Reception reception = context.get(Reception.KEY);
    if (reception != null) {
      request.getServerRequestContext().registerCompletionCallback(failure -> reception.release());
      try {
        request.setEntityStream(reception.takeOver());
      } catch (IOException gone) {
        throw new ApiException(400, "The request was not read to its end.");
      }
    } else if (context.<Object>get(STREAMED) instanceof Context loop) {
      // Once the request is answered, the stream would queue all that the resource left unread.
      request
          .getServerRequestContext()
          .registerCompletionCallback(
              failure -> loop.runOnContext(now -> ProblemDocument.discardBody(context)));
      request.setEntityStream(new Paced(request.getEntityStream(), new Pace(settings.timeout())));
    }
  }

  private static final class Paced extends FilterInputStream {
    private final Pace pace;

    Paced(InputStream body, Pace pace) {
      super(body);
      this.pace = pace;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      long start = System.nanoTime();
      int read = in.read(into, offset, length);
      if (pace.waited(System.nanoTime() - start) && read >= 0) {
        throw new ApiException(408, Pace.TOO_SLOW);
      }
      pace.arrived(Math.max(0, read));
      return read;
    }

    /** Closing the request's stream would wait for the rest of the body, however slow that is. */
    @Override
    public void close() {}
  }
}
