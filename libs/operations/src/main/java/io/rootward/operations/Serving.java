package io.rootward.operations;

/**
 * The health group that a load balancer asks. It is up while the process can serve anything, and so
 * leaves Kafka out: an outage that all replicas share would take them all out of service at once.
 */
public final class Serving {
  public static final String GROUP = "serving";

  private Serving() {}
}
