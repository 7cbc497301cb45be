package io.rootward.troubleshooting.alerts;

import io.rootward.platform.Caller;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** The two routes by which alerts come in. */
@Path("/")
@Tag(name = "Alerts")
@Allowed(Role.REPORTER)
public class AlertsResource {
  private static final String PUSH =
      """
      [{"labels": {"alertname": "TargetDown", "instance": "192.0.2.1:9100"},
        "annotations": {"summary": "ams1 does not answer"}, "endsAt": "2031-03-04T06:04:00Z"}]""";
  private static final String WEBHOOK =
      """
      {"version": "4", "alerts": [{"status": "firing",
        "labels": {"alertname": "TargetDown", "element": "ams1"}}]}""";

  /** How many alerts were stored, and how many of those matched no element. */
  public record Receipt(int accepted, int unmatched) {}

  /** For the OpenAPI document. {@link AlertReader} reads the body. */
  public record PrometheusAlert(
      String status,
      Map<String, String> labels,
      Map<String, String> annotations,
      Instant startsAt,
      Instant endsAt) {}

  /** For the OpenAPI document. */
  public record AlertmanagerNotification(String version, List<PrometheusAlert> alerts) {}

  private final AlertIntake intake;
  private final Caller caller;

  AlertsResource(AlertIntake intake, Caller caller) {
    this.intake = intake;
    this.caller = caller;
  }

  @POST
  @Path("api/v2/alerts")
  @Consumes(MediaType.WILDCARD)
  @Operation(summary = "Take alerts as Prometheus pushes them to an Alertmanager")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(type = SchemaType.ARRAY, implementation = PrometheusAlert.class),
              example = PUSH))
  public Receipt push(byte @Nullable [] body) {
    return intake.take(body, AlertIntake.Format.PUSH, caller.name());
  }

  @POST
  @Path("api/v1/alertmanager")
  @Consumes(MediaType.WILDCARD)
  @Operation(summary = "Take a notification from Alertmanager's webhook receiver")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = AlertmanagerNotification.class),
              example = WEBHOOK))
  public Receipt webhook(byte @Nullable [] body) {
    return intake.take(body, AlertIntake.Format.WEBHOOK, caller.name() + " through Alertmanager");
  }
}
