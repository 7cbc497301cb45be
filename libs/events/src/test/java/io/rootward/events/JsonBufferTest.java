package io.rootward.events;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.protocols.wire.IpAddress;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonBufferTest {
  private final JsonBuffer buffer = new JsonBuffer();

  @Test
  void writesEachTimeAsInstantDoesWhateverCameBefore() {
    for (String time :
        List.of(
            "2031-03-04T06:00:00Z",
            "2031-03-04T06:00:00.010Z",
            "2031-03-04T06:00:01.000020Z",
            "2031-03-04T06:00:00.000000003Z",
            "1969-12-31T23:59:59.500Z",
            "+10000-01-01T00:00:00Z")) {
      buffer.clear();
      buffer.time("", Instant.parse(time));
      assertThat(buffer).hasToString('"' + time + '"');
    }
  }

  @ParameterizedTest
  @ValueSource(
      floats = {0f, -0f, 1f, -1f, 0.5f, 9_999_999f, 1e7f, Float.NaN, Float.POSITIVE_INFINITY})
  void writesARealAsJacksonDoes(float value) {
    buffer.real(value);
    assertThat(buffer).hasToString(EventJson.write(value));
  }

  @Test
  void escapesTextThatLooksLikeTextThatWasPlain() {
    for (String text : List.of("abc", "abc", "a\"c", "a\"c", "aéc", "a\nc", "", "abc")) {
      buffer.clear();
      buffer.text(text);
      assertThat(buffer).hasToString(EventJson.write(text));
    }
  }

  @Test
  void writesEveryOctetOfAnAddressAndNothingPastItsEnd() {
    for (int octet = 0; octet < 256; octet++) {
      String address = "%1$d.%2$d.%2$d.%1$d".formatted(octet, 255 - octet);
      byte[] text = new byte[address.length()];
      assertThat(IpAddress.of(address).writeIpv4(text, 0)).isEqualTo(text.length);
      assertThat(text).asString().isEqualTo(address);
    }
  }

  @Test
  void growsForSingleCharacters() {
    for (int i = 0; i < 5000; i++) {
      buffer.raw(',');
    }
    assertThat(buffer).hasToString(",".repeat(5000));
  }
}
