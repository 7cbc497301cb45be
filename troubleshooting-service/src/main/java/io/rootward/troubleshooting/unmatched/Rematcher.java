package io.rootward.troubleshooting.unmatched;

import io.rootward.events.ElementRef;
import io.rootward.troubleshooting.expert.peering.Domains;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bean that tries a listed message against today's inventories, and reports it to nobody. */
public interface Rematcher {
  /** What the message would come to now. It has an {@code element} if it would match. */
  record Verdict(String reason, @Nullable ElementRef element) {
    public static Verdict matching(String domain, String element) {
      return new Verdict(
          "It now matches " + element + " of " + domain, new ElementRef(element, null, domain));
    }
  }

  /** Empty for another source's message. */
  Optional<Verdict> rematch(Miss miss, Domains domains);
}
