package io.rootward.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.Product;
import io.rootward.system.harness.SystemTest;
import io.rootward.system.harness.Wait;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Versions, two editors, deletion and the limit of size. */
@SystemTest
class InventoryLifeTest {
  private static final String API = "/api/v1/";
  private static final String INVENTORY = API + "inventory/";
  private static final int LIMIT = 32 << 20;

  private final Product product = Product.shared();
  @AutoClose private final HttpTargets targets = new HttpTargets();

  private RequestSpecification with(String body) {
    return product
        .api()
        .contentType("application/octet-stream")
        .body(body.getBytes(StandardCharsets.UTF_8));
  }

  private Response get(String path) {
    return product.api().get(API + path);
  }

  private static String file(String domain, String element) {
    return "# As written\ndomain: %s\nelements: [{name: %s}]\n".formatted(domain, element);
  }

  private String polled(String domain) {
    return "{domain: %s, elements: [{name: core, checks: {lowH: {http: '%s', every: 1s}}}]}"
        .formatted(domain, targets.url(domain));
  }

  private String awaitOpenIncident(String domain) {
    String open = "incidents?state=open&domain=" + domain;
    return Wait.patiently()
        .until(() -> get(open).<List<String>>path("items.id"), ids -> ids.size() == 1)
        .get(0);
  }

  private int execute(String sql) throws SQLException {
    try (Connection database = product.database();
        Statement statement = database.createStatement()) {
      return statement.executeUpdate(sql);
    }
  }

  @Test
  void ofSeveralEditorsOfOneVersionOnlyOneSucceeds() {
    String route = INVENTORY + "editors.example";
    String first = file("editors.example", "a");
    assertThat(with(first).header("If-Match", "*").put(route).statusCode()).isEqualTo(412);
    String read = with(first).header("If-None-Match", "*").put(route).header("ETag");
    assertThat(product.api().get(route).header("ETag")).isEqualTo(read);
    assertThat(product.api().header("If-None-Match", read).get(route).statusCode()).isEqualTo(304);

    List<CompletableFuture<Integer>> editors =
        IntStream.range(0, 6)
            .mapToObj(i -> with(file("editors.example", "e" + i)).header("If-Match", read))
            .map(
                request ->
                    CompletableFuture.supplyAsync(
                        () -> request.put(route).statusCode(), task -> new Thread(task).start()))
            .toList();

    assertThat(editors.stream().map(CompletableFuture::join))
        .containsExactlyInAnyOrder(200, 412, 412, 412, 412, 412);
    assertThat(
            List.of(
                product.api().header("If-Match", read).get(route),
                product.api().header("If-Match", read).delete(route),
                with("").header("If-Match", read).post(route + "/versions/1/restore"),
                with("").header("If-Match", read).post(route + "/netbox"),
                with("name\nz\n").header("If-Match", read).post(route + "/import")))
        .extracting(Response::statusCode)
        .containsOnly(412);
    assertThat(product.api().get(route).header("ETag")).isEqualTo("\"2\"");
  }

  @Test
  void keepsWhoChangedWhatAndRestoresAVersion() {
    String route = INVENTORY + "versions.example";
    String first = file("versions.example", "a");
    with(first).put(route);
    with(first).put(route);
    Response imported = with("name\nb\n").post(route + "/import?vantage=a");
    assertThat(imported.<Map<String, String>>path("settingValues[0]"))
        .containsEntry("key", "vantage")
        .containsEntry("after", "a");

    assertThat(with(first).put(route + "?dryRun").<List<String>>path("removed"))
        .containsExactly("b");
    assertThat(with(first).put(route + "?dryrun").statusCode()).isEqualTo(400);
    assertThat(product.api().delete(route + "?dryRun").statusCode()).isEqualTo(400);
    assertThat(with("").post(route + "/versions/1/restore?dryRun").<Boolean>path("applied"))
        .isFalse();
    Response restored =
        with("").header("If-Match", imported.header("ETag")).post(route + "/versions/1/restore");

    assertThat(restored.header("ETag")).isEqualTo("\"3\"");
    assertThat(product.api().accept("application/yaml").get(route).asString()).isEqualTo(first);
    Response versions = product.as("viewer").get(route + "/versions");
    assertThat(versions.<List<String>>path("items.action"))
        .containsExactly("restore", "import", "put");
    assertThat(versions.<List<String>>path("items.author")).containsOnly("admin");
    assertThat(versions.<Integer>path("items[0].restoredFrom")).isOne();
    assertThat(versions.<Map<String, Object>>path("items[1].changes"))
        .isEqualTo(Map.of("added", 1, "changed", 0, "removed", 0, "settings", List.of("vantage")));
    assertThat(product.api().get(route + "/versions/2").<List<String>>path("elements.name"))
        .containsExactly("a", "b");
    assertThat(product.api().get(route + "/versions/2/difference").<List<String>>path("added"))
        .containsExactly("b");
    assertThat(product.api().get(route + "/versions/4").statusCode()).isEqualTo(404);
  }

  @Test
  void keepsAHundredVersionsAndWhatAnEarlierReleaseWrote() throws SQLException {
    String route = INVENTORY + "kept.example";
    with(file("kept.example", "a")).put(route);
    execute(
        "insert into troubleshooting.inventory_versions (domain, version, time, document)"
            + " select domain, n, now(), document from troubleshooting.inventories,"
            + " generate_series(2, 100) n where domain = 'kept.example'");
    execute("update troubleshooting.inventories set version = 101 where domain = 'kept.example'");

    with(file("kept.example", "b")).put(route);

    Response page = product.api().get(route + "/versions?limit=60");
    Response rest = product.api().get(route + "/versions?cursor=" + page.path("next"));
    assertThat(page.<List<Integer>>path("items.version")).startsWith(102, 101, 100);
    assertThat(rest.<List<Integer>>path("items.version")).hasSize(40).endsWith(3);
  }

  @Test
  void deletionClosesIncidentsStopsChecksAndKeepsHistory() throws SQLException {
    String route = INVENTORY + "gone.example";
    product.putInventory("gone.example", polled("gone.example"));
    product.putInventory("witness.example", polled("witness.example"));
    targets.fail("gone.example");
    String incident = "incidents/" + awaitOpenIncident("gone.example");

    assertThat(product.api().delete(route).statusCode()).isEqualTo(204);

    Wait.until(() -> assertThat(get(incident).<String>path("state")).isEqualTo("resolved"));
    assertThat(product.api().get(route).statusCode()).isEqualTo(404);
    assertThat(product.api().delete(route).statusCode()).isEqualTo(404);
    assertThat(get("inventory?deleted=true").<List<String>>path("items.domain"))
        .contains("gone.example");
    product.json(Map.of("text", "A typing error")).post(API + incident + "/notes");
    assertThat(get(incident + "/timeline").asString())
        .contains("The domain was deleted", "A typing error");
    awaitPolls("witness.example", 1);
    int polls = targets.requests("gone.example").size();
    awaitPolls("witness.example", 3);
    assertThat(targets.requests("gone.example")).hasSize(polls);
    assertThat(execute("delete from troubleshooting.state where owner = 'gone.example'")).isZero();

    assertThat(with("").post(route + "/versions/1/restore").header("ETag")).isEqualTo("\"3\"");
    assertThat(incident).doesNotEndWith(awaitOpenIncident("gone.example"));
    product.api().delete(route);
    product.api().delete(INVENTORY + "witness.example");
  }

  private void awaitPolls(String target, int more) {
    int wanted = targets.requests(target).size() + more;
    Wait.until(() -> assertThat(targets.requests(target)).hasSizeGreaterThanOrEqualTo(wanted));
  }

  @Test
  void aDomainThatIsMadeAgainAtOnceInheritsNothing() {
    String route = INVENTORY + "again.example";
    String read = with(polled("again.example")).put(route).header("ETag");
    targets.fail("again.example");
    String old = awaitOpenIncident("again.example");
    Instant start = Instant.now().plusSeconds(3600);
    product
        .json(
            Map.of(
                "domain",
                "again.example",
                "element",
                "core",
                "start",
                start.toString(),
                "end",
                start.plusSeconds(60).toString()))
        .post(API + "maintenance")
        .then()
        .statusCode(201);

    product.api().delete(route);
    product.putInventory("again.example", polled("again.example"));

    Wait.until(() -> assertThat(awaitOpenIncident("again.example")).isNotEqualTo(old));
    assertThat(get("maintenance").asString()).doesNotContain("again.example");
    assertThat(with(polled("again.example")).header("If-Match", read).put(route).statusCode())
        .isEqualTo(412);
    product.api().delete(route);
  }

  @Test
  void takesAFileOf32MibAndNoByteMore() throws Exception {
    String small = "{\"domain\": \"large.example\", \"elements\": []}";
    String route = INVENTORY + "large.example";
    String largest = small + "\n".repeat(LIMIT - small.length());

    assertThat(with(largest).put(route + "?dryRun").statusCode()).isEqualTo(200);

    // The refusal comes before the body, which a usual client would still be sending.
    URI url = URI.create(product.url());
    try (Socket socket = new Socket(url.getHost(), url.getPort())) {
      String head =
          "PUT %s HTTP/1.1\r\nHost: a\r\nAuthorization: Bearer %s\r\nContent-Length: %d\r\n\r\n"
              .formatted(route, product.token(), LIMIT + 1);
      socket.setSoTimeout(60_000);
      socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
      BufferedReader answer =
          new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8));
      assertThat(answer.readLine()).contains("413");
    }
  }
}
