package io.rootward.standalone.demo;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;

/** What the agent of one of the two metro routers shows at a moment. Only the first has BGP. */
final class MetroRouter {
  static final String LINK = "metro-link";
  static final String SESSION = "hosting-bgp";
  static final String FIRST = "metro-1";
  static final String SECOND = "metro-2";
  static final String PORT = "TenGigE0/0/1";
  static final String PEER = "192.0.2.66";
  static final int SMALL_MTU = 1400;

  private static final int UP = 1;
  private static final int DOWN = 2;
  private static final int EX_START = 5;
  private static final int FULL = 8;
  private static final int IDLE = 1;
  private static final int ESTABLISHED = 6;
  private static final byte[] HOLD_TIMER_EXPIRED = {4, 0};

  /** The routers were up long before Rootward started. */
  private static final Duration EARLIER = Duration.ofDays(40);

  private final NavigableMap<OID, Variable> values = new TreeMap<>();
  private final Map<String, Fault> faults;
  private final boolean first;

  private MetroRouter(String name, Map<String, Fault> faults) {
    this.faults = faults;
    this.first = name.equals(FIRST);
  }

  /** Nothing while the router is broken. */
  static NavigableMap<OID, Variable> table(String name, Map<String, Fault> faults) {
    MetroRouter router = new MetroRouter(name, faults);
    if (!faults.containsKey(name)) {
      long millis = EARLIER.toMillis() + ManagementFactory.getRuntimeMXBean().getUptime();
      router.put("1.3.0", new TimeTicks((millis / 10) & 0xffff_ffffL));
      router.addLink();
      if (router.first) {
        router.addSession();
      }
    }
    return router.values;
  }

  /** IF-MIB, IP-MIB and OSPF-MIB. The link's faults are made on the first router. */
  private void addLink() {
    Fault fault = faults.get(LINK);
    boolean carrier =
        fault != Fault.BROKEN && fault != Fault.SHUT && !faults.containsKey(first ? SECOND : FIRST);
    put("2.2.1.2.1", new OctetString(PORT));
    put("31.1.1.1.1.1", new OctetString(PORT));
    put("2.2.1.3.1", 6);
    put("2.2.1.4.1", first && fault == Fault.WRONG_MTU ? SMALL_MTU : 1500);
    put("2.2.1.7.1", first && fault == Fault.SHUT ? DOWN : UP);
    put("2.2.1.8.1", carrier ? UP : DOWN);
    String own = first ? "192.0.2.1" : "192.0.2.2";
    String far = first ? "192.0.2.2" : "192.0.2.1";
    put("4.20.1.2." + own, 1);
    put("4.20.1.3." + own, new IpAddress("255.255.255.252"));
    put("14.1.1.0", new IpAddress(own));
    if (carrier) {
      put("14.10.1.3." + far + ".0", new IpAddress(far));
      put("14.10.1.6." + far + ".0", fault == Fault.WRONG_MTU ? EX_START : FULL);
    }
  }

  /** BGP4-MIB. */
  private void addSession() {
    Fault fault = faults.get(SESSION);
    put("15.3.1.2." + PEER, fault == Fault.BROKEN ? IDLE : ESTABLISHED);
    put("15.3.1.3." + PEER, 2);
    put("15.3.1.14." + PEER, new OctetString(HOLD_TIMER_EXPIRED));
    put("15.6.1.13.198.51.100.0.24.0.0.0.0", 2);
    if (fault == null) {
      put("15.6.1.13.203.0.113.0.24." + PEER, 2);
    }
  }

  private void put(String underMib2, int value) {
    put(underMib2, new Integer32(value));
  }

  private void put(String underMib2, Variable value) {
    values.put(new OID("1.3.6.1.2.1." + underMib2), value);
  }
}
