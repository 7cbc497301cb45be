package io.rootward.cli.decode;

import io.rootward.cli.decode.Decoding.Switch;
import io.rootward.protocols.decode.DecodeOptions;
import io.rootward.protocols.decode.Protocol;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options of {@code decode}. {@link PlainDecode} reads the commonest ones too. */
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
    Decoding decoding =
        new Decoding(switches(), options, spec.commandLine().getOut(), spec.commandLine().getErr());
    if (file != null) {
      return decoding.capture(file, protocol);
    }
    if (protocol == null) {
      throw usage("--hex needs --protocol, one of " + List.of(Protocol.values()));
    }
    return decoding.message(hex, protocol);
  }

  private Set<Switch> switches() {
    Set<Switch> given = EnumSet.allOf(Switch.class);
    given.removeIf(
        one ->
            !switch (one) {
              case JSON -> json;
              case VERBOSE -> verbose;
              case ERRORS -> errors;
              case MALFORMED -> malformed;
              case STRICT -> strict;
            });
    return given;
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

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
