package io.rootward.system.strain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.system.harness.Api;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The budget for bodies, on a 1 GB heap. {@link BodiesBenchmark} floods every route. */
@SystemTest
class BodiesTest {
  private static final String ALERTS = "POST /api/v2/alerts";
  private static Product product;

  @BeforeAll
  static void start() {
    product =
        Product.at("127.0.101.1")
            .withRoles()
            .environment("ROOTWARD_JAVA_OPTS", "-Xmx1g")
            .setting("rootward.bodies.max-wait", "1s")
            .setting("rootward.bodies.timeout", "4s")
            .inventory(Flood.INVENTORY)
            .start();
  }

  @AfterAll
  static void stop() {
    product.close();
  }

  @Test
  void takesOrRefusesEachOfSixtyFourLargestBodiesWhileReportsGetThrough() throws Exception {
    Flood flood = Flood.of(product, product.token("reporter"), ALERTS, Flood.alerts("[", "]"));
    assertThat(flood.statuses()).containsOnlyKeys(200, 503);
    assertThat(product.log()).doesNotContain("OutOfMemoryError");
  }

  @Test
  void refusesABodyThatIsTooLargeOrTooDenseWithAProblemDocument() throws Exception {
    byte[] dense = Flood.filled(Flood.MAX_BODY, Integer.MAX_VALUE, "[", i -> "{}", ",", "]");
    byte[] large = new byte[Flood.MAX_BODY + 1];
    for (String route : List.of("POST /api/v1/hypotheses", ALERTS, "POST /graphql")) {
      for (byte[] body : List.of(large, dense)) {
        var answer = RawRequest.send(product.url(), product.token(), route, body, true);
        assertThat(answer.status()).as(route).isEqualTo(413);
        assertThat(answer.headers().get("Content-Type")).startsWith("application/problem+json");
        assertThat(answer.body()).contains("\"detail\"");
      }
    }
    Flood.awaitNothingHeld(product);
  }

  @Test
  void passesALargeChunkedBodyToGraphQl() throws Exception {
    byte[] query = ("{\"query\": \"{__typename}\"" + " ".repeat(400_000) + "}").getBytes(UTF_8);
    var answer = RawRequest.send(product.url(), product.token(), "POST /graphql", query, true);
    assertThat(answer.body()).contains("\"Query\"");
    Flood.awaitNothingHeld(product);
  }

  /** Browsers choose it whenever there is TLS. */
  @Test
  void takesBodiesOfEverySizeOverHttp2() throws Exception {
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_2).build();
    // The client upgrades a connection only with a request that has no body.
    new Api(client, product.url(), product.token()).get("/api/v1/me");
    Map<String, String> bodies =
        Map.of("/api/v2/alerts", "[]", "/graphql", "{\"query\": \"{__typename}\"}");
    for (var route : bodies.entrySet()) {
      for (int padding : List.of(0, 400_000, Flood.MAX_BODY)) {
        BodyPublisher sized = BodyPublishers.ofString(route.getValue() + " ".repeat(padding));
        for (BodyPublisher body : List.of(sized, BodyPublishers.fromPublisher(sized))) {
          var answer =
              client.send(
                  HttpRequest.newBuilder(URI.create(product.url() + route.getKey()))
                      .header("Authorization", "Bearer " + product.token())
                      .header("Content-Type", "application/json")
                      .timeout(Duration.ofSeconds(30))
                      .POST(body)
                      .build(),
                  BodyHandlers.ofString());
          assertThat(answer.version()).isEqualTo(HttpClient.Version.HTTP_2);
          assertThat(answer.statusCode())
              .as(answer.body())
              .isEqualTo(padding == Flood.MAX_BODY ? 413 : 200);
        }
      }
    }
    Flood.awaitNothingHeld(product);
  }

  @Test
  void slowSendersHoldUpNobodyAndAreCutOff() throws Exception {
    String token = product.token("reporter");
    List<RawRequest> stalled = new ArrayList<>();
    for (int i = 0; i < 250; i++) {
      int length = i % 2 == 0 ? RawRequest.CHUNKED : Flood.MAX_BODY;
      stalled.add(new RawRequest(product.url(), token, ALERTS, length).send(new byte[20_000]));
    }
    Flood.report(product, token);
    byte[] large = ("[" + " ".repeat(4 << 20) + "]").getBytes(UTF_8);
    assertThat(RawRequest.send(product.url(), token, ALERTS, large, false).status()).isEqualTo(200);

    byte[] pcapHeader = HexFormat.of().parseHex("d4c3b2a1020004000000000000000000ffff000001000000");
    try (RawRequest alerts = new RawRequest(product.url(), token, ALERTS, RawRequest.CHUNKED);
        RawRequest capture =
            new RawRequest(product.url(), token, "POST /api/v1/captures", RawRequest.CHUNKED)) {
      capture.send(pcapHeader);
      Wait.patiently()
          .until(
              () ->
                  !List.of(
                          alerts.send(new byte[1]).isAnswered(),
                          capture.send(new byte[1]).isAnswered())
                      .contains(false));
      assertThat(alerts.answer().status()).isEqualTo(408);
      assertThat(capture.answer().status()).isEqualTo(408);
    }
    for (RawRequest request : stalled) {
      try (request) {
        assertThat(request.answer().body()).contains("408", "rootward.bodies.timeout");
      }
    }
    Flood.awaitNothingHeld(product);
  }

  @Test
  void givesBackWhatASenderHeldWhenItHangsUp() throws Exception {
    byte[] body = ("[" + " ".repeat(1 << 20) + "]").getBytes(UTF_8);
    for (int missing : List.of(0, 1, 0, 1)) {
      try (RawRequest request =
          new RawRequest(product.url(), product.token(), ALERTS, body.length + missing)) {
        request.send(body);
      }
    }
    Flood.report(product, product.token());
    Flood.awaitNothingHeld(product);
  }
}
