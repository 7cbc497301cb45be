package io.rootward.system.benchmarks;

import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import java.time.Duration;
import java.sql.Connection;
import java.util.Map;
import io.rootward.system.harness.Product;
import java.sql.Statement;
import java.util.regex.Matcher;
import io.rootward.system.harness.HttpTargets;
import io.rootward.system.harness.Wait;
import io.rootward.events.Topics;
import java.sql.SQLException;
import java.io.IOException;
import java.sql.ResultSet;
import static org.assertj.core.api.Assertions.assertThat;

/** A router that sends errors to {@code rootward up}, whose inventory knows the router. */
final class ErrorPipeline implements AutoCloseable {
  private static final Pattern STORED =
      Pattern.compile("rootward_errors_total\\{outcome=\"stored\"} (\\S+)");

  /** So many may wait in the gateway. Its queue holds more. */
  private static final int WINDOW = 20_000;

  private static final int BURST = 1000;

  final Product product;
  final Router router;
  final Admin admin;
  final Offsets signalling;
  private final HttpTargets targets = new HttpTargets();

  ErrorPipeline(Product toStart) throws IOException {
    targets.fail("p1");
    product =
        toStart
            .inventory(
                "domain: errors.example\nelements:\n- {name: p1, addresses: 192.168.12.2, checks: {lowH: {http: '%s'}}}"
                    .formatted(targets.url("p1")))
            .start();
    router = new Router(product.address());
    admin = Admin.create(Map.of("bootstrap.servers", product.kafka()));
    signalling = new Offsets(admin, Topics.SIGNALLING);
  }

  /** Sends as fast as the gateway takes them, and gives the seconds until the last is stored. */
  double push(int count) {
    return Samples.time(
        () -> {
          long end = router.sent() + count;
          while (router.sent() < end) {
            long room = Math.min(end, signalling.written() + WINDOW) - router.sent();
            for (; room > 0; room -= BURST) {
              router.send(Math.min(room, BURST));
              Thread.sleep(5);
            }
            Thread.sleep(50);
          }
          Wait.patiently().atMost(Duration.ofMinutes(15)).until(() -> stored() >= end);
        });
  }

  /** By the catalog's own count, which is cheap to ask and grows after each commit. */
  long stored() throws IOException {
    try (Http api = new Http(product)) {
      Matcher count = STORED.matcher(api.get("/q/metrics"));
      return count.find() ? (long) Double.parseDouble(count.group(1)) : 0;
    }
  }

  /** Errors that the expert has yet to see. */
  long undiagnosed() {
    return new Offsets(admin, Topics.ERRORS).lagOf("rootward-troubleshooting-errors")
        + new Offsets(admin, Topics.GDT_INBOUND).lagOf("rootward-troubleshooting");
  }

  /** Waits until the rest of the product is done, and counts the rows themselves. */
  void assertAllStored() throws SQLException {
    Wait.patiently().atMost(Duration.ofMinutes(15)).until(() -> undiagnosed() <= 0);
    try (Connection database = product.database();
        Statement sql = database.createStatement();
        ResultSet count = sql.executeQuery("select count(*) from catalog.occurrence")) {
      count.next();
      assertThat(count.getLong(1)).isEqualTo(router.sent());
    }
  }

  @Override
  public void close() throws IOException {
    admin.close();
    router.close();
    product.stop();
    targets.close();
  }
}
