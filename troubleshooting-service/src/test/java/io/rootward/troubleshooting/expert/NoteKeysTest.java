package io.rootward.troubleshooting.expert;

import static org.assertj.core.api.Assertions.assertThat;

import io.rootward.events.Inbound;
import io.rootward.events.Topics;
import io.rootward.troubleshooting.simulation.Site;
import io.rootward.troubleshooting.simulation.World;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class NoteKeysTest {
  private final World world = new World(5);
  private final Site site =
      new Site(world, "192.0.2.1", "domain: a.example\nelements:\n- {name: router}\n").start();

  @Test
  void aNoteThatIsSentAgainIsStoredOnceEvenByANewOwner() {
    site.fail("router");
    site.report("router");
    world.runSeconds(10);
    note("Called", "1");
    site.crash();
    site.start();
    note("Called", "1");
    note("Called twice", "1");
    note("Again", "2");
    note("Again", "3");
    note("Keyless", null);
    note("Keyless", null);

    assertThat(site.journal.timeline)
        .filteredOn(line -> line.kind().equals("note"))
        .extracting(Effects.Happening::text)
        .containsExactly("Called", "Called twice", "Again", "Again", "Keyless", "Keyless");
  }

  private void note(String text, @Nullable String key) {
    var note =
        new Inbound.OperatorAction(
            Topics.SCHEMA,
            world.now(),
            site.journal.incident().id(),
            Inbound.Action.NOTE,
            "noc",
            null,
            text,
            key);
    site.tell(expert -> expert.act(note, Optional::empty));
    world.runSeconds(1);
  }
}
