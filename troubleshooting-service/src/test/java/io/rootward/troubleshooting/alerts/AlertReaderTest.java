package io.rootward.troubleshooting.alerts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.Alert;
import io.rootward.events.EventJson;
import io.rootward.platform.ProblemDocument;
import io.rootward.troubleshooting.reports.JsonBody;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlertReaderTest {
  private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

  private static JsonNode json(String text) {
    return JsonBody.parse(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  private static Alert pushed(String fields) {
    return AlertReader.pushed(json("[{'labels': {'a': 'b'}, " + fields + "}]"), 0, NOW)
        .alerts()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({
    "2030-01-01T00:04:00.123456789Z, FIRING, 2030-01-01T00:04:00.123456789Z",
    "2030-01-01T00:59:00+01:00, RESOLVED, 2029-12-31T23:59:00Z",
    "0001-01-01T00:00:00.000Z, FIRING, 2030-01-01T00:05:00Z",
    "'', FIRING, 2030-01-01T00:05:00Z"
  })
  void aPushedEndIsALease(String endsAt, Alert.State state, Instant until) {
    assertThat(pushed("'endsAt': '" + endsAt + "'"))
        .extracting(Alert::status, Alert::endsAt)
        .containsExactly(state, until);
  }

  @Test
  void eachAlertOfAWebhookHasItsOwnStatusAndNoLease() {
    String body =
        """
        {'status': 'firing', 'alerts': [
          {'status': 'resolved', 'labels': {'a': '1'}, 'endsAt': '2031-01-01T00:00:00Z'},
          {'status': 'firing', 'labels': {'a': '2'}, 'endsAt': '2029-01-01T00:00:00Z'},
          {'labels': {'a': '3'}, 'endsAt': '0001-01-01T00:00:00Z'}]}""";
    List<Alert> alerts = AlertReader.notified(json(body), 0, NOW).alerts();
    assertThat(alerts)
        .extracting(Alert::status)
        .containsExactly(Alert.State.RESOLVED, Alert.State.FIRING, Alert.State.FIRING);
    assertThat(alerts.subList(1, 3)).extracting(Alert::endsAt).containsOnlyNulls();
  }

  @Test
  void theFingerprintDependsOnTheLabelsAlone() {
    String body =
        """
        [{'labels': {'a': '1', 'b': '2'}}, {'labels': {'b': 2, 'a': '1', 'c': ''}, 'annotations': {'x': 'y'}},
         {'labels': {'a': '1', 'b': '3'}}]""";
    List<String> prints =
        AlertReader.pushed(json(body), 0, NOW).alerts().stream().map(Alert::fingerprint).toList();
    assertThat(prints.get(0)).isEqualTo(prints.get(1)).isNotEqualTo(prints.get(2));
  }

  @Test
  void namesEachWrongAlertAndKeepsTheRest() {
    String body =
        """
        [7, {}, {'labels': {'a': []}}, {'labels': {'a': 'b'}, 'startsAt': 'noon'}, {'labels': {'a': 'b'}},
         {'labels': {'a': 'b'}, 'annotations': 'text'}]""";
    AlertReader.Batch batch = AlertReader.pushed(json(body), 0, NOW);
    assertThat(batch.alerts()).hasSize(1);
    assertThat(batch.faults())
        .extracting(ProblemDocument.Fault::field)
        .containsExactly("[0]", "[1].labels", "[2].labels.a", "[3].startsAt", "[5].annotations");
  }

  @Test
  void pointsEachFormatToItsOwnRoute() {
    assertThatThrownBy(() -> AlertReader.pushed(json("{'alerts': []}"), 0, NOW))
        .hasMessageContaining("/api/v1/alertmanager");
    assertThatThrownBy(() -> AlertReader.notified(json("[]"), 0, NOW))
        .hasMessageContaining("/api/v2/alerts");
  }

  @Test
  void cutsLongTextInsteadOfLosingTheAlert() {
    String many =
        IntStream.range(0, 50)
            .mapToObj(i -> "'k" + i + "': '" + "x".repeat(5000) + "', ")
            .collect(Collectors.joining());
    Alert alert = pushed("'annotations': {" + many + "'summary': 'a\\u0000b'}");
    assertThat(alert.annotations())
        .containsEntry("summary", "a\ufffdb")
        .containsEntry("k0", "x".repeat(2000) + "…");
    assertThat(EventJson.write(alert)).hasSizeLessThan(17_000);
  }
}
