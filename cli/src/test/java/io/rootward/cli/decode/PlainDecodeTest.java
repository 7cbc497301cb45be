package io.rootward.cli.decode;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.cli.Main;
import io.rootward.testing.Needs;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainDecodeTest {
  @ParameterizedTest
  @ValueSource(strings = {"--json", "-v", "--verbose", "--errors", "--malformed --strict"})
  void printsAndExitsAsTheFullCommandDoes(String switches) {
    String file = Needs.shared("captures/gist/errors.pcap").toString();
    List<String> plain = new ArrayList<>(List.of("decode", file));
    plain.addAll(List.of(switches.split(" ")));
    List<String> full = new ArrayList<>(plain);
    full.add("--dialect=auto");

    assertThat(PlainDecode.of(plain.toArray(String[]::new))).isPresent();
    assertThat(PlainDecode.of(full.toArray(String[]::new))).isEmpty();
    assertThat(outcome(plain)).contains(" frames, ").isEqualTo(outcome(full));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "explain a",
        "decode",
        "decode --json",
        "decode a b",
        "decode a --help",
        "decode a --jsn",
        "decode a -v --verbose",
        "decode -- -a",
        "decode --protocol rsvp"
      })
  void leavesEveryOtherCommandLineToPicocli(String line) {
    assertThat(PlainDecode.of(line.split(" "))).isEmpty();
  }

  private static String outcome(List<String> args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code = Main.run(new PrintWriter(out), new PrintWriter(err), args.toArray(String[]::new));
    return out + "\n" + err + "\n" + code;
  }
}
