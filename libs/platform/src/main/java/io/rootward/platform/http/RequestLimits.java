package io.rootward.platform.http;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.rootward.platform.Caller;
import io.rootward.platform.ProblemDocument;
import io.rootward.platform.bodies.BodyBudget;
import io.rootward.platform.bodies.BodyLimit;
import io.rootward.platform.bodies.ResourceBodies;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import java.util.regex.Pattern;

/** Refuses an unreadable query, and gives each body its limit, before any resource sees them. */
final class RequestLimits {
  private static final String STREAMED = "/api/v1/captures";
  private static final Pattern INVENTORY = Pattern.compile("/api/v1/inventory/[^/]+(/import)?/?");

  /** The inventory reader's limit, which also holds for files at the start and for the CLI. */
  private static final long INVENTORY_MIB = 32;

  private static final Pattern BAD_ESCAPE = Pattern.compile("%(?![0-9a-fA-F]{2})|%00");

  /** GraphQL's parser takes a query of a million characters, and variables are small. */
  private static final long GRAPHQL_MIB = 2;

  /** Runs after the token is checked, so no stranger's body is kept. */
  private static final int LAST_FILTER = 1;

  void install(@Observes Filters filters, HttpSettings settings, BodyBudget budget) {
    long maxBody = settings.maxBody().asLongValue();
    BodyLimit usual =
        new BodyLimit(maxBody, "The body is over " + maxBody + " bytes (rootward.http.max-body).");
    filters.register(context -> check(context, usual, budget), LAST_FILTER);
  }

  private static void check(RoutingContext context, BodyLimit usual, BodyBudget budget) {
    HttpMethod method = context.request().method();
    Optional<String> sender = Caller.of(context);
    if (BAD_ESCAPE.matcher(context.request().uri()).find()) {
      ProblemDocument.of(400, "The address holds %00 or a broken escape. Write a percent as %25.")
          .send(context);
    } else if (sender.isEmpty()
        || method.equals(HttpMethod.GET)
        || method.equals(HttpMethod.HEAD)) {
      // No such route reads a body.
      context.next();
    } else if (context.normalizedPath().equals(STREAMED)) {
      ResourceBodies.stream(context);
    } else {
      budget.admit(context, sender.get(), limitOf(context.normalizedPath(), usual));
    }
  }

  private static BodyLimit limitOf(String path, BodyLimit usual) {
    if (INVENTORY.matcher(path).matches()) {
      return new BodyLimit(
          INVENTORY_MIB << 20, "The file is larger than " + INVENTORY_MIB + " MiB.");
    }
    return path.startsWith("/graphql") && usual.bytes() > GRAPHQL_MIB << 20
        ? new BodyLimit(GRAPHQL_MIB << 20, "A GraphQL request has at most " + GRAPHQL_MIB + " MiB.")
        : usual;
  }
}
