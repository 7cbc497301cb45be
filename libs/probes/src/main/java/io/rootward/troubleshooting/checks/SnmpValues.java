package io.rootward.troubleshooting.checks;

import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UnsignedInteger32;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** An agent's answers, by the OID that was asked for. */
record SnmpValues(Map<OID, VariableBinding> answers) {
  Optional<Variable> get(OID oid) {
    return Optional.ofNullable(answers.get(oid))
        .filter(answer -> !answer.isException())
        .map(VariableBinding::getVariable);
  }

  Optional<Long> number(OID oid) {
    return get(oid).flatMap(SnmpValues::number);
  }

  /** After a GETNEXT: whether anything lies under the OID. */
  boolean hasUnder(OID oid) {
    VariableBinding next = answers.get(oid);
    return next != null && !next.isException() && next.getOid().startsWith(oid);
  }

  static Optional<Long> number(Variable value) {
    return value instanceof Integer32
            || value instanceof UnsignedInteger32
            || value instanceof Counter64
        ? Optional.of(value.toLong())
        : Optional.empty();
  }

  /** Some agents count a C string's terminator, which {@code trim} removes. */
  static String text(Variable value) {
    return value instanceof OctetString octets
        ? new String(octets.getValue(), StandardCharsets.UTF_8).trim()
        : value.toString();
  }

  static Optional<IpAddress> address(Variable value) {
    return value instanceof org.snmp4j.smi.IpAddress address
        ? Optional.of(IpAddress.of(address.getInetAddress()))
        : Optional.empty();
  }

  /** The IPv4 address that begins a row's index. */
  static Optional<IpAddress> firstAddress(OID index) {
    byte[] octets = new byte[4];
    for (int i = 0; i < octets.length; i++) {
      if (i >= index.size() || index.getUnsigned(i) > 255) {
        return Optional.empty();
      }
      octets[i] = (byte) index.get(i);
    }
    return Optional.of(new IpAddress(Bytes.wrap(octets)));
  }

  static OID append(OID prefix, IpAddress address) {
    OID oid = new OID(prefix);
    for (byte octet : address.bytes().toArray()) {
      oid.append(octet & 0xff);
    }
    return oid;
  }
}
