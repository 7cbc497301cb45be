package io.rootward.gateway;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Whether both ways through Kafka work. A gateway serves without them, by buffering. */
@Singleton
@Readiness
public final class GatewayHealth implements HealthCheck {
  private final Gateway gateway;
  private final Sender sender;

  GatewayHealth(Gateway gateway, Sender sender) {
    this.gateway = gateway;
    this.sender = sender;
  }

  @Override
  public HealthCheckResponse call() {
    boolean publishing = !gateway.publisher().isStuck();
    boolean sending = sender.isSending();
    return HealthCheckResponse.named("gateway-udp")
        .withData("publishing", publishing)
        .withData("sending", sending)
        .status(publishing && sending)
        .build();
  }
}
