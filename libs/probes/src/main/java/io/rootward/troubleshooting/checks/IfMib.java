package io.rootward.troubleshooting.checks;

import java.util.Map;
import org.snmp4j.smi.OID;

/** The objects that we read: columns of ifTable and ifXTable (RFC 2863), and sysUpTime. */
enum IfMib {
  SYS_UP_TIME("1.3"),
  DESCR("2.2.1.2"),
  TYPE("2.2.1.3"),
  MTU("2.2.1.4"),
  SPEED("2.2.1.5"),
  ADMIN_STATUS("2.2.1.7"),
  OPER_STATUS("2.2.1.8"),
  LAST_CHANGE("2.2.1.9"),
  IN_OCTETS("2.2.1.10"),
  IN_UCAST_PKTS("2.2.1.11"),
  IN_NUCAST_PKTS("2.2.1.12"),
  IN_ERRORS("2.2.1.14"),
  OUT_OCTETS("2.2.1.16"),
  OUT_UCAST_PKTS("2.2.1.17"),
  OUT_NUCAST_PKTS("2.2.1.18"),
  OUT_DISCARDS("2.2.1.19"),
  OUT_ERRORS("2.2.1.20"),
  NAME("31.1.1.1.1"),
  HC_IN_OCTETS("31.1.1.1.6"),
  HC_IN_UCAST_PKTS("31.1.1.1.7"),
  HC_IN_MULTICAST_PKTS("31.1.1.1.8"),
  HC_IN_BROADCAST_PKTS("31.1.1.1.9"),
  HC_OUT_OCTETS("31.1.1.1.10"),
  HC_OUT_UCAST_PKTS("31.1.1.1.11"),
  HC_OUT_MULTICAST_PKTS("31.1.1.1.12"),
  HC_OUT_BROADCAST_PKTS("31.1.1.1.13"),
  HIGH_SPEED("31.1.1.1.15"),
  COUNTER_DISCONTINUITY_TIME("31.1.1.1.19");

  /** The 32-bit counter that each 64-bit one makes needless. */
  static final Map<IfMib, IfMib> NARROW_FOR_WIDE =
      Map.of(
          HC_IN_OCTETS, IN_OCTETS,
          HC_OUT_OCTETS, OUT_OCTETS,
          HC_IN_UCAST_PKTS, IN_UCAST_PKTS,
          HC_OUT_UCAST_PKTS, OUT_UCAST_PKTS,
          HC_IN_MULTICAST_PKTS, IN_NUCAST_PKTS,
          HC_OUT_MULTICAST_PKTS, OUT_NUCAST_PKTS);

  @SuppressWarnings("ImmutableEnumChecker") // Only copies of it are handed out.
  private final int[] column;

  IfMib(String underMib2) {
    column = new OID("1.3.6.1.2.1." + underMib2).getValue();
  }

  /** Whether it has 64 bits, which version 1 cannot carry. */
  boolean isWide() {
    return name().startsWith("HC_");
  }

  OID column() {
    return new OID(column);
  }

  OID instance(int ifIndex) {
    return new OID(column, this == SYS_UP_TIME ? 0 : ifIndex);
  }
}
