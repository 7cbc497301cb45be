package io.rootward.troubleshooting.expert.peering;

import io.rootward.protocols.gdt.ElementName;
import io.rootward.troubleshooting.expert.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The domains of a deployment.
 *
 * @param all the networks in force
 * @param loading those whose latest inventory is still being read. An earlier one may be in force
 * @param unreadable those whose inventory this replica cannot read
 * @param first the default domain, which no other stands in for
 */
public record Domains(
    List<Network> all, Set<String> loading, Set<String> unreadable, @Nullable String first) {
  /** The first is the default. */
  public Domains(List<Network> all) {
    this(all, Set.of(), Set.of(), all.isEmpty() ? null : all.get(0).domain());
  }

  /** Whether it has an inventory, in force or not. */
  public boolean exists(String domain) {
    return loading.contains(domain) || unreadable.contains(domain) || find(domain).isPresent();
  }

  public Optional<Network> find(String domain) {
    return all.stream().filter(network -> network.domain().equals(domain)).findFirst();
  }

  public Optional<Network> byDefault() {
    return Optional.ofNullable(first).flatMap(this::find);
  }

  /** The domain that answers for a name. An address that it does not have may be a neighbour's. */
  public Optional<Network> serving(ElementName name) {
    if (name.domain().isPresent()) {
      return name.domain().flatMap(this::find);
    }
    return byDefault()
        .filter(
            network -> name.get(ElementName.NAME).isPresent() || network.find(name).isPresent());
  }
}
