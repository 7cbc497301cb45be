package io.rootward.discovery.upkeep;

import io.rootward.discovery.devices.Device;
import io.rootward.inventory.convert.Contributions;
import io.rootward.inventory.convert.Written;
import io.rootward.inventory.document.Node;
import io.rootward.inventory.sources.Remark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the network differs from what NetBox, a file or people have recorded. */
final class Disagreements {
  private static final String NETBOX = "netbox";

  private Disagreements() {}

  /** {@code given} has the found elements under the inventory's names. */
  static List<Remark> of(
      Map<String, Known> known, Map<String, Node.Mapping> given, Map<String, Device> devices) {
    List<Remark> remarks = new ArrayList<>();
    Map<Marks.At, Node.Mapping> linkAt = new HashMap<>();
    given.values().stream()
        .filter(Marks::isLink)
        .forEach(link -> Marks.ends(link).forEach(end -> linkAt.put(end, link)));
    Set<Node.Mapping> mentioned = new HashSet<>();
    for (Known one : known.values()) {
      Node.Mapping element = one.element();
      if (one.isOnlyDiscovered()) {
        continue;
      }
      Device device = devices.get(one.name());
      if (device != null
          && !device.name().isEmpty()
          && !Device.hostName(device.name()).equals(Device.hostName(one.name()))) {
        remarks.add(remark(one.name(), "the device calls itself " + device.name()));
      }
      List<String> routers = Written.texts(element, "connects");
      if (routers.isEmpty() || given.containsKey(one.name())) {
        continue;
      }
      String recorded = recordOf(one) + " has " + Marks.inWords(element);
      Optional<Node.Mapping> other =
          Marks.ends(element).stream()
              .flatMap(end -> Stream.ofNullable(linkAt.get(end)))
              .findFirst();
      other.ifPresent(mentioned::add);
      if (other.isPresent()) {
        remarks.add(
            remark(one.name(), recorded + ", but the network has " + Marks.inWords(other.get())));
      } else if (devices.keySet().containsAll(routers)) {
        remarks.add(remark(one.name(), recorded + ", which the network does not show"));
      }
    }
    if (known.values().stream().anyMatch(Disagreements::isInNetBox)) {
      given.forEach(
          (name, element) -> {
            // NetBox has no cable for a bundle or a segment.
            boolean recordable =
                devices.containsKey(name)
                    || (Marks.isOfClass(element, "link")
                        && devices.keySet().containsAll(Written.texts(element, "connects")));
            if (recordable && !isInNetBox(known.get(name)) && !mentioned.contains(element)) {
              String what = Marks.isLink(element) ? Marks.inWords(element) : "this device";
              remarks.add(remark(name, "the network has " + what + ", and NetBox does not"));
            }
          });
    }
    return remarks;
  }

  private static boolean isInNetBox(@Nullable Known one) {
    return one != null && Contributions.sources(one.element()).contains(NETBOX);
  }

  private static String recordOf(Known one) {
    return isInNetBox(one) ? "NetBox" : "the inventory";
  }

  private static Remark remark(String name, String text) {
    return new Remark(Remark.DISAGREEMENT, name, text);
  }
}
