package io.rootward.inventory;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A URL, and how to sign in there.
 *
 * @param secret the user's password or, with no user, a bearer token
 */
public record WebAccess(
    URI url, @Nullable String username, @Nullable Secret secret, boolean verifyTls) {
  /** Fit for a log. */
  @Override
  public String toString() {
    return HiddenValues.ofCheck(url);
  }
}
