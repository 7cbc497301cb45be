package io.rootward.standalone.demo;

import com.fasterxml.jackson.annotation.JsonProperty;

/** What was done to an element. */
public enum Fault {
  @JsonProperty("broken")
  BROKEN,
  @JsonProperty("congested")
  CONGESTED,
  @JsonProperty("shut")
  SHUT,
  @JsonProperty("wrong-mtu")
  WRONG_MTU,
  @JsonProperty("filtered")
  FILTERED
}
