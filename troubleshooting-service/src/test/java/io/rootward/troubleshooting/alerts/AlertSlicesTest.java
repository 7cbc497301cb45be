package io.rootward.troubleshooting.alerts;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class AlertSlicesTest {
  private static final String ALERT = "{\"labels\": {\"alerts\": \"b\"}},";

  @Test
  void namesAWrongAlertByItsPlaceInTheWholeRequest() {
    String body =
        "{\"x\": {\"alerts\": [1]}, \"alerts\": [" + ALERT.repeat(12_000) + "null], \"y\": [2]}";
    for (byte[] bytes : List.of(body.getBytes(UTF_8), body.getBytes(UTF_16))) {
      List<AlertReader.Batch> batches = new ArrayList<>();
      AlertSlices.each(
          bytes,
          "alerts",
          (slice, first) -> batches.add(AlertReader.notified(slice, first, Instant.EPOCH)));
      assertThat(batches).map(batch -> batch.alerts().size()).containsExactly(5000, 5000, 2000);
      assertThat(batches.get(2).faults().get(0).field()).isEqualTo("alerts[12000]");
    }
  }

  @Test
  void givesNoSliceOfABodyThatIsRefusedAsAWhole() {
    refused("[" + ALERT.repeat(50_000) + "{}]", "50000 alerts at most");
    refused("[" + ALERT.repeat(6000) + "{", "is not JSON");
    refused("[" + ALERT.repeat(6000) + "{\"a\": \"\\x\"}]", "is not JSON");
    refused("[] []", "is not JSON");
    refused("[{\"a\": [" + "{},".repeat(200_000) + "1]}]", "One alert may hold");
  }

  private static void refused(String body, String reason) {
    assertThatThrownBy(
            () -> AlertSlices.each(body.getBytes(UTF_8), null, (slice, first) -> fail("a slice")))
        .hasMessageContaining(reason);
  }
}
