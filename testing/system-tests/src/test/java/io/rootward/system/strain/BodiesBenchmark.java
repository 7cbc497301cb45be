package io.rootward.system.strain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.EventJson;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Sends 64 of the largest bodies at once to each route that the OpenAPI document gives a body, on a
 * 1 GB heap. {@code -Droutes=REGEX} picks some.
 */
@SystemTest
class BodiesBenchmark {
  private static final int MAX_FILE = 32 << 20;
  private static final int ANY = Integer.MAX_VALUE;

  @Test
  @Timeout(value = 30, unit = TimeUnit.MINUTES)
  void everyRouteSurvives() throws Exception {
    try (Product product =
        Product.at("127.0.101.2")
            .environment("ROOTWARD_JAVA_OPTS", "-Xmx1g")
            .inventory(Flood.INVENTORY)
            .start()) {
      SoftAssertions each = new SoftAssertions();
      for (String route : routes(product)) {
        if (route.matches(System.getProperty("routes", ".*"))) {
          each.assertThatCode(() -> flood(product, route)).as(route).doesNotThrowAnyException();
        }
      }
      each.assertAll();
      assertThat(product.log()).doesNotContain("OutOfMemoryError");
    }
  }

  @Test
  void theLargestInventoryDelaysNoOtherDomain() throws Exception {
    String route = "PUT /api/v1/inventory/{domain}";
    byte[] first = bodies(route).get(0);
    byte[] second = new String(first, UTF_8).replace("/customers/", "/Customers/").getBytes(UTF_8);
    try (Product product =
            Product.at("127.0.101.2")
                .environment("ROOTWARD_JAVA_OPTS", "-Xmx1g")
                .inventory(Flood.INVENTORY)
                .start();
        Connection database = product.database()) {
      for (byte[] file : List.of(first, second)) {
        long began = System.nanoTime();
        var upload =
            new FutureTask<>(
                () ->
                    RawRequest.send(
                        product.url(),
                        product.token(),
                        route.replace("{domain}", "large.example"),
                        file,
                        false));
        new Thread(upload).start();
        long slowest = 0;
        // The last report finds the expert taking the new inventory.
        for (boolean last = false; !last; ) {
          last = upload.isDone();
          long before = reports(database);
          long start = System.nanoTime();
          Flood.report(product, product.token());
          Wait.patiently().until(() -> reports(database) > before);
          slowest = Math.max(slowest, System.nanoTime() - start);
        }
        assertThat(upload.get().status()).isIn(200, 413);
        System.out.printf(
            "%s in %d s; another domain's slowest report reached its expert in %d ms%n",
            upload.get().body(), (System.nanoTime() - began) / 1_000_000_000, slowest / 1_000_000);
      }
    }
  }

  private static long reports(Connection database) throws SQLException {
    try (Statement query = database.createStatement();
        ResultSet sum = query.executeQuery("select sum(reports) from troubleshooting.problems")) {
      sum.next();
      return sum.getLong(1);
    }
  }

  private static void flood(Product product, String route) throws Exception {
    String filled =
        route
            .replace("{id}", UUID.randomUUID().toString())
            .replace("{key}", "rsvp/24/5")
            .replace("{domain}", route.endsWith("import") ? "csv.example" : "large.example");
    for (byte[] body : bodies(route)) {
      long start = System.nanoTime();
      Flood flood = Flood.of(product, product.token(), filled, body);
      System.out.printf(
          "%-70s %5.1f MiB %4d s  %-24s %d reports, the slowest in %d ms%n",
          route,
          body.length / 1048576.0,
          (System.nanoTime() - start) / 1_000_000_000,
          flood.statuses(),
          flood.reports(),
          flood.slowestReport().toMillis());
      assertThat(flood.statuses().getOrDefault(503, 0)).as("some are handled").isLessThan(64);
    }
  }

  private static List<String> routes(Product product) throws Exception {
    JsonNode paths =
        EventJson.MAPPER.readTree(product.api().get("/q/openapi.json").asString()).get("paths");
    List<String> routes = new ArrayList<>(List.of("POST /graphql"));
    for (var path : paths.properties()) {
      for (var method : path.getValue().properties()) {
        if (method.getValue().has("requestBody")) {
          routes.add(method.getKey().toUpperCase(Locale.ROOT) + " " + path.getKey());
        }
      }
    }
    // It has no body, but parses the large inventory that was put.
    routes.add("GET /api/v1/inventory/{domain}");
    return routes;
  }

  /** What the route takes, as large as it may be. Where nothing large is valid, dense JSON. */
  private static List<byte[]> bodies(String route) {
    int max = Flood.MAX_BODY;
    return switch (route) {
      case "POST /api/v2/alerts" -> List.of(Flood.alerts("[", "]"), dense(max));
      case "POST /api/v1/alertmanager" -> List.of(Flood.alerts("{\"alerts\":[", "]}"));
      case "POST /api/v1/hypotheses" ->
          List.of(array(50_000, i -> "{\"element\":\"r1\"}" + " ".repeat(315)), dense(max));
      case "POST /api/v1/changes" ->
          List.of(
              array(
                  10_000, i -> "{\"device\":\"r1\",\"text\":\"" + i + " set".repeat(410) + "\"}"));
      case "POST /graphql" ->
          List.of(
              Flood.filled(
                  2 << 20,
                  ANY,
                  "{\"query\":\"{__typename}\",\"variables\":{\"a\":[",
                  i -> "{}",
                  ",",
                  "]}}"));
      case "POST /api/v1/decode" ->
          List.of(
              Flood.filled(max, ANY, "{\"protocol\":\"rsvp\",\"hex\":\"", i -> "00", "", "\"}"));
      case "PUT /api/v1/catalog/enterprises" ->
          List.of(
              Flood.filled(
                  max, ANY, "", i -> i + "\n  Vendor " + i + "\n    a\n      b", "\n", "\n"));
      case "POST /api/v1/maintenance/notices" ->
          List.of(Flood.filled(max, ANY, "", i -> "a: b", "\n", "\n\ntext"));
      case "POST /api/v1/captures" -> List.of(capture());
      case "PUT /api/v1/inventory/{domain}" ->
          List.of(
              Flood.filled(
                  MAX_FILE,
                  ANY,
                  "domain: large.example\nelements:\n",
                  BodiesBenchmark::element,
                  "",
                  ""));
      case "POST /api/v1/inventory/{domain}/import" ->
          List.of(
              Flood.filled(
                  MAX_FILE,
                  ANY,
                  "name,class,description\n",
                  i -> "customer-" + i + ",service,Leased line",
                  "\n",
                  "\n"));
      case "GET /api/v1/inventory/{domain}" -> List.<byte[]>of(new byte[0]);
      default -> List.of(dense(max));
    };
  }

  private static String element(int i) {
    return """
      - name: customer-%d
        class: service
        description: A leased line to a customer's office, with its own router and a backup
        dependsOn: [%s]
        checks: {lowH: {http: "http://127.0.101.3/customers/%d"}}
    """
        .formatted(i, i < 100 ? "" : "customer-" + i % 100, i);
  }

  private static byte[] array(int count, IntFunction<String> item) {
    return Flood.filled(Flood.MAX_BODY, count, "[", item, ",", "]");
  }

  /** Just under the limit on tokens, so that all of it becomes a tree. */
  private static byte[] dense(int size) {
    return Flood.filled(size, 249_000, "[", i -> "{\"a\":\"" + "b".repeat(58) + "\"}", ",", "]");
  }

  /** A capture is streamed, so its size does not matter: 64 MiB of empty Ethernet frames. */
  private static byte[] capture() {
    ByteBuffer file = ByteBuffer.allocate(24 + (64 << 20));
    file.put(HexFormat.of().parseHex("a1b2c3d4000200040000000000000000" + "0000ffff00000001"));
    while (file.hasRemaining()) {
      file.putLong(0).putInt(1008).putInt(1008).position(file.position() + 1008);
    }
    return file.array();
  }
}
