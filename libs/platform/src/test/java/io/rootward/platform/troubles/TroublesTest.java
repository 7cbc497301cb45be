package io.rootward.platform.troubles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TroublesTest {
  @Test
  void listsEachOnceWithThoseOfAllDomainsFirst() {
    Trouble narrow = new Trouble("a", "One domain suffers.", "isp.example");
    Trouble wide = Trouble.of("z", "All domains suffer.");
    List<TroubleSource> sources = List.of(() -> List.of(narrow, wide), () -> List.of(wide));

    assertThat(new Troubles(sources).current()).containsExactly(wide, narrow);
  }
}
