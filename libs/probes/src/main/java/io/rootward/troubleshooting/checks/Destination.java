package io.rootward.troubleshooting.checks;

import io.rootward.protocols.wire.Endpoint;

/**
 * Where a request goes.
 *
 * @param device the host, by its name or address
 * @param service tells one target on that host from another
 * @param lingers whether a connection that nobody answers stays open after its time-out
 */
record Destination(String device, Object service, boolean lingers) {
  static Destination ping(String host) {
    return new Destination(host, "ping", false);
  }

  static Destination tcp(String host, int port) {
    return new Destination(host, port, true);
  }

  static Destination of(Endpoint peer, Object service) {
    return new Destination(peer.address().toString(), service, false);
  }
}
