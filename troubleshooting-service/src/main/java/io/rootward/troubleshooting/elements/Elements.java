package io.rootward.troubleshooting.elements;

import io.rootward.inventory.Element;
import io.rootward.inventory.Fault;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.protocols.gdt.ElementName;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.expert.network.Network;
import io.rootward.troubleshooting.expert.peering.Domains;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds elements. Every call blocks. */
@Singleton
public final class Elements {
  private final Inventories inventories;
  private final Conditions conditions;

  Elements(Inventories inventories, Conditions conditions) {
    this.inventories = inventories;
    this.conditions = conditions;
  }

  /** By its name, a GDT name or one of its addresses; a 404 if there is none. */
  public Located find(String name, @Nullable String domain) {
    Domains domains = inventories.current();
    Optional<String> named = given(domain).or(() -> ElementName.of(name).domain());
    Network network =
        named
            .map(wanted -> network(domains, wanted))
            .or(domains::byDefault)
            .orElseThrow(() -> ApiException.notFound("No inventory has been loaded yet."));
    return network
        .find(name)
        .or(() -> IpAddress.parse(name).flatMap(ip -> network.withAddress(ip).stream().findFirst()))
        .map(element -> new Located(network, element))
        .orElseThrow(
            () ->
                ApiException.notFound(
                    network.domain() + " has no element " + Fault.quote(name) + "."));
  }

  /** By domain and name. {@code search} is part of a name or address; the closest come first. */
  public Page<Located> page(
      @Nullable String domain,
      @Nullable String search,
      @Nullable String elementClass,
      @Nullable ElementHealth health,
      PageRequest page) {
    String wanted = given(domain).orElse(null);
    String part = given(search).orElse("");
    String kind = given(elementClass).orElse(null);
    List<Located> found =
        inventories.current().all().stream()
            .filter(network -> wanted == null || network.domain().equals(wanted))
            .flatMap(
                network ->
                    network.inventory().elements().stream().map(one -> new Located(network, one)))
            .filter(one -> kind == null || one.element().elementClass().equalsIgnoreCase(kind))
            .filter(one -> mentions(one.element(), part))
            .toList();
    return page.slice(
        health == null ? found : withHealth(found, health),
        one -> part.isEmpty() ? one.key() : distance(one.element(), part) + " " + one.key());
  }

  /** The very name, then the very address, then a name that begins so, then the rest. */
  private static int distance(Element element, String part) {
    String name = element.name().toLowerCase(Locale.ROOT);
    if (name.equals(part)) {
      return 0;
    }
    if (element.addresses().stream().anyMatch(address -> address.toString().equals(part))) {
      return 1;
    }
    return name.startsWith(part) ? 2 : 3;
  }

  private List<Located> withHealth(List<Located> elements, ElementHealth wanted) {
    List<ElementHealth> health = conditions.health(elements);
    return IntStream.range(0, elements.size())
        .filter(i -> health.get(i) == wanted)
        .mapToObj(elements::get)
        .toList();
  }

  private static Network network(Domains domains, String domain) {
    return domains
        .find(domain)
        .orElseThrow(
            () ->
                ApiException.notFound("No inventory has the domain " + Fault.quote(domain) + "."));
  }

  private static boolean mentions(Element element, String part) {
    return element.name().toLowerCase(Locale.ROOT).contains(part)
        || element.addresses().stream().anyMatch(address -> address.toString().contains(part));
  }

  private static Optional<String> given(@Nullable String text) {
    return Optional.ofNullable(text)
        .filter(any -> !any.isBlank())
        .map(any -> any.strip().toLowerCase(Locale.ROOT));
  }
}
