package io.rootward.system.lab;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Icinga's hosts, services and dependencies for a lab. Each names, in {@code vars.element}, the
 * element of Rootward's inventory that it blames.
 *
 * <p>Icinga 2.13 takes several parents as redundant, so each service has one, and they form chains.
 */
final class IcingaObjects {
  private static final String OPER_STATUS = ".1.3.6.1.2.1.2.2.1.8.";
  private static final String OSPF_NEIGHBOUR_STATE = ".1.3.6.1.2.1.14.10.1.6.";
  private static final String BGP_PEER_STATE = ".1.3.6.1.2.1.15.3.1.2.";
  private static final String BGP_PATH_PEER = ".1.3.6.1.2.1.15.6.1.1.";

  private final Lab lab;
  private final Topology topology;
  private final Map<String, Integer> hops;
  private final StringBuilder text = new StringBuilder();
  private int dependencies;

  private IcingaObjects(Lab lab) {
    this.lab = lab;
    topology = lab.topology();
    hops = hopsWithout(null);
  }

  static String of(Lab lab) {
    IcingaObjects objects = new IcingaObjects(lab);
    lab.topology().routers().forEach(objects::router);
    lab.topology().links().forEach(link -> objects.link(link.cable()));
    lab.topology().neighbours().forEach(objects::neighbour);
    return objects.text.toString();
  }

  private void router(String name, String loopback) {
    text.append(
        "object Host \"%1$s\" { import \"router\"; address = \"%2$s\"; vars.element = \"%1$s\" }\n"
            .formatted(name, loopback));
  }

  /** What hangs on one link depends on it. Any other link depends on the routers at its ends. */
  private void link(Cable link) {
    boolean onlyWay = hopsWithout(link).size() < hops.size();
    for (Cable cable : List.of(link, link.seenFrom(link.to().node()))) {
      String near = cable.from().node();
      String far = cable.to().node();
      String port = port(cable);
      String ospf = "ospf " + far;
      state(near, ospf, link.name(), OSPF_NEIGHBOUR_STATE + cable.to().address() + ".0", "8");
      dependency(near, ospf, near, port);
      if (!onlyWay) {
        dependency(near, port, far, "");
      }
      if (hops.get(near) < hops.get(far)) {
        dependency(far, "", near, onlyWay ? ospf : "");
      }
    }
  }

  private void neighbour(Topology.Neighbour neighbour) {
    String router = neighbour.router();
    String parent = port(neighbour.cable());
    if (neighbour.bgp() != null) {
      String element = neighbour.name() + "-bgp";
      String peer = neighbour.cable().to().address();
      String session = "bgp " + neighbour.name();
      state(router, session, element, BGP_PEER_STATE + peer, "6");
      dependency(router, session, router, parent);
      parent = "prefix " + neighbour.name();
      // FRR answers only GETNEXT in this table.
      service(
          router,
          parent,
          element,
          "import \"state\"; vars.snmp_getnext = true; vars.snmp_oid = \"%s\"; vars.snmp_ereg = \"%s\""
              .formatted(BGP_PATH_PEER + neighbour.bgp().prefix().replace('/', '.'), peer));
      dependency(router, parent, router, session);
    }
    service(
        router,
        neighbour.name(),
        neighbour.name(),
        "import \"end-to-end\"; check_command = \"%1$s\"; vars.%1$s_address = \"%2$s\""
            .formatted(neighbour.check(), neighbour.serviceAddress()));
    dependency(router, neighbour.name(), router, parent);
  }

  private String port(Cable cable) {
    Cable.End end = cable.from();
    String index = lab.node(end.node()).run("cat", "/sys/class/net/" + end.port() + "/ifindex");
    String name = "port " + end.port();
    state(end.node(), name, cable.name(), OPER_STATUS + index.strip(), "1");
    return name;
  }

  private void state(String router, String name, String element, String oid, String good) {
    service(
        router,
        name,
        element,
        "import \"state\"; vars.snmp_oid = \"%s\"; vars.snmp_string = \"%s\"".formatted(oid, good));
  }

  private void service(String router, String name, String element, String check) {
    text.append(
        "object Service \"%s\" { %s; host_name = \"%s\"; vars.element = \"%s\" }\n"
            .formatted(name, check, router, element));
  }

  /** An empty service stands for the host itself. */
  private void dependency(String host, String service, String parentHost, String parentService) {
    text.append(
        """
        object Dependency "d%d" {
          import "parent"
          child_host_name = "%s"; child_service_name = "%s"
          parent_host_name = "%s"; parent_service_name = "%s"
        }
        """
            .formatted(++dependencies, host, service, parentHost, parentService));
  }

  /** How far each router that can be reached is from the operations centre. */
  private Map<String, Integer> hopsWithout(@Nullable Cable missing) {
    Map<String, Integer> found = new HashMap<>(Map.of(topology.uplink().router(), 0));
    for (Deque<String> next = new ArrayDeque<>(found.keySet()); !next.isEmpty(); ) {
      String router = next.remove();
      for (Cable cable : topology.cablesOf(router)) {
        String far = cable.to().node();
        if (topology.routers().containsKey(far)
            && (missing == null || !cable.name().equals(missing.name()))
            && found.putIfAbsent(far, found.get(router) + 1) == null) {
          next.add(far);
        }
      }
    }
    return found;
  }
}
