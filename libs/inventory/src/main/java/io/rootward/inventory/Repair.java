package io.rootward.inventory;

import io.rootward.protocols.gdt.ProblemType;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What is done about an element's confirmed problem (GDT 2.1.1 and 4.12). */
public sealed interface Repair {
  /** The default: an operator is told, and only when the element is itself the root cause. */
  record Unspecified() implements Repair {}

  /** {@code repair: operator}: also told when the real cause cannot be repaired for now. */
  record Operator() implements Repair {}

  /** {@code repair: none}: the capability is diagnosis-only. */
  record None() implements Repair {}

  /**
   * A webhook that carries the repair out.
   *
   * @param handles the problem types that it repairs: badHW, lowC, highD, and the intermediate
   *     types, which mean working around a cause elsewhere
   * @param approval whether an operator must approve each call
   * @param headers sent with each call, by name
   * @param signingSecret the key that signs each call, as Standard Webhooks has it
   */
  record Webhook(
      URI url,
      Set<ProblemType> handles,
      boolean approval,
      int attempts,
      Map<String, Secret> headers,
      @Nullable Secret signingSecret)
      implements Repair {
    public Webhook(URI url, Set<ProblemType> handles, boolean approval, int attempts) {
      this(url, handles, approval, attempts, Map.of(), null);
    }

    /** Fit for a log. */
    @Override
    public String toString() {
      return "webhook " + HiddenValues.ofWebhook(url);
    }
  }
}
