package io.rootward.standalone.demo;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.rootward.inventory.Element;
import io.rootward.platform.ApiException;
import io.rootward.protocols.gdt.ProblemType;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** Shows, breaks and mends the demo network. Each route answers with its whole state. */
@Path("/api/v1/demo")
public class DemoResource {
  private static final List<Scenario> SCENARIOS =
      List.of(
          new Scenario("Kill a router", "core-1", Fault.BROKEN),
          new Scenario("Cut a fibre", "duct-7", Fault.BROKEN),
          new Scenario("Congest a link", "north-uplink", Fault.CONGESTED),
          new Scenario("Shut a port", MetroRouter.LINK, Fault.SHUT),
          new Scenario("Set a wrong MTU", MetroRouter.LINK, Fault.WRONG_MTU),
          new Scenario("Drop a BGP session", MetroRouter.SESSION, Fault.BROKEN),
          new Scenario("Filter a prefix", MetroRouter.SESSION, Fault.FILTERED),
          new Scenario("Break the neighbouring ISP", "subsea-3", Fault.BROKEN),
          new Scenario("Cut a redundant link", "backbone-a", Fault.BROKEN),
          new Scenario("Lose an ST2 target", "studio-decoder", Fault.BROKEN),
          new Scenario("Break an NSIS flow", "voice-gateway", Fault.BROKEN),
          new Scenario("Empty a server pool", "portal-server", Fault.BROKEN));

  /** A fault that shows one kind of diagnosis. */
  public record Scenario(String title, String element, Fault fault) {}

  /** An element without a fault of its own may still not work. */
  public record DemoElement(
      String name,
      @JsonProperty("class") String elementClass,
      @Nullable Fault fault,
      boolean working) {}

  /** The truth about the demo network. */
  public record DemoState(String domain, List<Scenario> scenarios, List<DemoElement> elements) {}

  @GET
  public DemoState state() {
    Network network = demo().network();
    Map<String, Fault> faults = network.faults();
    List<DemoElement> elements =
        network.elements().stream()
            .map(
                e ->
                    new DemoElement(
                        e.name(), e.elementClass(), faults.get(e.name()), network.works(e)))
            .toList();
    return new DemoState(network.domain(), SCENARIOS, elements);
  }

  @POST
  @Path("elements/{name}/break")
  public DemoState breakElement(@PathParam("name") String name) throws IOException {
    return set(element(name), Fault.BROKEN);
  }

  @POST
  @Path("elements/{name}/congest")
  public DemoState congest(@PathParam("name") String name) throws IOException {
    Element element = element(name);
    if (!element.checks().containsKey(ProblemType.HIGH_U)) {
      throw ApiException.unprocessable("name", "only a link can be congested");
    }
    return set(element, Fault.CONGESTED);
  }

  @POST
  @Path("elements/{name}/mend")
  public DemoState mend(@PathParam("name") String name) throws IOException {
    return set(element(name), null);
  }

  @POST
  @Path("elements/{name}/shut")
  @Operation(summary = "Shut a port of the demo's metro link")
  public DemoState shut(@PathParam("name") String name) throws IOException {
    return set(only(MetroRouter.LINK, name), Fault.SHUT);
  }

  @POST
  @Path("elements/{name}/shrink-mtu")
  @Operation(summary = "Lower the MTU at one end of the demo's metro link")
  public DemoState shrinkMtu(@PathParam("name") String name) throws IOException {
    return set(only(MetroRouter.LINK, name), Fault.WRONG_MTU);
  }

  @POST
  @Path("elements/{name}/filter")
  @Operation(summary = "Filter the prefix of the demo's BGP session")
  public DemoState filter(@PathParam("name") String name) throws IOException {
    return set(only(MetroRouter.SESSION, name), Fault.FILTERED);
  }

  private static Element only(String able, String name) {
    Element element = element(name);
    if (!name.equals(able)) {
      throw ApiException.unprocessable("name", "only " + able + " can have that fault");
    }
    return element;
  }

  private DemoState set(Element element, @Nullable Fault fault) throws IOException {
    demo().set(element.name(), fault);
    return state();
  }

  private static Element element(String name) {
    return demo()
        .network()
        .element(name)
        .orElseThrow(() -> ApiException.notFound("The demo has no element '" + name + "'."));
  }

  private static Demo demo() {
    return Demo.running()
        .orElseThrow(() -> ApiException.notFound("The demo is off. Start it with 'up --demo'."));
  }
}
