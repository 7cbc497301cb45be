package io.rootward.platform.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.rootward.events.EventJson;
import io.rootward.platform.ApiException;
import io.rootward.platform.ProblemDocument;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.UnwrapException;

/** Turns everything that a resource or the router throws into a problem document. */
@UnwrapException({CompletionException.class, ExecutionException.class})
public final class ErrorResponses {
  private static final Logger LOG = Logger.getLogger(ErrorResponses.class);

  @ServerExceptionMapper
  public Response refused(WebApplicationException e, HttpServerRequest request) {
    if (e instanceof ApiException refusal) {
      return respond(refusal.document());
    }
    if (e.getCause() instanceof JsonProcessingException json) {
      return badJson(json);
    }
    int status = e.getResponse().getStatus();
    String detail =
        switch (status) {
          case 404 -> "There is nothing at " + request.path() + ".";
          case 405 -> request.path() + " does not take " + request.method() + ".";
          case 406 -> "No answer fits the Accept header.";
          case 413 -> "The body is too large.";
          case 415 ->
              "Content-Type: this route does not take "
                  + Objects.requireNonNullElse(request.getHeader("Content-Type"), "an untyped body")
                  + ". JSON is sent as application/json.";
          default -> String.valueOf(e.getMessage());
        };
    return respond(ProblemDocument.of(status, detail));
  }

  /** Quarkus has a mapper of its own for the subclass, so it is named too. */
  @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
  public Response badJson(JsonProcessingException e) {
    return respond(JsonFaults.explain(e).document());
  }

  @ServerExceptionMapper
  public Response failed(Throwable e, HttpServerRequest request) {
    if (request.response().ended() || request.response().closed()) {
      // The caller hung up, or Quarkus has already cut off a capture that grew too large.
      return respond(ProblemDocument.of(400, "The request was not read to its end."));
    }
    if (Outages.caused(e)) {
      LOG.warnf("A request met an outage: %s", e);
      return respond(ProblemDocument.of(503, "The database does not answer. Try again soon."));
    }
    String reference = UUID.randomUUID().toString();
    LOG.errorf(e, "%s %s failed (reference %s)", request.method(), request.path(), reference);
    return respond(
        ProblemDocument.of(500, "The request failed. The log has the reason under " + reference));
  }

  private static Response respond(ProblemDocument document) {
    return Response.status(document.status())
        .header("Retry-After", document.status() == 503 ? ProblemDocument.RETRY_AFTER : null)
        .type(ProblemDocument.MEDIA_TYPE)
        .entity(EventJson.write(document))
        .build();
  }
}
