package io.rootward.troubleshooting.heartbeat;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

/** The dead man's switch. */
@ConfigMapping(prefix = "rootward.heartbeat")
public interface HeartbeatSettings {
  /** Its path is usually a secret. Without it no heartbeat is sent. */
  Optional<String> url();

  @WithDefault("60s")
  Duration period();
}
