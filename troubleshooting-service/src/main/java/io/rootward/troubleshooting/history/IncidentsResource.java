package io.rootward.troubleshooting.history;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.IncidentState;
import io.rootward.platform.ApiException;
import io.rootward.platform.Caller;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.troubleshooting.history.IncidentActions.Step;
import io.rootward.troubleshooting.reports.JsonBody;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** The incident routes. An action answers with the incident; 202 if its expert is behind. */
@Path("/api/v1/incidents")
@Consumes(MediaType.WILDCARD)
public class IncidentsResource {
  private final Lists lists;
  private final History history;
  private final IncidentActions actions;
  private final Caller caller;

  IncidentsResource(Lists lists, History history, IncidentActions actions, Caller caller) {
    this.lists = lists;
    this.history = history;
    this.actions = actions;
    this.caller = caller;
  }

  @GET
  public Uni<Page<IncidentState>> list(
      @BeanParam IncidentQuery query,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    return lists.incidentsOnTheLoop(query, PageRequest.of(limit, cursor));
  }

  @GET
  @Path("/{id}")
  public IncidentState get(@PathParam("id") String id) {
    return history.incident(id);
  }

  @GET
  @Path("/{id}/tree")
  public History.Tree tree(@PathParam("id") String id) {
    return history.effectsOf(history.incident(id).rootCause().problemId());
  }

  @GET
  @Path("/{id}/timeline")
  public Page<History.Happening> timeline(
      @PathParam("id") String id,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    return history.timeline(history.incident(id).id(), PageRequest.of(limit, cursor));
  }

  /** A field that is left out stays as it is, and null removes it. */
  @PATCH
  @Path("/{id}")
  public RestResponse<IncidentState> change(@PathParam("id") String id, byte @Nullable [] json) {
    IncidentState incident = history.incident(id);
    JsonNode given = JsonBody.parse(json);
    JsonBody body =
        new JsonBody(
            given,
            "",
            "expectedRepairAt",
            "ticket",
            "owner",
            "severity",
            "title",
            "actualCause",
            "diagnosisRight");
    List<Step> steps = new ArrayList<>();
    if (body.has("expectedRepairAt")) {
      steps.add(Step.repairTime(body.time("expectedRepairAt").orElse(null)));
    }
    if (body.has("ticket")) {
      steps.add(Step.ticket(body.text("ticket", IncidentActions.MAX_TICKET).orElse(null)));
    }
    if (body.has("owner")) {
      steps.add(Step.owner(body.text("owner", IncidentActions.MAX_OWNER).orElse(null)));
    }
    if (body.has("severity")) {
      steps.add(Step.severity(body.text("severity", 100).orElse(null)));
    }
    if (body.has("title")) {
      steps.add(Step.title(body.text("title", IncidentActions.MAX_TITLE).orElse(null)));
    }
    Boolean right = flag(given, "diagnosisRight");
    if (body.has("actualCause")) {
      String cause = body.text("actualCause", IncidentActions.MAX_CAUSE).orElse(null);
      steps.addAll(Step.actualCause(incident, cause, right));
    } else if (body.has("diagnosisRight")) {
      steps.add(Step.diagnosisRight(right));
    }
    return act(incident, steps);
  }

  @POST
  @Path("/{id}/acknowledge")
  public RestResponse<IncidentState> acknowledge(@PathParam("id") String id) {
    return act(history.incident(id), List.of(Step.ACKNOWLEDGE));
  }

  @POST
  @Path("/{id}/notes")
  public RestResponse<IncidentState> note(
      @PathParam("id") String id,
      @HeaderParam("Idempotency-Key") @Nullable String key,
      byte @Nullable [] json) {
    IncidentState incident = history.incident(id);
    String text = JsonBody.of(json, "text").requiredText("text", IncidentActions.MAX_NOTE);
    return act(incident, List.of(Step.note(text, key)));
  }

  @POST
  @Path("/{id}/defer")
  public RestResponse<IncidentState> defer(@PathParam("id") String id, byte @Nullable [] json) {
    IncidentState incident = history.incident(id);
    Instant until =
        ApiException.required(JsonBody.of(json, "until").time("until").orElse(null), "until");
    return act(incident, List.of(Step.defer(until)));
  }

  @DELETE
  @Path("/{id}/defer")
  public RestResponse<IncidentState> endDeferral(@PathParam("id") String id) {
    return act(history.incident(id), List.of(Step.END_DEFERRAL));
  }

  @POST
  @Path("/{id}/repaired")
  public RestResponse<IncidentState> repaired(@PathParam("id") String id) {
    return act(history.incident(id), List.of(Step.REPAIRED));
  }

  @POST
  @Path("/{id}/approve")
  public RestResponse<IncidentState> approve(@PathParam("id") String id) {
    return act(history.incident(id), List.of(Step.APPROVE));
  }

  private static @Nullable Boolean flag(JsonNode body, String name) {
    if (!body.hasNonNull(name)) {
      return null;
    }
    if (!body.get(name).isBoolean()) {
      throw ApiException.invalid(name, "must be true, false or null");
    }
    return body.get(name).booleanValue();
  }

  private RestResponse<IncidentState> act(IncidentState incident, List<Step> steps) {
    IncidentActions.Outcome outcome = actions.take(incident, caller.name(), steps);
    return outcome.applied()
        ? RestResponse.ok(outcome.incident())
        : RestResponse.accepted(outcome.incident());
  }
}
