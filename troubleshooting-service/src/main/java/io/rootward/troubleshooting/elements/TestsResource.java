package io.rootward.troubleshooting.elements;

import io.rootward.platform.ApiException;
import io.rootward.platform.Caller;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.elements.UntestedReports.UntestedReport;
import io.rootward.troubleshooting.reports.JsonBody;
import io.rootward.troubleshooting.reports.Target;
import io.rootward.troubleshooting.storage.Filter;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** The routes by which an operator has an element tested, and learns the result. */
@Path("/api/v1/tests")
@Tag(name = "Elements")
public class TestsResource {
  private static final List<ProblemType> SYMPTOMS = List.of(ProblemType.LOW_H, ProblemType.HIGH_U);

  /** The parameters with which to read the results. */
  public record TestRequest(String domain, String element, Instant since) {}

  private final Inventories inventories;
  private final Elements elements;
  private final ElementTests tests;
  private final UntestedReports untested;
  private final Caller caller;

  TestsResource(
      Inventories inventories,
      Elements elements,
      ElementTests tests,
      UntestedReports untested,
      Caller caller) {
    this.inventories = inventories;
    this.elements = elements;
    this.tests = tests;
    this.untested = untested;
    this.caller = caller;
  }

  @POST
  @Consumes(MediaType.WILDCARD)
  @ResponseStatus(202)
  @Operation(summary = "Run an element's checks now or, with a `type`, report that problem")
  public TestRequest ask(byte @Nullable [] json) {
    JsonBody body = JsonBody.of(json, "element", "domain", "type");
    Optional<ProblemType> symptom =
        body.text("type", 100)
            .map(type -> Filter.oneOf("type", type, SYMPTOMS))
            .flatMap(ProblemType::parse);
    Target target = Target.of(body, inventories.current());
    Located element = elements.find(target.element(), target.domain());
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    if (symptom.isPresent()) {
      tests.report(element, symptom.get(), caller.name(), now);
      untested.watch(element, symptom.get(), caller.name(), now);
    } else {
      tests.runChecks(element, caller.name(), now);
    }
    return new TestRequest(element.domain(), element.name(), now);
  }

  @GET
  @Operation(summary = "List an element's last ten results, newest first")
  public Page<TestResult> results(
      @QueryParam("element") @Nullable String element,
      @QueryParam("domain") @Nullable String domain,
      @QueryParam("since") @Nullable Instant since) {
    return new Page<>(tests.results(find(element, domain), since), null);
  }

  @GET
  @Path("/untested")
  @Operation(summary = "List the operators' reports that no check could decide")
  public Page<UntestedReport> untested(
      @QueryParam("limit") @Nullable String limit, @QueryParam("cursor") @Nullable String cursor) {
    return PageRequest.of(limit, cursor).slice(untested.all(), UntestedReport::key);
  }

  @DELETE
  @Path("/untested")
  @Operation(summary = "Dismiss an element's untested reports")
  public void dismiss(
      @QueryParam("element") @Nullable String element,
      @QueryParam("domain") @Nullable String domain) {
    untested.dismiss(find(element, domain));
  }

  private Located find(@Nullable String element, @Nullable String domain) {
    return elements.find(ApiException.required(element, "element"), domain);
  }
}
