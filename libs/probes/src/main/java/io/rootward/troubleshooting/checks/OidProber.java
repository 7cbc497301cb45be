package io.rootward.troubleshooting.checks;

import io.rootward.events.Finding;
import io.rootward.inventory.OidProbe;
import io.rootward.protocols.wire.SafeText;
import io.vertx.core.Future;
import java.math.BigDecimal;
import java.util.List;
import org.snmp4j.smi.Counter64;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.Variable;

/** Compares one value of an agent with what it should be. */
record OidProber(ProbeContext context) implements Prober<OidProbe> {
  private static final int MAX_SHOWN = 100;

  @Override
  public Future<Attempt> attempt(OidProbe probe, ProbeOptions options) {
    OID oid = new OID(probe.oid());
    return context
        .devices()
        .get(probe.agent(), List.of(oid), options)
        .map(values -> values.get(oid).orElseThrow(() -> new CannotCheck("it has no " + oid)))
        .map(value -> judge(probe, text(value)))
        .otherwise(failure -> Failures.unknown(probe.agent(), probe.device(), failure));
  }

  private static String text(Variable value) {
    return SnmpValues.number(value)
        .map(n -> value instanceof Counter64 ? Long.toUnsignedString(n) : n.toString())
        .orElseGet(() -> SnmpValues.text(value));
  }

  private static Attempt judge(OidProbe probe, String value) {
    String shown = SafeText.cut(value, MAX_SHOWN, "...");
    String seen = probe.oid() + " on " + probe.device() + " is " + shown;
    String wrong = null;
    if (!probe.expect().isEmpty() && !probe.expect().contains(value)) {
      wrong = "not " + String.join(" or ", probe.expect());
    } else if (probe.above() != null && number(value, seen) > probe.above()) {
      wrong = "above " + plain(probe.above());
    } else if (probe.below() != null && number(value, seen) < probe.below()) {
      wrong = "below " + plain(probe.below());
    }
    return wrong == null
        ? Attempt.healthy(seen)
        : Attempt.found(
            new Finding(Finding.WRONG_VALUE, seen + ", " + wrong, probe.device(), null));
  }

  /** Some agents give a temperature or a load as text. */
  private static double number(String value, String seen) {
    if (!value.matches("[-+]?\\d{1,20}(\\.\\d{1,20})?")) {
      throw new CannotCheck(seen + ", which is no number");
    }
    return Double.parseDouble(value);
  }

  private static String plain(double limit) {
    return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
  }
}
