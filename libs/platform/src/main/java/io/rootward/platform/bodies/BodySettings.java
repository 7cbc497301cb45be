package io.rootward.platform.bodies;

import io.quarkus.runtime.configuration.MemorySize;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** How much of the process request bodies may take. */
@ConfigMapping(prefix = "rootward.bodies")
public interface BodySettings {
  /** The bytes of large bodies that are handled at once. By default a 64th of the heap. */
  Optional<MemorySize> inFlight();

  /** The bytes in temporary files, of bodies that are arriving, waiting or being handled. */
  @WithDefault("192M")
  MemorySize onDisk();

  /** How long a whole body waits for its turn before the answer is 503. */
  @WithDefault("20s")
  Duration maxWait();

  /** How long each 256 KiB of a body may take to arrive before the answer is 408. */
  @WithDefault("30s")
  Duration timeout();
}
