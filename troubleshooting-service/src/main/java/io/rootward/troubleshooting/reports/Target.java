package io.rootward.troubleshooting.reports;

import io.rootward.inventory.Element;
import io.rootward.inventory.Fault;
import io.rootward.platform.ApiException;
import io.rootward.protocols.gdt.ElementName;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The element that a request names with its {@code element} and {@code domain} fields. */
public record Target(String domain, String element) {
  private static final int MAX_NAME = 1024;

  /** Refuses the request if no inventory has the element. */
  public static Target of(JsonBody body, Domains domains) {
    return of(body, "element", domains);
  }

  /** The same, where another field names the element. */
  public static Target of(JsonBody body, String field, Domains domains) {
    String name = body.requiredText(field, MAX_NAME);
    Optional<String> named =
        body.text("domain", MAX_NAME)
            .map(domain -> domain.toLowerCase(Locale.ROOT))
            .or(() -> ElementName.of(name).domain());
    String wanted = named.orElse(domains.first());
    if (wanted != null
        && (domains.loading().contains(wanted) || domains.unreadable().contains(wanted))
        && domains.find(wanted).flatMap(former -> former.find(name)).isEmpty()) {
      throw ApiException.unavailable(
          "The inventory of "
              + wanted
              + (domains.loading().contains(wanted) ? " is still being read." : " cannot be read.")
              + " Send it again later.");
    }
    Network network =
        (named.isPresent() ? named.flatMap(domains::find) : domains.byDefault())
            .orElseThrow(
                () ->
                    ApiException.unprocessable(
                        body.field("domain"),
                        named
                            .map(domain -> "no inventory has the domain " + Fault.quote(domain))
                            .orElse("no inventory has been loaded yet")));
    return network
        .find(name)
        .or(() -> withAddress(name, network, body.field(field)))
        .map(element -> new Target(network.domain(), element.name()))
        .orElseThrow(
            () -> ApiException.unprocessable(body.field(field), unknown(name, network, domains)));
  }

  private static Optional<Element> withAddress(String text, Network network, String field) {
    List<Element> found = IpAddress.parse(text).map(network::withAddress).orElse(List.of());
    if (found.size() > 1) {
      throw ApiException.unprocessable(
          field,
          network.domain() + " has " + found.size() + " elements at " + text + ", so name one");
    }
    return found.stream().findFirst();
  }

  private static String unknown(String name, Network network, Domains domains) {
    String hint =
        domains.all().stream()
            .filter(other -> other.has(name))
            .findFirst()
            .map(other -> "; " + other.domain() + " has one, so name that domain")
            .orElse("");
    return network.domain() + " has no element " + Fault.quote(name) + hint;
  }
}
