package io.rootward.troubleshooting.sources;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.Inbound;
import io.rootward.events.Indication;
import io.rootward.platform.ApiException;
import io.rootward.platform.Caller;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.SafeText;
import io.rootward.syslog.Redaction;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.peering.Domains;
import io.rootward.troubleshooting.reports.HypothesesResource;
import io.rootward.troubleshooting.reports.Inbox;
import io.rootward.troubleshooting.reports.JsonBody;
import io.rootward.troubleshooting.reports.Target;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/**
 * Takes the changes that a deployment pipeline made: all of a request's, or none if one is wrong.
 */
@Path("/api/v1/changes")
@Tag(name = "Alerts")
public class ChangesResource {
  private static final int MAX_CHANGES = 10_000;
  private static final int MAX_TEXT = 2000;
  private static final int MAX_USER = 200;

  /** A pipeline's clock may be a little ahead of ours. */
  private static final Duration SKEW = Duration.ofMinutes(1);

  private final Inventories inventories;
  private final Inbox inbox;
  private final Caller caller;

  ChangesResource(Inventories inventories, Inbox inbox, Caller caller) {
    this.inventories = inventories;
    this.inbox = inbox;
    this.caller = caller;
  }

  @POST
  @Allowed(Role.REPORTER)
  @Consumes(MediaType.WILDCARD)
  @ResponseStatus(202)
  @Operation(summary = "Say that an element was changed")
  public HypothesesResource.Accepted submit(byte @Nullable [] body) {
    Map<String, JsonNode> given = JsonBody.items(body, MAX_CHANGES, "changes");
    Domains domains = inventories.current();
    List<Inbox.Letter> letters = new ArrayList<>();
    given.forEach((path, one) -> letters.add(read(one, path, domains)));
    return new HypothesesResource.Accepted(inbox.post(letters).size());
  }

  private Inbox.Letter read(JsonNode given, String path, Domains domains) {
    JsonBody body = new JsonBody(given, path, "device", "domain", "text", "user", "time");
    Target target = Target.of(body, "device", domains);
    String text =
        SafeText.of(
            Redaction.of(body.requiredText("text", MAX_TEXT).strip().replaceAll("\\s++", " ")));
    String user = SafeText.of(body.text("user", MAX_USER).orElse(caller.name()));
    Instant now = Instant.now();
    Instant time = body.time("time").orElse(now);
    if (time.isAfter(now.plus(SKEW))) {
      throw ApiException.invalid(body.field("time"), "must not be in the future");
    }
    Indication change =
        Indication.ofChange(
            "change",
            caller.name(),
            time.isAfter(now) ? now : time,
            text,
            new Indication.Changed(user, text, false));
    return new Inbox.Letter(
        target.domain(), Inbound.Report.of(change, target.element(), ProblemType.LOW_H));
  }
}
