package io.rootward.cli.decode;

import io.rootward.cli.ExitCode;
import io.rootward.cli.Failure;
import io.rootward.protocols.capture.CaptureException;
import io.rootward.protocols.decode.CaptureDecoder;
import io.rootward.protocols.decode.CaptureSummary;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.DecodeOptions;
import io.rootward.protocols.decode.PastedMessage;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.ReportedError;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One run of {@code decode}, once its command line is understood. */
record Decoding(Set<Switch> switches, DecodeOptions options, PrintWriter out, PrintWriter err) {
  /** The options that take no value. */
  enum Switch {
    JSON,
    VERBOSE,
    ERRORS,
    MALFORMED,
    STRICT
  }

  /** Decodes a file, or standard input for {@code -}, and gives the exit code. */
  int capture(String name, @Nullable Protocol only) throws IOException {
    Printer printer = printer(switches.contains(Switch.VERBOSE));
    Totals totals = new Totals();
    CaptureSummary summary;
    try (InputStream in = Progress.open(name, printer::flush, err)) {
      Consumer<CapturedMessage> consumer =
          message -> {
            if (only == null || message.protocol() == only) {
              List<ReportedError> errors = message.reportedErrors();
              totals.add(message, errors);
              if (isShown(message.decoded(), errors)) {
                printer.print(message, errors);
              }
            }
          };
      summary = CaptureDecoder.decode(in, options, consumer);
      printer.flush();
    } catch (CaptureException e) {
      String source = name.equals("-") ? "standard input" : name;
      throw new Failure(ExitCode.BAD_INPUT, source + ": " + e.getMessage(), e);
    } catch (Output.Closed readerLeft) {
      return ExitCode.OK;
    }
    totals.print(summary, err);
    if (summary.damaged()) {
      return ExitCode.BAD_INPUT;
    }
    boolean clean = totals.isClean() && summary.warnings().isEmpty();
    return switches.contains(Switch.STRICT) && !clean ? ExitCode.NEGATIVE : ExitCode.OK;
  }

  /** Decodes one message that was given as hex, and gives the exit code. */
  int message(List<String> hex, Protocol protocol) throws IOException {
    PastedMessage pasted = PastedMessage.read(HexInput.read(hex), protocol, options);
    Decoded<?> decoded = pasted.decoded();
    Printer printer = printer(true);
    try {
      if (isShown(decoded, decoded.reportedErrors())) {
        printer.print(protocol, pasted.raw(), decoded);
      }
      printer.flush();
    } catch (Output.Closed readerLeft) {
      return ExitCode.OK;
    }
    boolean failed =
        decoded.malformed() != null
            || (switches.contains(Switch.STRICT) && !decoded.reportedErrors().isEmpty());
    return failed ? ExitCode.NEGATIVE : ExitCode.OK;
  }

  private Printer printer(boolean withFields) {
    Output output = new Output(out);
    return switches.contains(Switch.JSON)
        ? new JsonPrinter(output)
        : new TextPrinter(output, withFields);
  }

  private boolean isShown(Decoded<?> decoded, List<ReportedError> reported) {
    boolean errors = switches.contains(Switch.ERRORS);
    boolean malformed = switches.contains(Switch.MALFORMED);
    return !(errors || malformed)
        || (errors && !reported.isEmpty())
        || (malformed && decoded.malformed() != null);
  }
}
