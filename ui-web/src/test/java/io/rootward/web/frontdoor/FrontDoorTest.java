package io.rootward.web.frontdoor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.WebSocketConnectOptions;
import io.vertx.core.json.JsonObject;
import io.vertx.ext.web.Router;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class FrontDoorTest {
  private record Settings(
      boolean enabled,
      Optional<URI> troubleshootingUrl,
      Optional<URI> errorCatalogUrl,
      Optional<URI> gatewayUdpUrl,
      Optional<URI> gatewaySctpUrl,
      Duration idleTimeout)
      implements FrontDoorSettings {}

  private final Vertx vertx = Vertx.vertx();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  @AfterEach
  void stop() {
    await(vertx.close());
  }

  @Test
  void sendsEachRouteToItsServiceWithItsQueryAndToken() throws Exception {
    URI door = door(echo("troubleshooting"), echo("catalog"), echo("gateway"));
    Map<String, String> routes =
        Map.of(
            "/api/v1/incidents?state=open&element=a%20b", "troubleshooting",
            "/api/v1/errors-like", "troubleshooting",
            "/api/v2/alerts", "troubleshooting",
            "/graphql", "troubleshooting",
            "/status/a-customers-link", "troubleshooting",
            "/api/v1/catalog/rsvp/24/5", "catalog",
            "/api/v1/errors", "catalog",
            "/api/v1/listeners", "gateway");
    for (var route : routes.entrySet()) {
      var response = send(request(door, route.getKey()).header("Authorization", "Bearer t"));
      assertThat(response.statusCode()).isEqualTo(202);
      assertThat(response.body()).isEqualTo("%s %s Bearer t 0", route.getValue(), route.getKey());
    }
  }

  @Test
  void streamsABodyOfUnknownLengthThatAwaitsContinue() throws Exception {
    URI door = door(null, echo("catalog"), null);
    var body = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[5_000_000]));
    var response = send(request(door, "/api/v1/captures").expectContinue(true).POST(body));
    assertThat(response.body()).endsWith(" 5000000");
  }

  @Test
  void streamsAnHttp2BodyOfUnknownLength() throws Exception {
    URI door = door(null, echo("catalog"), null);
    HttpClient http2 = HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
    // The first request upgrades the connection.
    var first = http2.send(request(door, "/api/v1/errors").build(), BodyHandlers.ofString());
    assertThat(first.body()).endsWith(" 0");
    var body = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[300_000]));
    var response =
        http2.send(request(door, "/api/v1/captures").POST(body).build(), BodyHandlers.ofString());
    assertThat(response.version()).isEqualTo(HttpClient.Version.HTTP_2);
    assertThat(response.body()).endsWith(" 300000");
  }

  @Test
  void namesTheServiceThatIsDown() throws Exception {
    URI closed;
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      closed = URI.create("http://127.0.0.1:" + socket.getLocalPort());
    }
    URI hangsUp = serve(request -> request.connection().close());
    for (URI service : List.of(closed, hangsUp)) {
      var body = BodyPublishers.ofByteArray(new byte[2_000_000]);
      var response = send(request(door(service, null, null), "/api/v1/hypotheses").POST(body));
      assertThat(response.statusCode()).isEqualTo(502);
      assertThat(response.headers().firstValue("Content-Type"))
          .contains("application/problem+json");
      assertThat(new JsonObject(response.body()).getString("detail"))
          .isEqualTo("The troubleshooting service does not answer.");
    }
  }

  @Test
  void anAnswerThatBreaksOffDoesNotLookWhole() {
    URI service =
        serve(
            request ->
                request
                    .response()
                    .setChunked(true)
                    .write("{\"items\":[")
                    .onComplete(written -> request.connection().close()));
    URI door = door(service, null, null);
    assertThatThrownBy(() -> send(request(door, "/api/v1/incidents")))
        .isInstanceOf(IOException.class);
  }

  @Test
  void namesTheSettingOfAServiceWithoutAnAddress() throws Exception {
    var response = send(request(door(null, null, null), "/api/v1/listeners"));
    assertThat(response.statusCode()).isEqualTo(503);
    assertThat(response.body()).contains("rootward.front-door.gateway-udp-url");
  }

  @Test
  void refusesAnAddressThatIsMoreThanAnOrigin() {
    for (String url : List.of("localhost:8081", "ftp://a", "http://a/api", "http://u:p@a")) {
      assertThatThrownBy(() -> door(URI.create(url), null, null))
          .hasMessageStartingWith("rootward.front-door.troubleshooting-url must be");
    }
  }

  @Test
  void sendsPoolsToTheRegistrar() throws Exception {
    URI door = door(echo("troubleshooting"), null, null, echo("sctp"));
    for (String path : List.of("pools", "pools/a%2Fb", "registrars", "listeners")) {
      assertThat(send(request(door, "/api/v1/" + path)).body()).startsWith("sctp /api/v1/" + path);
    }
  }

  @Test
  void listsTheListenersOfBothGatewaysInOneOrder() throws Exception {
    URI door = door(null, null, gateway("gdt", "rsvp"), gateway("asap", "st"));
    assertThat(listeners(door, ""))
        .isEqualTo(
            "{'items':[{'name':'asap'},{'name':'gdt'},{'name':'rsvp'},{'name':'st'}],'next':null}");
    // "1:gdt", which is what a gateway gives after that listener.
    assertThat(listeners(door, "?limit=2"))
        .isEqualTo("{'items':[{'name':'asap'},{'name':'gdt'}],'next':'MTpnZHQ'}");
    assertThat(send(request(door, "/api/v1/listeners")).statusCode()).isEqualTo(401);
  }

  @Test
  void listsOneGatewayAndNamesTheOtherThatIsDown() throws Exception {
    URI down = serve(request -> request.connection().close());
    assertThat(listeners(door(null, null, gateway("gdt"), down), ""))
        .isEqualTo("{'items':[{'name':'gdt'}],'next':null,'unavailable':['gateway-sctp']}");
    assertThat(listeners(door(null, null, down, down), "")).contains("'status':502");
  }

  private String listeners(URI door, String query) throws Exception {
    var request = request(door, "/api/v1/listeners" + query).header("Authorization", "Bearer t");
    return send(request).body().replace('"', '\'');
  }

  private URI gateway(String... listeners) {
    var items = Stream.of(listeners).map(name -> JsonObject.of("name", name)).toList();
    return serve(
        request ->
            request
                .response()
                .setStatusCode("Bearer t".equals(request.getHeader("Authorization")) ? 200 : 401)
                .end(JsonObject.of("items", items, "next", null).toBuffer()));
  }

  @Test
  void makesOneOpenApiDocumentAndKeepsNamesakesApart() throws Exception {
    URI door =
        door(describes("incidents", "integer"), describes("errors", "string"), echo("broken"));
    JsonObject whole = new JsonObject(send(request(door, "/q/openapi")).body());
    JsonObject schemas = whole.getJsonObject("components").getJsonObject("schemas");

    assertThat(whole.getJsonObject("paths").getJsonObject("/errors").getString("$ref"))
        .endsWith("/Page.error-catalog");
    assertThat(whole.getJsonObject("paths").getJsonObject("/incidents").getString("$ref"))
        .endsWith("/Page");
    assertThat(schemas.fieldNames())
        .containsExactlyInAnyOrder(
            "Page", "Item", "Time", "Page.error-catalog", "Item.error-catalog");
    assertThat(schemas.getJsonObject("Page.error-catalog").getString("$ref"))
        .endsWith("/Item.error-catalog");
    assertThat(whole.getJsonObject("info").getString("description"))
        .endsWith("missing: gateway-udp");
  }

  @Test
  void passesAWebSocketWithItsToken() throws Exception {
    URI service =
        serve(
            request -> {
              String token = request.getHeader("Authorization");
              request
                  .toWebSocket()
                  .onSuccess(
                      socket ->
                          socket.textMessageHandler(
                              text -> socket.writeTextMessage(text + " " + token)));
            });
    URI door = door(service, null, null);
    var options =
        new WebSocketConnectOptions()
            .setHost(door.getHost())
            .setPort(door.getPort())
            .setURI("/graphql")
            .addHeader("Authorization", "Bearer t");
    var socket = await(vertx.createWebSocketClient().connect(options));
    CompletableFuture<String> answer = new CompletableFuture<>();
    await(socket.textMessageHandler(answer::complete).writeTextMessage("hello"));
    assertThat(answer.get()).isEqualTo("hello Bearer t");
  }

  @Test
  void eventStreamsLeaveRoomForOtherRequestsAndEndWithTheirClients() throws Exception {
    CountDownLatch ended = new CountDownLatch(70);
    URI service =
        serve(
            request -> {
              var response = request.response().setChunked(true);
              if (request.path().endsWith("events")) {
                long beat = vertx.setPeriodic(1, 100, unused -> response.write("data: {}\n\n"));
                response.closeHandler(
                    unused -> {
                      vertx.cancelTimer(beat);
                      ended.countDown();
                    });
              } else {
                response.end("room");
              }
            });
    URI door = door(service, null, null);
    List<InputStream> streams = new ArrayList<>();
    while (streams.size() < ended.getCount()) {
      streams.add(
          client
              .send(request(door, "/api/v1/events").build(), BodyHandlers.ofInputStream())
              .body());
    }
    assertThat(send(request(door, "/api/v1/incidents")).body()).isEqualTo("room");
    for (InputStream stream : streams) {
      stream.close();
    }
    ended.await();
  }

  @Test
  void stalledUploadsFillOnlyTheirOwnBudgetAndGiveItBack() throws Exception {
    CountDownLatch arrived = new CountDownLatch(128);
    URI door =
        door(
            serve(
                request -> {
                  arrived.countDown();
                  request.bodyHandler(body -> request.response().end("whole"));
                }),
            null,
            null);
    String head = "POST /api/v2/alerts HTTP/1.1\r\nHost: a\r\nContent-Length: 16000000\r\n\r\n[";
    List<Socket> stalled = new ArrayList<>();
    while (stalled.size() < 128) {
      Socket socket = new Socket(door.getHost(), door.getPort());
      socket.getOutputStream().write(head.getBytes(StandardCharsets.US_ASCII));
      stalled.add(socket);
    }
    arrived.await();

    var large = request(door, "/api/v2/alerts").POST(BodyPublishers.ofByteArray(new byte[1 << 20]));
    var refused = send(large);
    assertThat(refused.statusCode()).isEqualTo(503);
    assertThat(refused.headers().firstValue("Retry-After")).isPresent();
    var small = request(door, "/api/v1/hypotheses").POST(BodyPublishers.ofString("{}"));
    assertThat(send(small).body()).isEqualTo("whole");
    assertThat(send(request(door, "/api/v1/incidents")).body()).isEqualTo("whole");

    for (Socket socket : stalled) {
      socket.close();
    }
    HttpResponse<String> later;
    do {
      later = send(large);
    } while (later.statusCode() == 503);
    assertThat(later.body()).isEqualTo("whole");
  }

  private URI describes(String route, String itemType) {
    String document =
        """
        {"paths": {"/%s": {"$ref": "#/components/schemas/Page"}},
         "components": {"schemas": {"Page": {"$ref": "#/components/schemas/Item"},
           "Item": {"type": "%s"}, "Time": {"type": "string"}}}}
        """
            .formatted(route, itemType);
    return serve(request -> request.response().end(document));
  }

  private URI door(URI troubleshooting, URI catalog, URI gateway) {
    return door(troubleshooting, catalog, gateway, null);
  }

  private URI door(URI troubleshooting, URI catalog, URI gateway, URI registrar) {
    Router router = Router.router(vertx);
    Settings settings =
        new Settings(
            true,
            Optional.ofNullable(troubleshooting),
            Optional.ofNullable(catalog),
            Optional.ofNullable(gateway),
            Optional.ofNullable(registrar),
            Duration.ofMinutes(5));
    new FrontDoor().install(router, vertx, settings, Optional.empty());
    return serve(router);
  }

  private URI echo(String name) {
    return serve(
        request ->
            request.bodyHandler(
                body -> {
                  String token = request.getHeader("Authorization");
                  String text = "%s %s %s %d".formatted(name, request.uri(), token, body.length());
                  request.response().setStatusCode(202).end(text);
                }));
  }

  private URI serve(Handler<HttpServerRequest> handler) {
    var server = await(vertx.createHttpServer().requestHandler(handler).listen(0, "127.0.0.1"));
    return URI.create("http://127.0.0.1:" + server.actualPort());
  }

  private static HttpRequest.Builder request(URI door, String path) {
    return HttpRequest.newBuilder(door.resolve(path));
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return client.send(request.build(), BodyHandlers.ofString());
  }

  private static <T> T await(Future<T> future) {
    return future.toCompletionStage().toCompletableFuture().join();
  }
}
