package io.rootward.cli.decode;

import io.rootward.catalog.Catalog;
import io.rootward.catalog.Signallings;
import io.rootward.cli.Utf8Writer;
import io.rootward.events.JsonBuffer;
import io.rootward.events.Signalling;
import io.rootward.events.SignallingJson;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.ReportedError;
import java.util.List;

/** Prints {@link Signalling} records, one a line. */
final class JsonPrinter implements Printer {
  private static final int WRITE_AT_BYTES = 1 << 16;

  private final Signallings signallings = new Signallings(Catalog.builtIn()::lookUp);
  private final JsonBuffer lines = new JsonBuffer();
  private final Output output;

  JsonPrinter(Output output) {
    this.output = output;
  }

  @Override
  public void print(CapturedMessage message, List<ReportedError> errors) {
    print(signallings.of(message, errors));
  }

  @Override
  public void print(Protocol protocol, Bytes raw, Decoded<?> decoded) {
    print(signallings.of(protocol, raw, decoded));
  }

  @Override
  public void flush() {
    handOver();
    output.flush();
  }

  private void print(Signalling record) {
    SignallingJson.write(record, lines);
    lines.raw('\n');
    if (lines.size() >= WRITE_AT_BYTES) {
      handOver();
    }
  }

  private void handOver() {
    Utf8Writer.write(lines.view(), output.writer());
    lines.clear();
  }
}
