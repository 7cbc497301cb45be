package io.rootward.platform.bodies;

/**
 * The largest body of a route.
 *
 * @param refusal what a larger one is told
 */
public record BodyLimit(long bytes, String refusal) {}
