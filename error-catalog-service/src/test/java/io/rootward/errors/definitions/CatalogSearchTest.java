package io.rootward.errors.definitions;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.catalog.ErrorKey;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogSearchTest {
  @ParameterizedTest
  @ValueSource(strings = {"24/5", "rsvp/24/5", " RSVP 24:5 ", "0x18/0x5", "24/05"})
  void findsAKeyHoweverItsNumbersAreWritten(String typed) {
    assertThat(fit(typed, "rsvp/24/5")).contains(CatalogSearch.Fit.NUMBERS);
    assertThat(fit(typed, "rsvp/24/50")).isEmpty();
  }

  @Test
  void findsAVendorsValueWithoutItsEnterprise() {
    assertThat(fit("0x1001", "rsvp-user/32473/0/4097")).contains(CatalogSearch.Fit.NUMBERS);
  }

  @Test
  void spellsOutAKeyThatNoListHolds() {
    assertThat(new CatalogSearch("rsvp/13/0xc201").spelledKeys(Vocabulary.BUILT_IN))
        .containsExactly(ErrorKey.parse("rsvp/13/49665"));
  }

  @Test
  void prefersAPhraseOfTheNameToScatteredWords() {
    assertThat(fit("No  route", "rsvp/24/5")).contains(CatalogSearch.Fit.NAME);
    assertThat(fit("no route", "st2/29")).contains(CatalogSearch.Fit.NAME);
    assertThat(fit("no route", "rsvp/24/3")).contains(CatalogSearch.Fit.CONDITION);
    assertThat(fit("destination route", "rsvp/24/5")).contains(CatalogSearch.Fit.WORDS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"///", "rsvp/999/5", "99999999999999999999999", "nothing/24/5", "0x"})
  void findsNothingForWhatIsNoKey(String typed) {
    assertThat(new CatalogSearch(typed).spelledKeys(Vocabulary.BUILT_IN)).isEmpty();
    assertThat(fit(typed, "rsvp/24/5")).isEmpty();
  }

  private static Optional<CatalogSearch.Fit> fit(String typed, String key) {
    return new CatalogSearch(typed).fit(Vocabulary.BUILT_IN.lookUp(ErrorKey.parse(key)));
  }
}
