package io.rootward.troubleshooting.checks;

import io.rootward.inventory.LinkEnd;
import io.rootward.inventory.SnmpAgent;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.IpPrefix;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;

/** Reads adjacencies from OSPF-MIB (RFC 4750). Its rows have addresses, not ports. */
final class OspfReader {
  private static final OID ROUTER_ID = new OID("1.3.6.1.2.1.14.1.1.0");
  private static final OID IF_ENTRY = new OID("1.3.6.1.2.1.14.7.1");
  private static final List<OID> NEIGHBOUR_ID_AND_STATE =
      List.of(new OID("1.3.6.1.2.1.14.10.1.3"), new OID("1.3.6.1.2.1.14.10.1.6"));
  private static final List<OID> ADDRESS_PORT_AND_MASK =
      List.of(new OID("1.3.6.1.2.1.4.20.1.2"), new OID("1.3.6.1.2.1.4.20.1.3"));
  private static final Duration ADDRESSES_LAST = Duration.ofMinutes(5);

  private static final int IF_AREA = 3;
  private static final int IF_HELLO = 9;
  private static final int IF_DEAD = 10;
  private static final int IF_STATE = 12;
  private static final long WAITING = 3;
  private static final long NOT_DESIGNATED = 7;

  private static final List<String> STAGES =
      List.of("Down", "Attempt", "Init", "2-Way", "ExStart", "Exchange", "Loading", "Full");
  private static final int POINT_TO_POINT_LENGTH = 30;

  private record Neighbour(IpAddress address, int unnumberedOn, IpAddress id, int state) {}

  private record Subnet(IpPrefix own, int ifIndex) {}

  /** What one router knows. {@code runs} is false if its agent has no OSPF at all. */
  record View(boolean runs, List<Neighbour> neighbours, List<Subnet> subnets) {}

  private final DeviceReader devices;
  private final CachedColumns tables;
  private final Memory<SnmpAgent, IpAddress> routerIds = new Memory<>();

  OspfReader(ProbeContext context) {
    this.devices = context.devices();
    this.tables = context.tables();
  }

  Future<View> view(SnmpAgent agent, ProbeOptions options) {
    Future<SnmpValues> id = devices.get(agent, List.of(ROUTER_ID), options);
    var neighbours = devices.walk(agent, NEIGHBOUR_ID_AND_STATE, options);
    var addresses = tables.get(agent, ADDRESS_PORT_AND_MASK, ADDRESSES_LAST, options);
    return Future.all(id, neighbours, addresses)
        .map(
            all -> {
              Optional<IpAddress> own =
                  id.result().get(ROUTER_ID).flatMap(SnmpValues::address).filter(OspfReader::isSet);
              own.ifPresent(found -> routerIds.put(agent, found));
              List<Neighbour> known = neighbours(neighbours.result());
              return new View(
                  own.isPresent() || !known.isEmpty(), known, subnets(addresses.result()));
            });
  }

  /**
   * The adjacency on a port.
   *
   * @param far the link's other end, if that is known
   * @param wasUp whether it has been seen up, so that its absence means something
   */
  Future<Adjacency> onPort(
      SnmpAgent agent,
      View view,
      Set<Integer> indexes,
      @Nullable LinkEnd far,
      boolean wasUp,
      ProbeOptions options) {
    List<Subnet> own =
        view.subnets().stream().filter(net -> indexes.contains(net.ifIndex())).toList();
    IpAddress farId = far == null || far.agent() == null ? null : routerIds.get(far.agent());
    Predicate<Neighbour> isFar =
        one ->
            one.id().equals(farId)
                || (far != null
                    && (far.addresses().contains(one.id())
                        || far.addresses().contains(one.address())));
    Predicate<Neighbour> isHere = one -> isOn(own, one) || indexes.contains(one.unnumberedOn());
    // A port may have its address on a bundle or a VLAN, or have been renumbered a moment ago.
    Predicate<Neighbour> mayBeHere =
        one -> own.isEmpty() || (one.unnumberedOn() == 0 && !isOn(view.subnets(), one));
    boolean shared = own.stream().anyMatch(net -> net.own().length() < POINT_TO_POINT_LENGTH);
    List<Neighbour> found =
        Stream.of(
                isHere.and(isFar),
                isHere.and(one -> !shared || farId == null),
                isFar.and(mayBeHere))
            .map(test -> view.neighbours().stream().filter(test).toList())
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    return judge(agent, view, found, own, wasUp || (own.isEmpty() && farId != null), options);
  }

  Future<Adjacency> withNeighbour(SnmpAgent agent, View view, IpAddress who, ProbeOptions options) {
    List<Neighbour> found =
        view.neighbours().stream()
            .filter(one -> one.id().equals(who) || one.address().equals(who))
            .toList();
    List<Subnet> own =
        view.subnets().stream()
            .filter(net -> found.stream().anyMatch(one -> net.own().contains(one.address())))
            .toList();
    return judge(agent, view, found, own, true, options);
  }

  private Future<Adjacency> judge(
      SnmpAgent agent,
      View view,
      List<Neighbour> found,
      List<Subnet> own,
      boolean expected,
      ProbeOptions options) {
    int best = found.stream().mapToInt(Neighbour::state).max().orElse(1);
    if (!view.runs()) {
      return Future.succeededFuture(Adjacency.unknown("its agent has no OSPF-MIB"));
    }
    if (best == STAGES.size()) {
      return Future.succeededFuture(Adjacency.of(Adjacency.State.UP, "Full"));
    }
    List<OID> oids =
        own.stream()
            .flatMap(net -> Stream.of(IF_AREA, IF_HELLO, IF_DEAD, IF_STATE).map(n -> cell(n, net)))
            .toList();
    return devices
        .get(agent, oids, options)
        .map(
            values -> {
              Optional<Subnet> listed =
                  own.stream()
                      .filter(net -> values.get(cell(IF_STATE, net)).isPresent())
                      .findFirst();
              if (listed.isEmpty() && found.isEmpty() && !expected) {
                return Adjacency.unknown("its OSPF-MIB does not list the port");
              }
              long role = listed.flatMap(net -> values.number(cell(IF_STATE, net))).orElse(0L);
              String stage = STAGES.get(best - 1);
              return new Adjacency(
                  stateOf(stage, role),
                  stage,
                  listed.map(net -> settings(values, net)).orElse(Map.of()));
            });
  }

  /** Two routers on a LAN that are not designated stay in 2-Way (RFC 2328 10.4). */
  private static Adjacency.State stateOf(String stage, long role) {
    return switch (stage) {
      case "Down", "Attempt" -> Adjacency.State.ABSENT;
      case "Init" -> Adjacency.State.ONE_WAY;
      case "ExStart", "Exchange" -> Adjacency.State.STUCK;
      case "2-Way" ->
          role == NOT_DESIGNATED
              ? Adjacency.State.UP
              : role == WAITING ? Adjacency.State.ELECTING : Adjacency.State.FORMING;
      default -> Adjacency.State.FORMING;
    };
  }

  private static Map<String, String> settings(SnmpValues values, Subnet net) {
    Map<String, String> settings = new LinkedHashMap<>();
    values.get(cell(IF_AREA, net)).ifPresent(area -> settings.put("area", area.toString()));
    values.number(cell(IF_HELLO, net)).ifPresent(s -> settings.put("hello interval", s + " s"));
    values.number(cell(IF_DEAD, net)).ifPresent(s -> settings.put("dead interval", s + " s"));
    return settings;
  }

  private static OID cell(int column, Subnet net) {
    return SnmpValues.append(new OID(IF_ENTRY).append(column), net.own().address()).append(0);
  }

  private static boolean isOn(List<Subnet> subnets, Neighbour neighbour) {
    return subnets.stream().anyMatch(net -> net.own().contains(neighbour.address()));
  }

  private static boolean isSet(IpAddress id) {
    return !id.toInetAddress().isAnyLocalAddress();
  }

  private static List<Neighbour> neighbours(List<Map<OID, Variable>> table) {
    List<Neighbour> neighbours = new ArrayList<>();
    for (Map.Entry<OID, Variable> row : table.get(1).entrySet()) {
      OID index = row.getKey();
      Optional<IpAddress> address = SnmpValues.firstAddress(index);
      long state = SnmpValues.number(row.getValue()).orElse(0L);
      if (address.isPresent() && state >= 1 && state <= STAGES.size()) {
        IpAddress id =
            Optional.ofNullable(table.get(0).get(index))
                .flatMap(SnmpValues::address)
                .orElse(address.get());
        neighbours.add(new Neighbour(address.get(), index.last(), id, (int) state));
      }
    }
    return neighbours;
  }

  private static List<Subnet> subnets(List<Map<OID, Variable>> table) {
    List<Subnet> subnets = new ArrayList<>();
    for (Map.Entry<OID, Variable> row : table.get(0).entrySet()) {
      Optional<IpAddress> address = SnmpValues.firstAddress(row.getKey());
      Optional<Long> ifIndex = SnmpValues.number(row.getValue());
      int length =
          Optional.ofNullable(table.get(1).get(row.getKey()))
              .flatMap(SnmpValues::address)
              .map(mask -> BitSet.valueOf(mask.bytes().toArray()).cardinality())
              .orElse(0);
      if (address.isPresent() && ifIndex.isPresent() && length > 0 && length <= Integer.SIZE) {
        subnets.add(new Subnet(new IpPrefix(address.get(), length), ifIndex.get().intValue()));
      }
    }
    return subnets;
  }
}
