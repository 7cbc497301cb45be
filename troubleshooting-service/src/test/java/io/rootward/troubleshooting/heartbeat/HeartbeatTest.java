package io.rootward.troubleshooting.heartbeat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rootward.platform.troubles.Trouble;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HeartbeatTest {
  @Test
  void goesOnThroughAWarningButNotWhileAnyDomainIsUndiagnosed() {
    Trouble warning = Trouble.of(Trouble.DISK_FILLING, "");
    assertThat(Heartbeat.silences(List.of(warning))).isFalse();
    assertThat(
            List.of(
                Trouble.of(Trouble.DIAGNOSIS_PAUSED, ""),
                Trouble.of(Trouble.DISK_FULL, ""),
                new Trouble("any", "", "isp.example")))
        .allMatch(trouble -> Heartbeat.silences(List.of(warning, trouble)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "switch.example/secret",
        "ftp://switch.example/secret",
        "https://me:secret@switch.example/",
        "https://switch.example:70000/secret",
        "https://switch.example/a secret"
      })
  void aWrongUrlIsNamedButNotQuoted(String url) {
    assertThatThrownBy(() -> Heartbeat.checked(url))
        .hasMessageContaining("rootward.heartbeat.url")
        .hasMessageNotContaining("secret");
  }

  @Test
  void takesAUrlAsASecretsFileHoldsIt() {
    assertThat(Heartbeat.checked("https://switch.example/ping?msg=OK\n"))
        .hasToString("https://switch.example/ping?msg=OK");
  }

  @Test
  void aPeriodHasLimits() {
    assertThatThrownBy(() -> Heartbeat.checked(Duration.ZERO))
        .hasMessageContaining("rootward.heartbeat.period");
  }
}
