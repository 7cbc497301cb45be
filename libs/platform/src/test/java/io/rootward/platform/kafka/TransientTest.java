package io.rootward.platform.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.ConnectException;
import java.sql.SQLException;
import java.util.concurrent.CompletionException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransientTest {
  @ParameterizedTest
  @CsvSource({
    "08006, true, the connection broke",
    "25006, true, the database is read-only",
    "42P01, true, a table is missing",
    "53100, true, the disk is full",
    "23514, true, somebody has added a CHECK",
    "22021, false, a text holds a zero byte",
    "23502, false, a value is missing",
    "54000, false, a value is too large for its index"
  })
  void waitsForTheDatabaseButNotForAValue(String state, boolean waits, String why) {
    assertThat(Transient.is(new CompletionException(new SQLException(why, state))))
        .isEqualTo(waits);
  }

  @Test
  void waitsForKafkaAndTheNetworkButNotForAnyOtherFailure() {
    assertThat(Transient.is(new TimeoutException())).isTrue();
    assertThat(Transient.is(new IllegalStateException(new ConnectException()))).isTrue();
    assertThat(Transient.is(new RecordTooLargeException())).isFalse();
    assertThat(Transient.is(new IllegalStateException())).isFalse();
    assertThat(Transient.is(new StackOverflowError())).isFalse();
  }
}
