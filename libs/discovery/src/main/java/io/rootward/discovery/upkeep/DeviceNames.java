package io.rootward.discovery.upkeep;

import io.rootward.discovery.devices.Address;
import io.rootward.discovery.devices.Device;
import io.rootward.inventory.convert.UniqueNames;
import io.rootward.inventory.convert.Written;
import io.rootward.protocols.wire.IpAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which element each device is, so that one device is one element whoever named it. */
final class DeviceNames {
  final Map<Device, String> names = new LinkedHashMap<>();

  /** The new names of elements whose devices have changed their sysName. */
  final Map<String, String> renamed = new LinkedHashMap<>();

  private final List<Device> devices;
  private final Map<String, Known> candidates = new LinkedHashMap<>();

  DeviceNames(List<Device> devices, Map<String, Known> known) {
    this.devices = devices;
    known.forEach(
        (name, one) -> {
          if (Marks.of(one.element()).isEmpty()
              && !Marks.isLink(one.element())
              && !isOnADevice(one)) {
            candidates.put(name, one);
          }
        });
    // A link's address may move to another router, so the first address counts most.
    match(
        device -> pairs(device.name(), addresses(device)),
        one -> pairs(sysName(one), addresses(one)));
    match(DeviceNames::addresses, one -> addresses(one).stream().limit(1).toList());
    match(
        device -> List.of(device.name().toLowerCase(Locale.ROOT)),
        one -> List.of(one.name().toLowerCase(Locale.ROOT)));
    match(
        device -> List.of(device.name()), one -> one.remembered(Known.SYS_NAME).stream().toList());
    match(DeviceNames::addresses, one -> one.given() == null ? addresses(one) : List.of());
    match(
        DeviceNames::hostName,
        one -> one.given() == null ? List.of(Device.hostName(one.name())) : List.of());
    nameTheRest(known);
  }

  /** A service may have the address of the router that it runs on. */
  private static boolean isOnADevice(Known one) {
    return one.given() == null
        && one.element().text("class").orElse("").toLowerCase(Locale.ROOT).contains("service");
  }

  /** Pairs a device and an element that have a mark which no other of either has. */
  private void match(
      Function<Device, List<String>> ofDevice, Function<Known, List<String>> ofElement) {
    Map<String, Set<String>> elements = new HashMap<>();
    candidates.forEach(
        (name, one) ->
            ofElement
                .apply(one)
                .forEach(mark -> elements.computeIfAbsent(mark, key -> new HashSet<>()).add(name)));
    Map<String, Set<Device>> having = new LinkedHashMap<>();
    devices.stream()
        .filter(device -> !names.containsKey(device))
        .forEach(
            device ->
                ofDevice
                    .apply(device)
                    .forEach(
                        mark -> having.computeIfAbsent(mark, key -> new HashSet<>()).add(device)));
    having.forEach(
        (mark, found) -> {
          Set<String> same = elements.getOrDefault(mark, Set.of());
          if (!mark.isEmpty() && found.size() == 1 && same.size() == 1) {
            Device device = found.iterator().next();
            String name = same.iterator().next();
            if (!names.containsKey(device) && candidates.remove(name) != null) {
              names.put(device, name);
            }
          }
        });
  }

  private void nameTheRest(Map<String, Known> known) {
    UniqueNames taken = new UniqueNames();
    known.keySet().forEach(taken::reserve);
    Map<String, Long> uses =
        devices.stream().collect(Collectors.groupingBy(Device::name, Collectors.counting()));
    for (Device device : devices) {
      String old = names.get(device);
      Known one = old == null ? null : known.get(old);
      boolean unique = uses.getOrDefault(device.name(), 0L) == 1;
      if (one == null) {
        String where =
            device.origin().answeredAt() == null
                ? device.origin().label()
                : String.valueOf(device.origin().answeredAt());
        String name =
            device.name().isEmpty() ? where : unique ? device.name() : device.name() + "-" + where;
        names.put(device, taken.claim(name));
      } else if (unique && followsItsSysName(one, device) && !known.containsKey(device.name())) {
        String name = taken.claim(device.name());
        renamed.put(one.name(), name);
        names.put(device, name);
      }
    }
  }

  private static boolean followsItsSysName(Known one, Device device) {
    return one.isOnlyDiscovered() && one.name().equals(sysName(one)) && !device.name().isEmpty();
  }

  private static String sysName(Known one) {
    return one.remembered(Known.SYS_NAME).orElse(one.name());
  }

  private static List<String> hostName(Device device) {
    return IpAddress.parse(device.name()).isPresent()
        ? List.of()
        : List.of(Device.hostName(device.name()));
  }

  private static List<String> pairs(String name, List<String> addresses) {
    return addresses.stream().map(address -> name + "\n" + address).toList();
  }

  private static List<String> addresses(Device device) {
    return Stream.concat(
            Stream.ofNullable(device.origin().answeredAt()),
            device.addresses().stream().map(Address::address))
        .map(IpAddress::toString)
        .toList();
  }

  private static List<String> addresses(Known one) {
    return Written.texts(one.element(), "addresses").stream()
        .flatMap(text -> IpAddress.parse(text).stream())
        .map(IpAddress::toString)
        .toList();
  }
}
