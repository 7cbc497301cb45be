package io.rootward.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import io.rootward.events.EventJson;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** One {@code ./rootward up}, on a loopback address and in a data folder of its own. */
public final class Product implements AutoCloseable {
  private static final List<Product> KNOWN = new CopyOnWriteArrayList<>();
  private static final int REPORTED_LINES = 120;
  private static Product shared;

  private final String address;
  private final List<String> options = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final Map<String, String> environment = new HashMap<>();
  private List<String> launcher = List.of(Cli.script().toString());
  private final Path usualData = Scratch.folder().resolve("data");
  private Path data = usualData;
  private String relayUrl;
  private Cli run;
  private boolean closed;

  private Product(String address) {
    this.address = address;
  }

  /** The instance that most tests in this JVM share, with a token for each role. Do not stop it. */
  public static synchronized Product shared() {
    if (shared == null) {
      shared = at(System.getProperty("rootward.shared", "127.0.9.101")).withRoles().withProvider();
      shared.start();
    }
    assertThat(shared.process().isAlive()).as("the shared product runs").isTrue();
    return shared;
  }

  /** An instance to set up and then {@link #start}. */
  public static Product at(String loopbackAddress) {
    assertThat(loopbackAddress).startsWith("127.");
    return new Product(loopbackAddress);
  }

  /** Adds an {@code --inventory} with this text. */
  public Product inventory(String yaml) {
    return options("--inventory", Scratch.write(Scratch.file(".yaml"), yaml).toString());
  }

  /** Adds a line to the {@code --config} file. */
  public Product setting(String name, Object value) {
    settings.put(name, value.toString());
    return this;
  }

  /** Adds a token for each role, named after it. */
  public Product withRoles() {
    for (String role : List.of("viewer", "reporter", "operator")) {
      setting("rootward.auth.tokens." + role, UUID.randomUUID());
      setting("rootward.auth.roles." + role, role);
    }
    return this;
  }

  /** Trusts an OpenID provider that a test may start on port 9080 of the product's address. */
  private Product withProvider() {
    return setting("rootward.auth.oidc.issuer", "http://" + address + ":9080/noc")
        .setting("rootward.auth.oidc.roles-claim", "realm_access.roles")
        .setting("rootward.auth.oidc.roles.operator", "noc-day,noc-night")
        .setting("rootward.sign-in.client-id", "dashboard")
        .setting("rootward.sign-in.audience", "rootward")
        .setting("rootward.sign-in.client-secret", UUID.randomUUID())
        .setting("rootward.sign-in.public-url", "http://" + address + ":8080");
  }

  public Product options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  public Product environment(String name, String value) {
    environment.put(name, value);
    return this;
  }

  public Product data(Path folder) {
    data = folder;
    return this;
  }

  public Path data() {
    return data;
  }

  /** Replaces {@code ./rootward}, say to run it as another user or in a namespace. */
  public Product launcher(List<String> command) {
    launcher = List.copyOf(command);
    return this;
  }

  /** Sends requests to a relay, since the product's own address is in another namespace. */
  public Product reachedAt(String url) {
    relayUrl = url;
    return this;
  }

  /** Starts, or starts again with the same data, and waits until it is ready. */
  public Product start() {
    return launch().awaitReady();
  }

  /** Starts without waiting, so that several instances can start at once. */
  public Product launch() {
    List<String> command = new ArrayList<>(launcher);
    if (isPlain() && !Files.exists(data)) {
      UnpackedPostgres.putInto(data);
    }
    command.addAll(List.of("up", "--bind", address, "--data", data.toString()));
    command.addAll(options);
    if (!settings.isEmpty()) {
      StringBuilder text = new StringBuilder();
      settings.forEach((name, value) -> text.append(name + "=" + value + "\n"));
      Path file = Scratch.write(Scratch.file(".properties"), text.toString());
      // It may run as another user. Nobody else can list the folder.
      assertThat(file.toFile().setReadable(true, false)).isTrue();
      command.addAll(List.of("--config", file.toString()));
    }
    run = Cli.program(command, environment);
    closed = false;
    KNOWN.remove(this);
    KNOWN.add(this);
    return this;
  }

  public Product awaitReady() {
    run.awaitOutput("Rootward is ready at http://");
    if (isPlain()) {
      UnpackedPostgres.keep(data);
    }
    return this;
  }

  /** The archive's test, and those of another user or folder, see a true first start. */
  private boolean isPlain() {
    return launcher.contains(Cli.script().toString()) && data.equals(usualData);
  }

  /** The running {@code up}: its output, its exit, and signals for it. */
  public Cli command() {
    return run;
  }

  public ProcessHandle process() {
    return run.process();
  }

  public String address() {
    return address;
  }

  public String url() {
    return relayUrl != null ? relayUrl : published("http");
  }

  public String kafka() {
    return published("kafka");
  }

  public String postgres() {
    return published("postgres");
  }

  public String token() {
    return Scratch.read(data.resolve("admin-token")).strip();
  }

  /** The token of {@code viewer}, {@code reporter} or {@code operator}. See {@link #withRoles}. */
  public String token(String role) {
    return Objects.requireNonNull(settings.get("rootward.auth.tokens." + role), role);
  }

  /** A request with the token of that role. */
  public RequestSpecification as(String role) {
    return anonymous().header("Authorization", "Bearer " + token(role));
  }

  /** A request with the administrator's token. */
  public RequestSpecification api() {
    return anonymous().header("Authorization", "Bearer " + token());
  }

  /** A request with the token and a JSON body. */
  public RequestSpecification json(Object body) {
    return api()
        .contentType("application/json")
        .body(body instanceof String text ? text : EventJson.write(body));
  }

  public RequestSpecification anonymous() {
    return RestAssured.given().baseUri(url());
  }

  /** Puts an inventory in force. */
  public void putInventory(String domain, String yaml) {
    var response =
        api()
            .contentType("application/yaml")
            .body(yaml.getBytes(StandardCharsets.UTF_8))
            .put("/api/v1/inventory/{domain}", domain);
    assertThat(response.statusCode()).as(response.asString()).isBetween(200, 204);
  }

  /** Reads a topic from its beginning. */
  public Topic topic(String name) {
    return new Topic(kafka(), name);
  }

  public Connection database() throws SQLException {
    String password = Scratch.read(data.resolve("postgres-password")).strip();
    return DriverManager.getConnection(
        "jdbc:postgresql://" + postgres() + "/rootward", "rootward", password);
  }

  public String log() {
    return Scratch.read(data.resolve("rootward.log"));
  }

  /** Stops it in order, with SIGTERM. */
  public Cli.Result stop() {
    return run.terminate();
  }

  /** Kills it, as {@code kill -9} does. */
  public void kill() {
    run.close();
  }

  @Override
  public void close() {
    if (run != null && !closed) {
      Path pidFile = data.resolve("postgres/data/postmaster.pid");
      boolean hasServer = process().children().findAny().isPresent();
      kill();
      Wait.patiently().until(() -> !hasServer || !Files.exists(pidFile));
    }
    closed = true;
  }

  private String published(String name) {
    return Scratch.read(data.resolve("addresses"))
        .lines()
        .filter(line -> line.startsWith(name + "="))
        .map(line -> line.substring(name.length() + 1))
        .findFirst()
        .orElseThrow();
  }

  static List<Product> known() {
    return KNOWN;
  }

  static void forgetClosed() {
    KNOWN.removeIf(product -> product.closed);
  }

  String report() {
    return "---- rootward up on %s ----%n%s%n---- its rootward.log ----%n%s"
        .formatted(address, tail(run.out() + run.err()), tail(log()));
  }

  /** The last lines, without the stack frames of libraries. */
  private static String tail(String text) {
    List<String> lines =
        text.lines().filter(line -> !line.matches("\\s+at (?!io\\.rootward).*")).toList();
    return String.join(
        "\n", lines.subList(Math.max(0, lines.size() - REPORTED_LINES), lines.size()));
  }
}
