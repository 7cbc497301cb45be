package io.rootward.troubleshooting.domains;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.rootward.troubleshooting.domains.LoadedInventories.Listed;
import io.rootward.troubleshooting.expert.peering.Domains;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoadedInventoriesTest {
  private final Map<Listed, CompletableFuture<String>> files = new ConcurrentHashMap<>();
  private final LoadedInventories loaded =
      new LoadedInventories(row -> Optional.of(files.get(row).join().getBytes(UTF_8)));

  @Test
  void aLargeFileThatIsBeingReadHoldsUpNoOtherDomain() {
    inForce(stored("big", 1, "old"), stored("small", 1, "old"));
    Listed large = new Listed("big.example", 1, 2, Instant.EPOCH, 30 << 20);
    files.put(large, new CompletableFuture<>());
    loaded.update(List.of(large, stored("small", 2, "new")));
    loaded.awaitBriefly();
    loaded.await("small.example");

    Domains meanwhile = loaded.domains();
    assertThat(meanwhile.loading()).containsExactly("big.example");
    assertThat(meanwhile.find("big.example").orElseThrow().has("old")).isTrue();
    assertThat(meanwhile.find("small.example").orElseThrow().has("new")).isTrue();
    assertThat(loaded.domains()).isSameAs(meanwhile);

    files.get(large).complete("domain: big.example\nelements: [{name: new}]");
    loaded.await("big.example");
    assertThat(loaded.domains().loading()).isEmpty();
    assertThat(loaded.domains().find("big.example").orElseThrow().has("new")).isTrue();
  }

  @Test
  void noOtherDomainStandsInForAnUnreadableDefault() {
    inForce(stored("first", 1, "r"), stored("second", 1, "r"));
    Domains domains = inForce(stored("first", 2, "r, laterKey: 1"), stored("second", 1, "r"));
    assertThat(domains.unreadable()).containsExactly("first.example");
    assertThat(domains.exists("first.example")).isTrue();
    assertThat(domains.byDefault()).isEmpty();
    assertThat(domains.all()).hasSize(1);
  }

  @Test
  void aFileThatTheDatabaseDidNotGiveIsAskedForAgain() {
    Listed row = stored("a", 1, "r");
    files.put(row, CompletableFuture.failedFuture(new IllegalStateException("it is down")));
    assertThatThrownBy(() -> inForce(row)).hasMessageContaining("it is down");
    assertThat(loaded.domains().unreadable()).isEmpty();
    assertThat(inForce(stored("a", 1, "r")).all()).hasSize(1);
  }

  private Domains inForce(Listed... rows) {
    loaded.update(List.of(rows));
    loaded.await(null);
    return loaded.domains();
  }

  private Listed stored(String name, int version, String element) {
    Listed row = new Listed(name + ".example", 1, version, Instant.EPOCH, 100);
    String file = "domain: %s\nelements: [{name: %s}]".formatted(row.domain(), element);
    files.put(row, CompletableFuture.completedFuture(file));
    return row;
  }
}
