package io.rootward.cli.decode;

import io.rootward.cli.decode.Decoding.Switch;
import io.rootward.protocols.decode.DecodeOptions;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The commonest command line, {@code decode FILE} with switches. Starting picocli is much of a
 * small capture's time, so it gets only the others, the wrong ones among them.
 */
public final class PlainDecode {
  private static final Map<String, Switch> SWITCHES =
      Map.of(
          "--json", Switch.JSON,
          "-v", Switch.VERBOSE,
          "--verbose", Switch.VERBOSE,
          "--errors", Switch.ERRORS,
          "--malformed", Switch.MALFORMED,
          "--strict", Switch.STRICT);

  private final String file;
  private final Set<Switch> switches;

  private PlainDecode(String file, Set<Switch> switches) {
    this.file = file;
    this.switches = switches;
  }

  /** Empty for any other command line. */
  public static Optional<PlainDecode> of(String... args) {
    if (args.length == 0 || !args[0].equals("decode")) {
      return Optional.empty();
    }
    String file = null;
    Set<Switch> switches = EnumSet.noneOf(Switch.class);
    for (String arg : Arrays.asList(args).subList(1, args.length)) {
      Switch given = SWITCHES.get(arg);
      if (file == null && (arg.equals("-") || !arg.startsWith("-"))) {
        file = arg;
      } else if (given == null || !switches.add(given)) {
        return Optional.empty();
      }
    }
    return file == null ? Optional.empty() : Optional.of(new PlainDecode(file, switches));
  }

  /** Gives the exit code. */
  public int run(PrintWriter out, PrintWriter err) throws IOException {
    return new Decoding(switches, DecodeOptions.DEFAULT, out, err).capture(file, null);
  }
}
