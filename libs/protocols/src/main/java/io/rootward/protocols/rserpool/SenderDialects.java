package io.rootward.protocols.rserpool;

import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.IpAddress;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads a run of messages whose dialect nobody has chosen. Many messages look alike in two
 * dialects, so what a sender's earlier messages settled decides those. Not for several threads.
 */
public final class SenderDialects {
  private static final int MOST_SENDERS = 10_000;

  private final Map<IpAddress, Dialect> settled = new LinkedHashMap<>(16, 0.75f, true);

  public Decoded<RserpoolMessage> read(Protocol protocol, IpAddress sender, Bytes bytes) {
    Dialect usual = settled.get(sender);
    if (usual != null) {
      // No other dialect can fit better, so none is tried.
      RserpoolReader.Attempt attempt = RserpoolReader.attempt(protocol, usual, bytes);
      if (Detection.isFlawless(attempt)) {
        return attempt.decoded();
      }
    }
    Detection detection = Detection.of(protocol, bytes);
    detection.settled().ifPresent(dialect -> settled.put(sender, dialect));
    if (settled.size() > MOST_SENDERS) {
      settled.remove(settled.keySet().iterator().next());
    }
    Dialect earlier = settled.get(sender);
    return earlier == null ? detection.decoded() : detection.decoded(earlier);
  }
}
