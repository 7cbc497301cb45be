package io.rootward.platform.troubles;

import io.rootward.platform.Page;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** Needs neither Kafka nor the database, so it answers while they are the trouble. */
@Path("/api/v1/troubles")
public class TroublesResource {
  private final Troubles troubles;

  TroublesResource(Troubles troubles) {
    this.troubles = troubles;
  }

  @GET
  public Page<Trouble> list() {
    return new Page<>(troubles.current(), null);
  }
}
