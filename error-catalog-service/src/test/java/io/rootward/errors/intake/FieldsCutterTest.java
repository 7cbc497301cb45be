package io.rootward.errors.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldsCutterTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a":1,"fields":{"b":[{"c":2}]},"d":3}          | {"a":1,"fields":{},"d":3}
          {"fields":{"b":"}\\"}é{"},"d":"}"}              | {"fields":{},"d":"}"}
          {"fields":{"b":"\\\\"},"d":{}}                  | {"fields":{},"d":{}}
          {"a":{"fields":{"b":1}},"fields":{"fields":{}}} | {"a":{"fields":{"b":1}},"fields":{}}
          """)
  void emptiesOnlyTheRecordsOwnFields(String record, String expected) {
    assertThat(new String(FieldsCutter.cut(record.getBytes(UTF_8)), UTF_8)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{\"fields\": {\"a\":1}}",
        "{\"fields\":null,\"a\":{\"b\":1}}",
        "{\"a\":\"\\\"fields\\\":{x}\"}",
        "{\"fields\":{\"a\":\"cut short\\",
        "{\"fields\""
      })
  void leavesAnythingElseToTheParser(String record) {
    byte[] json = record.getBytes(UTF_8);
    assertThat(FieldsCutter.cut(json)).isSameAs(json);
  }
}
