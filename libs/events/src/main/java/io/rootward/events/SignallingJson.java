package io.rootward.events;

import com.fasterxml.jackson.databind.node.POJONode;
import java.util.List;

/** Writes a {@link Signalling} record as {@link EventJson} does, but much sooner. */
public final class SignallingJson {
  private SignallingJson() {}

  public static void write(Signalling record, JsonBuffer out) {
    out.number("{\"schema\":", record.schema());
    out.optional(",\"frame\":", record.frame());
    out.time(",\"time\":", record.time());
    out.text(",\"protocol\":", record.protocol());
    out.text(",\"dialect\":", record.dialect());
    out.text(",\"type\":", record.type());
    out.address(",\"source\":", record.source());
    out.address(",\"destination\":", record.destination());
    out.optional(",\"sourcePort\":", record.sourcePort());
    out.optional(",\"destinationPort\":", record.destinationPort());
    out.any(
        ",\"fields\":",
        record.fields() instanceof POJONode node ? node.getPojo() : record.fields());
    out.raw(",\"warnings\":[");
    for (int i = 0; i < record.warnings().size(); i++) {
      out.text(i == 0 ? "" : ",", record.warnings().get(i));
    }
    out.any("],\"malformed\":", record.malformed());
    errors(record.errors(), out);
    out.hex(",\"raw\":", record.raw());
    out.raw(record.sent() ? ",\"sent\":true}" : "}");
  }

  private static void errors(List<Signalling.NamedError> errors, JsonBuffer out) {
    out.raw(",\"errors\":[");
    for (int i = 0; i < errors.size(); i++) {
      Signalling.NamedError error = errors.get(i);
      out.text(i == 0 ? "{\"key\":" : ",{\"key\":", error.key());
      out.text(",\"name\":", error.name());
      out.text(",\"condition\":", error.condition());
      out.text(",\"severity\":", error.severity());
      out.address(",\"node\":", error.node());
      out.lsp(",\"lsp\":", error.lsp());
      out.text(",\"detail\":", error.detail());
      out.raw('}');
    }
    out.raw(']');
  }
}
