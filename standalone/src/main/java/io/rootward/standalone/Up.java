package io.rootward.standalone;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.configuration.MemorySizeConverter;
import io.rootward.cli.ExitCode;
import io.rootward.cli.Failure;
import io.rootward.cli.UpCommand;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.standalone.demo.Demo;
import io.rootward.standalone.embedded.Disk;
import io.rootward.standalone.embedded.EmbeddedKafka;
import io.rootward.standalone.embedded.EmbeddedPostgres;
import io.rootward.standalone.embedded.Keeper;
import io.rootward.standalone.settings.DiscoveryOptions;
import io.rootward.standalone.settings.Settings;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;

/**
 * One run of the whole product: checks the settings, starts the servers and then the services, and
 * stops them in reverse order.
 */
final class Up {
  private static final String KAFKA = "rootward.kafka.servers";
  private static final String POSTGRES = "rootward.postgres.address";

  private final UpCommand.Options options;
  private final PrintWriter out;
  private final PrintWriter err;
  private final Shutdown shutdown;

  Up(UpCommand.Options options, PrintWriter out, PrintWriter err, Shutdown shutdown) {
    this.options = options;
    this.out = out;
    this.err = err;
    this.shutdown = shutdown;
  }

  int run() throws IOException {
    Settings settings = Settings.of(options);
    if (options.discover() != null) {
      DiscoveryOptions.apply(options.discover(), settings, err::println);
    }
    HttpAddress http =
        HttpAddress.of(
            settings.get("rootward.bind").orElse("127.0.0.1"),
            settings.get("rootward.http.port").orElse("8080"),
            settings.get("rootward.tls.certificate").isPresent());
    Disk disk = disk(settings);
    if (disk.level() == Disk.Level.FULL) {
      throw new Failure(ExitCode.UNAVAILABLE, disk.lackOfRoom(options.data()));
    }
    try {
      runIn(settings, http, disk);
    } catch (IOException | Failure e) {
      disk.measure();
      if (disk.refusesWrites() && !(e instanceof Failure known && isTheUsers(known))) {
        throw new Failure(
            ExitCode.UNAVAILABLE,
            disk.lackOfRoom(options.data()) + " What failed: " + e.getMessage(),
            e);
      }
      throw e;
    }
    err.println("Rootward has stopped.");
    return ExitCode.OK;
  }

  /** Without an embedded server only the log is on it, and the work goes on without that. */
  private Disk disk(Settings settings) {
    long warnBelow = size(settings, "rootward.disk.warn-below", "2G");
    long refuseBelow = size(settings, "rootward.disk.refuse-below", "256M");
    return settings.get(KAFKA).isPresent() && settings.get(POSTGRES).isPresent()
        ? Disk.of(options.data(), 0, 0)
        : Disk.of(options.data(), warnBelow, refuseBelow);
  }

  private static boolean isTheUsers(Failure failure) {
    return failure.exitCode() != ExitCode.UNAVAILABLE;
  }

  private static long size(Settings settings, String name, String otherwise) {
    String text = settings.get(name).orElse(otherwise).strip();
    if (!text.matches("(?i)[0-9]{1,6}[KMGT]|0")) {
      throw new Failure(
          ExitCode.BAD_INPUT, "wrong setting: " + name + " must be a size, such as 500M or 2G");
    }
    return new MemorySizeConverter().convert(text).asLongValue();
  }

  private void runIn(Settings settings, HttpAddress http, Disk disk) throws IOException {
    try (DataFolder data = DataFolder.open(options.data())) {
      http.requireFree();
      err.println("Starting Rootward with its data in " + data.resolve(""));
      settings.set("rootward.bind", http.host().getHostAddress());
      settings.set("quarkus.log.file.path", data.resolve("rootward.log").toString());
      try (Demo demo =
          settings.isOn("rootward.demo.enabled")
              ? Demo.open(data.resolve("demo"), IpAddress.of(http.host()))
              : null) {
        if (demo != null) {
          settings.addInventory(demo.inventory());
        }
        runWithServers(settings, data, http, disk);
      }
    } catch (RuntimeException e) {
      shutdown.throwAnyFault();
      if (!shutdown.requested()) {
        throw e;
      }
    }
    shutdown.throwAnyFault();
  }

  private void runWithServers(Settings settings, DataFolder data, HttpAddress http, Disk disk)
      throws IOException {
    List<String> greeting = greeting(settings, data, http);
    try (EmbeddedPostgres postgres = new EmbeddedPostgres(data.resolve("postgres"));
        EmbeddedKafka kafka = new EmbeddedKafka(data.resolve("kafka"), shutdown::fail)) {
      // The services need Kafka late in their start, so it starts alongside them.
      CompletableFuture<Void> kafkaStarted = CompletableFuture.completedFuture(null);
      boolean alone = settings.get(KAFKA).isEmpty();
      if (alone) {
        kafkaStarted = kafka.start();
        settings.set(KAFKA, kafka.address());
      }
      if (settings.get(POSTGRES).isEmpty()) {
        String password = data.secret("postgres-password");
        postgres.start(password);
        settings.set(POSTGRES, postgres.address());
        settings.set("rootward.postgres.database", EmbeddedPostgres.NAME);
        settings.set("rootward.postgres.user", EmbeddedPostgres.NAME);
        settings.set("rootward.postgres.password", password);
      }
      data.write(
          "addresses",
          "http=%s%nkafka=%s%npostgres=%s%n"
              .formatted(
                  http.url(), settings.get(KAFKA).orElse(""), settings.get(POSTGRES).orElse("")));
      settings.publish();
      Keeper keeper = new Keeper(disk, postgres, kafka);
      try (keeper) {
        runServices(
            new Services.Plan(
                kafkaStarted, alone, disk, shutdown::requested, () -> print(greeting)),
            data);
      }
    }
  }

  private void runServices(Services.Plan plan, DataFolder data) {
    if (shutdown.requested()) {
      return;
    }
    Services.follow(plan);
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Quarkus.run(Services.class, (code, failure) -> thrown.compareAndSet(null, failure));
    Throwable failure = thrown.get();
    if (failure != null) {
      throw StartFaults.explain(failure, data.resolve("rootward.log"));
    }
  }

  private List<String> greeting(Settings settings, DataFolder data, HttpAddress http)
      throws IOException {
    String ready = "Rootward is ready at " + http.url();
    if (settings.get("rootward.auth.admin-token").isPresent()
        || settings.get("rootward.auth.admin-token-file").isPresent()) {
      return List.of(ready);
    }
    String token = data.secret("admin-token");
    Path file = data.resolve("admin-token");
    settings.set("rootward.auth.admin-token-file", file.toString());
    // A token in a redirected log would outlive the terminal and reach more readers.
    return List.of(
        ready,
        Boolean.getBoolean("terminal")
            ? "Sign in: " + http.url() + "/#token=" + token
            : "The administrator's token is in " + file);
  }

  private void print(List<String> lines) {
    lines.forEach(out::println);
    out.flush();
  }
}
