package io.rootward.system.benchmarks;

import io.rootward.catalog.Catalog;
import io.rootward.catalog.Signallings;
import io.rootward.events.EventJson;
import io.rootward.events.JsonBuffer;
import io.rootward.events.SignallingJson;
import io.rootward.protocols.decode.CaptureDecoder;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.DecodeOptions;
import io.rootward.protocols.decode.MessageDecoder;
import io.rootward.protocols.wire.Decoded;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** For JMH: each operation takes the next well-formed message of a folder of captures. */
@State(Scope.Thread)
public class Codecs {
  @Param("")
  public String captures;

  @Param({"rsvp", "gist", "rserpool"})
  public String folder;

  private final Signallings signallings = new Signallings(Catalog.builtIn()::lookUp);
  private final List<CapturedMessage> messages = new ArrayList<>();
  private final JsonBuffer buffer = new JsonBuffer();
  private int next;

  @Setup
  public void load() {
    messages.addAll(messagesIn(Path.of(captures, folder)));
    messages.removeIf(one -> read(one).malformed() != null);
  }

  static List<CapturedMessage> messagesIn(Path folder) {
    List<CapturedMessage> found = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(one -> one.toString().endsWith(".pcap")).sorted().toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          CaptureDecoder.decode(in, DecodeOptions.DEFAULT, found::add);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  @Benchmark
  public Object decode() {
    return read(next());
  }

  @Benchmark
  public int json() {
    buffer.clear();
    SignallingJson.write(signallings.of(next()), buffer);
    return buffer.size();
  }

  @Benchmark
  public String jsonByJackson() {
    return EventJson.write(signallings.of(next()));
  }

  private static Decoded<?> read(CapturedMessage message) {
    return MessageDecoder.decode(message.protocol(), message.decoded().dialect(), message.raw());
  }

  private CapturedMessage next() {
    next = (next + 1) % messages.size();
    return messages.get(next);
  }
}
