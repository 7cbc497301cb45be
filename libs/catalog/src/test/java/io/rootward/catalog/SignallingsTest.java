package io.rootward.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.events.EventJson;
import io.rootward.events.JsonBuffer;
import io.rootward.events.Signalling;
import io.rootward.events.SignallingJson;
import io.rootward.protocols.decode.CaptureDecoder;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.DecodeOptions;
import io.rootward.protocols.decode.MessageDecoder;
import io.rootward.protocols.wire.Bytes;
import io.rootward.testing.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The direct writer gives the same text as Jackson. */
class SignallingsTest {
  private final Signallings signallings = new Signallings(Catalog.builtIn()::lookUp);
  private final JsonBuffer buffer = new JsonBuffer();

  @Test
  void forEveryCapturedMessage() throws IOException {
    captured("captures").forEach(message -> assertSameText(signallings.of(message)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rsvp", "gist", "rserpool"})
  void withBytesChanged(String folder) throws IOException {
    Random random = new Random(2205);
    List<CapturedMessage> messages = captured("captures/" + folder);
    for (int i = 0; i < 30_000; i++) {
      CapturedMessage message = messages.get(i % messages.size());
      byte[] bytes = message.raw().toArray();
      for (int changes = 0; changes <= i % 3; changes++) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 2 == 0 ? 256 : 32);
      }
      Bytes raw = Bytes.wrap(bytes);
      assertSameText(
          signallings.of(
              message.protocol(), raw, MessageDecoder.decode(message.protocol(), null, raw)));
    }
  }

  private void assertSameText(Signalling record) {
    buffer.clear();
    SignallingJson.write(record, buffer);
    assertThat(buffer.toString()).isEqualTo(EventJson.write(record));
  }

  private static List<CapturedMessage> captured(String folder) throws IOException {
    List<CapturedMessage> messages = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Needs.shared(folder).toRealPath())) {
      for (Path file : files.filter(one -> one.toString().endsWith(".pcap")).sorted().toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          CaptureDecoder.decode(in, DecodeOptions.DEFAULT, messages::add);
        }
      }
    }
    assertThat(messages).isNotEmpty();
    return messages;
  }
}
