package io.rootward.troubleshooting.expert;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.rootward.protocols.gdt.Status;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** An entry of a problem's cause list (2.1), with the hypothesis's last known status. */
@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
@JsonInclude(JsonInclude.Include.NON_NULL)
final class Edge {
  final Subject subject;
  final transient String key;
  Status status = Status.UNCONFIRMED;
  Caveats caveats = Caveats.NONE;

  /** The problem that answered. There is none where the inventory alone gave the answer. */
  @Nullable UUID problem;

  /** Whether the cause explains the effect. A failed member of a working group does not. */
  boolean active;

  /** Whether it was asked after the cause's test began, so that a passing test does not count. */
  boolean late;

  /** Whether it closes a cycle, and so counts as Rejected for this effect. */
  boolean cut;

  /** Whether this effect confirmed the cause by elimination. */
  boolean presumed;

  @JsonCreator
  Edge(@JsonProperty("subject") Subject subject) {
    this.subject = subject;
    this.key = subject.key();
  }

  /** Whether the cause was confirmed in its own right and is still there. */
  boolean isReal() {
    return status.isLive() && !cut && !presumed;
  }
}
