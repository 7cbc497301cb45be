package io.rootward.inventory;

import io.rootward.protocols.gdt.ProblemType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The keys of each part of the format but checks, which have {@link CheckKinds}. A test holds the
 * JSON Schema to this table.
 */
enum Shape {
  INVENTORY(
      "$schema domain description vantage peers snmp prometheus netbox discovery repair"
          + " classes elements"),
  PEER("address covers repairs"),
  CLASS("checks priority repair snmp"),
  ELEMENT(
      "name class description addresses dependsOn sendsTo connects sharedRisk rsvp coordinates"
          + " site circuit ports igp port bgp speed snmp vars checks priority repair imported"
          + " contacts st2 nsis"),
  ANY_OF("anyOf atLeast"),
  PORT("router name"),
  SESSION("router peer prefixes"),
  RSVP("source destination tunnelId"),
  STREAM("origin uniqueId"),
  FLOW("source destination"),
  COORDINATES("latitude longitude"),
  IMPORTED("source id fields addresses dependsOn sendsTo overridden state"),
  WEBHOOK("webhook for approval attempts headers signingSecret"),
  CHECKS(Stream.of(ProblemType.values()).map(Object::toString).collect(Collectors.joining(" "))),
  SNMP_AGENT(
      "address port version community user auth authPassword privacy privacyPassword context"),
  PROMETHEUS("url token username password verifyTls"),
  NETBOX("url token every filter"),
  DISCOVERY("seeds within every forgetAfter prefixes credentials"),
  SECRET("env file");

  private final String keys;

  Shape(String keys) {
    this.keys = keys;
  }

  private static final Map<Shape, List<String>> KEYS =
      Stream.of(values()).collect(Collectors.toMap(s -> s, s -> List.of(s.keys.split(" "))));

  List<String> keys() {
    return Objects.requireNonNull(KEYS.get(this));
  }

  /** Top-level keys that start with {@code x-} are the author's, as a place for YAML anchors. */
  boolean allows(String key) {
    return keys().contains(key) || (this == INVENTORY && key.startsWith("x-"));
  }
}
