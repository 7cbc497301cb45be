package io.rootward.troubleshooting.reports;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.Inbound;
import io.rootward.events.Topics;
import io.rootward.platform.ApiException;
import io.rootward.platform.Caller;
import io.rootward.platform.auth.Allowed;
import io.rootward.platform.auth.Role;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.peering.Domains;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** Takes reports over HTTP: all of a request's, or none if one is wrong. */
@Path("/api/v1/hypotheses")
public class HypothesesResource {
  private static final int MAX_REPORTS = 50_000;

  /** How many reports were stored. */
  public record Accepted(int accepted) {}

  private final Inventories inventories;
  private final Inbox inbox;
  private final Caller caller;

  HypothesesResource(Inventories inventories, Inbox inbox, Caller caller) {
    this.inventories = inventories;
    this.inbox = inbox;
    this.caller = caller;
  }

  @POST
  @Allowed(Role.REPORTER)
  @Consumes(MediaType.WILDCARD)
  @ResponseStatus(202)
  public Accepted submit(byte @Nullable [] body) {
    Map<String, JsonNode> given = JsonBody.items(body, MAX_REPORTS, "hypotheses");
    Domains domains = inventories.current();
    List<Inbox.Letter> letters = new ArrayList<>();
    given.forEach((path, one) -> letters.add(read(one, path, domains)));
    return new Accepted(inbox.post(letters).size());
  }

  private Inbox.Letter read(JsonNode given, String path, Domains domains) {
    JsonBody body = new JsonBody(given, path, "element", "type", "domain");
    ProblemType type =
        ProblemType.parse(body.text("type", 100).orElse(ProblemType.LOW_H.toString()))
            .orElseThrow(
                () ->
                    ApiException.invalid(
                        body.field("type"), "must be one of " + List.of(ProblemType.values())));
    Target target = Target.of(body, domains);
    String source = caller.name() + " over HTTP";
    return new Inbox.Letter(
        target.domain(),
        new Inbound.Report(Topics.SCHEMA, Instant.now(), target.element(), type, source, null));
  }
}
