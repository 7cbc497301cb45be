package io.rootward.cli.decode;

import io.rootward.catalog.Catalog;
import io.rootward.catalog.Entry;
import io.rootward.cli.Utf8Writer;
import io.rootward.events.EventJson;
import io.rootward.events.UtcTime;
import io.rootward.events.Utf8Buffer;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.LspIdentity;
import io.rootward.protocols.wire.Malformed;
import io.rootward.protocols.wire.Message;
import io.rootward.protocols.wire.ReportedError;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A line for each message, and under it what went wrong and what to check. */
final class TextPrinter implements Printer {
  private static final String INDENT = "    ";
  private static final String DEEPER = "      ";
  private static final int WIDTH = 100;
  private static final int WRITE_AT_BYTES = 1 << 16;
  private static final int MAX_EXPLAINED = 10_000;
  private static final int BYTES_AROUND_FAULT = 12;

  private final Output output;
  private final Utf8Buffer text = new Utf8Buffer();
  private final boolean withFields;
  private final Set<String> explained = new HashSet<>();
  private long second = Long.MIN_VALUE;
  private String secondAsText = "";

  TextPrinter(Output output, boolean withFields) {
    this.output = output;
    this.withFields = withFields;
  }

  @Override
  public void print(CapturedMessage message, List<ReportedError> errors) {
    text.number(message.frame(), 1).ascii("  ");
    time(message.time());
    endpoint("  ", message.source(), message.sourcePort());
    endpoint(" > ", message.destination(), message.destinationPort());
    text.ascii("  ");
    print(message.protocol(), message.raw(), message.decoded(), errors);
  }

  @Override
  public void print(Protocol protocol, Bytes raw, Decoded<?> decoded) {
    print(protocol, raw, decoded, decoded.reportedErrors());
  }

  private void print(Protocol protocol, Bytes raw, Decoded<?> decoded, List<ReportedError> errors) {
    Message message = decoded.message();
    text.ascii(protocol.toString());
    if (decoded.dialect() != null) {
      text.ascii('/').safe(decoded.dialect());
    }
    if (message != null) {
      text.ascii(' ').safe(String.valueOf(decoded.typeName()));
    }
    String summary = message == null ? raw.length() + " unreadable bytes" : message.summary();
    text.ascii(summary.isBlank() ? "" : "  ");
    line(summary);
    Malformed malformed = decoded.malformed();
    if (malformed != null) {
      line(INDENT + "malformed at byte " + malformed.offset() + ": " + malformed.reason());
      line(DEEPER + around(raw, malformed.offset()));
    }
    if (!errors.isEmpty()) {
      errors(errors, summary);
    }
    for (String warning : decoded.warnings()) {
      line(INDENT + "warning: " + warning);
    }
    if (withFields && message != null) {
      FieldTree.print(EventJson.MAPPER.valueToTree(message), INDENT, this::line);
    }
  }

  @Override
  public void flush() {
    handOver();
    output.flush();
  }

  private void handOver() {
    Utf8Writer.write(text.view(), output.writer());
    text.clear();
  }

  private void time(Instant time) {
    if (time.getEpochSecond() != second) {
      second = time.getEpochSecond();
      secondAsText = UtcTime.toTheSecond(time);
    }
    text.ascii(secondAsText).ascii('.').number(time.getNano() / 1000, 6).ascii('Z');
  }

  /** The same error for several tunnels is told once, with a line for each tunnel. */
  private void errors(List<ReportedError> errors, String summary) {
    if (errors.size() == 1) {
      LspIdentity tunnel = errors.get(0).lsp();
      error(errors.get(0), tunnel == null ? List.of() : List.of(tunnel), summary);
      return;
    }
    Map<ReportedError, List<LspIdentity>> tunnels = new LinkedHashMap<>();
    for (ReportedError error : errors) {
      ReportedError shared = new ReportedError(error.key(), error.node(), null, error.detail());
      List<LspIdentity> list = tunnels.computeIfAbsent(shared, unused -> new ArrayList<>());
      if (error.lsp() != null) {
        list.add(error.lsp());
      }
    }
    tunnels.forEach((error, list) -> error(error, list, summary));
  }

  private void error(ReportedError error, List<LspIdentity> tunnels, String summary) {
    Entry entry = Catalog.builtIn().lookUp(error.key());
    text.ascii(INDENT + "error ").safe(error.key()).ascii(": ").safe(entry.name()).ascii(" (");
    text.ascii(entry.severity().toString()).ascii(", ").ascii(entry.condition().toString());
    text.ascii(')');
    if (error.node() != null) {
      text.ascii(", detected at ").address(error.node());
    }
    line("");
    if (error.detail() != null) {
      line(DEEPER + "Detail: " + error.detail());
    }
    for (LspIdentity t : tunnels) {
      String tunnel = "tunnel " + t.tunnelId() + " from " + t.source() + " to " + t.destination();
      if (tunnels.size() > 1 || !summary.startsWith(tunnel)) {
        line(DEEPER + "Affects " + tunnel);
      }
    }
    if (explained.size() < MAX_EXPLAINED && explained.add(error.key())) {
      paragraph(entry.explanation());
      paragraph("Next: " + entry.check());
    }
  }

  private void paragraph(String text) {
    StringBuilder line = new StringBuilder(DEEPER);
    for (String word : text.split("\\s+")) {
      if (line.length() > DEEPER.length() && line.length() + word.length() > WIDTH) {
        line(line.toString());
        line.setLength(DEEPER.length());
      }
      line.append(word).append(' ');
    }
    line(line.toString());
  }

  private void line(String line) {
    text.safe(line.stripTrailing()).ascii(System.lineSeparator());
    if (text.size() >= WRITE_AT_BYTES) {
      handOver();
    }
  }

  /** The bytes near a fault, with the one at fault in brackets. */
  private static String around(Bytes raw, int offset) {
    int from = Math.max(0, Math.min(offset, raw.length()) - BYTES_AROUND_FAULT);
    int to = Math.min(raw.length(), offset + BYTES_AROUND_FAULT);
    StringBuilder text = new StringBuilder(from > 0 ? "... " : "");
    for (int i = from; i < to; i++) {
      text.append(i == offset ? "[" + raw.slice(i, 1) + "]" : raw.slice(i, 1)).append(' ');
    }
    return text + (offset >= raw.length() ? "[end]" : to < raw.length() ? "..." : "");
  }

  private void endpoint(String before, IpAddress address, @Nullable Integer port) {
    if (port == null) {
      text.ascii(before).address(address);
    } else {
      text.ascii(before).ascii(new Endpoint(address, port).toString());
    }
  }
}
