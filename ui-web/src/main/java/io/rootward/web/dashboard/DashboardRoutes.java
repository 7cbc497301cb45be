package io.rootward.web.dashboard;

import io.rootward.web.signin.SignInSettings;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The page and its three files. They hold no data, so they need no token. */
@Singleton
public final class DashboardRoutes {
  /** Only our own files run, nothing leaves this origin, and only lit may turn text into markup. */
  static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none';"
          + " require-trusted-types-for 'script'; trusted-types lit-html";

  /** The paths that {@code shell/routes.ts} has a screen for. */
  private static final List<String> SCREENS =
      List.of(
          "/",
          "/incidents",
          "/incidents/:id",
          "/network/*",
          "/errors/*",
          "/gateways/*",
          "/settings/*",
          "/history",
          "/unexplained");

  private static final Map<String, String> ASSETS =
      Map.of(
          "/assets/dashboard.js", "text/javascript",
          "/assets/dashboard.css", "text/css",
          "/assets/logo.svg", "image/svg+xml");

  void install(
      @Observes Router router,
      SignInSettings signIn,
      @ConfigProperty(name = "rootward.demo.enabled", defaultValue = "false") boolean demo) {
    String page =
        read("/index.html")
            .replace("{demo}", Boolean.toString(demo))
            .replace("{provider}", Boolean.toString(signIn.clientId().isPresent()));
    SCREENS.forEach(path -> serve(router, path, "text/html", page));
    ASSETS.forEach((path, type) -> serve(router, path, type, read(path)));
  }

  private static void serve(Router router, String path, String type, String text) {
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    String tag = "\"" + UUID.nameUUIDFromBytes(content) + "\"";
    router
        .route(path)
        .method(HttpMethod.GET)
        .method(HttpMethod.HEAD)
        .handler(context -> send(context, type, tag, content));
  }

  private static void send(RoutingContext context, String type, String tag, byte[] content) {
    HttpServerResponse response =
        context
            .response()
            .putHeader("Content-Type", type + "; charset=utf-8")
            .putHeader("Content-Security-Policy", POLICY)
            .putHeader("X-Content-Type-Options", "nosniff")
            .putHeader("Referrer-Policy", "no-referrer")
            .putHeader("Cache-Control", "no-cache")
            .putHeader("ETag", tag);
    if (tag.equals(context.request().getHeader("If-None-Match"))) {
      response.setStatusCode(304).end();
    } else if (context.request().method().equals(HttpMethod.HEAD)) {
      response.end();
    } else {
      response.end(Buffer.buffer(content));
    }
  }

  private static String read(String path) {
    try (InputStream in = DashboardRoutes.class.getResourceAsStream("/dashboard" + path)) {
      byte[] content = Objects.requireNonNull(in, path + " was not bundled").readAllBytes();
      return new String(content, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
