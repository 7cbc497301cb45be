package io.rootward.protocols.wire;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SafeTextTest {
  @Test
  void cutsBetweenCharacters() {
    assertThat(SafeText.cut("ab😀c", 3, "…")).isEqualTo("ab…");
    assertThat(SafeText.cut("ab😀c", 4, "…")).isEqualTo("ab😀…");
    assertThat(SafeText.cut("ab😀c", 5, "…")).isEqualTo("ab😀c");
  }

  @Test
  void keepsOrdinaryTextInAnyScript() {
    assertThat(SafeText.of(Bytes.utf8("Zürich 東京 😀"))).isEqualTo("Zürich 東京 😀");
  }

  @Test
  void keepsJoinersWhereAScriptOrAnEmojiNeedsThem() {
    for (String text : new String[] {"می\u200cرود", "PDF\u200cها", "👩\u200d🔧"}) {
      assertThat(SafeText.of(text)).isEqualTo(text);
      assertThat(SafeText.oneLine(" " + text + "\n")).isEqualTo(text);
    }
    assertThat(SafeText.of("ad\u200dmin")).isEqualTo("ad\\u'200D'min");
    assertThat(SafeText.oneLine("a\u200d\u00a0\tb")).isEqualTo("a b");
  }

  @Test
  void escapesWhatWouldSteerATerminalOrALog() {
    assertThat(SafeText.of("a\n\033[2J" + Character.toString(0x202e)))
        .isEqualTo("a\\u'000A'\\u'001B'[2J\\u'202E'");
  }

  @Test
  void escapesEachByteThatIsNotUtf8() {
    assertThat(SafeText.of(Bytes.hex("41 ff 42 e282"))).isEqualTo("A\\u'00FF'B\\u'00E2'\\u'0082'");
  }

  @Property(seed = "1", tries = 300)
  void leavesNothingToEscape(@ForAll byte[] bytes) {
    String safe = SafeText.of(Bytes.wrap(bytes));

    assertThat(safe.chars()).noneMatch(Character::isISOControl);
    assertThat(SafeText.of(safe)).isEqualTo(safe);
  }
}
