package io.rootward.cli.decode;

import io.rootward.catalog.Catalog;
import io.rootward.catalog.Family;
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
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of {@code decode}, and its exit codes. */
@Command(
    name = "decode",
    description = "Decodes GDT, ST2, NSIS, RSVP, ASAP and ENRP, and explains the errors. Offline.",
    customSynopsis = {
      "rootward decode FILE|- [OPTIONS]",
      "       rootward decode --hex HEX|- --protocol P [OPTIONS]"
    },
    sortOptions = false,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:The input was read.",
      "1:The --hex message is malformed, or --strict found something.",
      "2:The command line is wrong.",
      "3:The input is missing, damaged, or not a capture or hex.",
      "4:The output cannot be written."
    })
public final class DecodeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A pcap or pcapng file, gzipped or not; - reads standard input.")
  private @Nullable String file;

  @Option(
      names = "--hex",
      paramLabel = "HEX",
      arity = "1..*",
      description = "One message, or the packet around it, as hex; - reads standard input.")
  private List<String> hex = new ArrayList<>();

  @Option(
      names = "--protocol",
      paramLabel = "P",
      description = "gdt, st2, nsis, rsvp, asap or enrp. With a file, shows only this protocol.")
  private @Nullable String protocolName;

  @Option(
      names = "--dialect",
      paramLabel = "D",
      split = ",",
      description = "gimps or gist; 2002, 2007 or rfc. By default (auto) the bytes settle it.")
  private List<String> dialects = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N=P",
      description = "Also read port N as protocol P, as in 30000=nsis. Repeatable.")
  private List<String> ports = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Option(
      names = {"-v", "--verbose"},
      description = "Print every field of each message.")
  private boolean verbose;

  @Option(names = "--errors", description = "Show only the messages that report an error.")
  private boolean errors;

  @Option(
      names = "--malformed",
      description = "Show only the malformed messages; with --errors, both kinds.")
  private boolean malformed;

  @Option(
      names = "--strict",
      description =
          "Exit with 1 on a reported error, a malformed message or an incomplete capture.")
  private boolean strict;

  /** Starts to read the commonest errors' meanings, on the core that is idle during the start. */
  public static void prepare() {
    Thread catalog = new Thread(() -> Catalog.builtIn().entries(Family.RSVP));
    catalog.setDaemon(true);
    catalog.start();
  }

  @Override
  public Integer call() throws IOException {
    if ((file == null) == hex.isEmpty()) {
      throw usage("give either a capture file (- for standard input) or --hex");
    }
    Protocol protocol;
    DecodeOptions options;
    try {
      protocol = protocolName == null ? null : Protocol.of(protocolName);
      options = options(protocol);
    } catch (IllegalArgumentException e) {
      throw usage(Objects.requireNonNull(e.getMessage()));
    }
    Output output = new Output(spec.commandLine().getOut());
    Printer printer =
        json ? new JsonPrinter(output) : new TextPrinter(output, verbose || file == null);
    try {
      return file != null
          ? capture(file, protocol, options, printer)
          : message(protocol, options, printer);
    } catch (Output.Closed readerLeft) {
      return ExitCode.OK;
    }
  }

  private DecodeOptions options(@Nullable Protocol protocol) {
    DecodeOptions options = DecodeOptions.DEFAULT;
    for (String dialect : dialects) {
      options = options.withDialect(dialect);
    }
    if (protocol != null
        && !options.dialects().isEmpty()
        && !options.dialects().containsKey(protocol)) {
      throw new IllegalArgumentException(
          protocol.dialects().isEmpty()
              ? protocol + " has no dialects"
              : "the dialects of " + protocol + " are " + String.join(", ", protocol.dialects()));
    }
    for (String port : ports) {
      if (!port.matches("\\d{1,9}=.*")) {
        throw new IllegalArgumentException(
            "--port takes a number and a protocol, as in 30000=nsis");
      }
      String[] parts = port.split("=", 2);
      options = options.withPort(Integer.parseInt(parts[0]), Protocol.of(parts[1]));
    }
    return options;
  }

  private int capture(String name, @Nullable Protocol only, DecodeOptions options, Printer printer)
      throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Totals totals = new Totals();
    CaptureSummary summary;
    try (InputStream in = Progress.open(name, printer::flush, err)) {
      Consumer<CapturedMessage> consumer =
          message -> {
            if (only == null || message.protocol() == only) {
              totals.add(message);
              if (isShown(message.decoded())) {
                printer.print(message);
              }
            }
          };
      summary = CaptureDecoder.decode(in, options, consumer);
    } catch (CaptureException e) {
      String source = name.equals("-") ? "standard input" : name;
      throw new Failure(ExitCode.BAD_INPUT, source + ": " + e.getMessage(), e);
    }
    printer.flush();
    totals.print(summary, err);
    if (summary.damaged()) {
      return ExitCode.BAD_INPUT;
    }
    boolean clean = totals.isClean() && summary.warnings().isEmpty();
    return strict && !clean ? ExitCode.NEGATIVE : ExitCode.OK;
  }

  private int message(@Nullable Protocol protocol, DecodeOptions options, Printer printer)
      throws IOException {
    if (protocol == null) {
      throw usage("--hex needs --protocol, one of " + List.of(Protocol.values()));
    }
    PastedMessage pasted = PastedMessage.read(HexInput.read(hex), protocol, options);
    Decoded<?> decoded = pasted.decoded();
    if (isShown(decoded)) {
      printer.print(protocol, pasted.raw(), decoded);
    }
    printer.flush();
    boolean failed = decoded.malformed() != null || (strict && !decoded.reportedErrors().isEmpty());
    return failed ? ExitCode.NEGATIVE : ExitCode.OK;
  }

  private boolean isShown(Decoded<?> decoded) {
    return !(errors || malformed)
        || (errors && !decoded.reportedErrors().isEmpty())
        || (malformed && decoded.malformed() != null);
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
