package io.rootward.protocols.rsvp;

import static java.util.Map.entry;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Cursor;
import io.rootward.protocols.wire.IpAddress;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A TLV of an IF_ID object: which interface, label or node is meant (RFC 3471 9.1.1, RFC 4920 6.2).
 * Its value is kept as it came, and the other fields are read from it.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@JsonPropertyOrder({"type", "value", "name", "address", "number", "text"})
public record InterfaceTlv(int type, Bytes value) {
  private enum Form {
    IPV4,
    IPV6,
    INDEXED,
    NUMBER,
    TEXT,
    OPAQUE
  }

  private record Kind(String name, Form form) {}

  private static final Map<Integer, Kind> KINDS =
      Map.ofEntries(
          entry(1, new Kind("interface", Form.IPV4)),
          entry(2, new Kind("interface", Form.IPV6)),
          entry(3, new Kind("interface", Form.INDEXED)),
          entry(4, new Kind("downstream component", Form.INDEXED)),
          entry(5, new Kind("upstream component", Form.INDEXED)),
          entry(6, new Kind("downstream label", Form.NUMBER)),
          entry(7, new Kind("upstream label", Form.NUMBER)),
          entry(8, new Kind("node", Form.IPV4)),
          entry(9, new Kind("OSPF area", Form.NUMBER)),
          entry(10, new Kind("IS-IS area", Form.OPAQUE)),
          entry(11, new Kind("AS", Form.NUMBER)),
          entry(12, new Kind("explicit route context", Form.OPAQUE)),
          entry(13, new Kind("next explicit route context", Form.OPAQUE)),
          entry(14, new Kind("previous hop", Form.IPV4)),
          entry(15, new Kind("previous hop", Form.IPV6)),
          entry(16, new Kind("incoming interface", Form.IPV4)),
          entry(17, new Kind("incoming interface", Form.IPV6)),
          entry(18, new Kind("incoming interface", Form.INDEXED)),
          entry(19, new Kind("incoming downstream label", Form.NUMBER)),
          entry(20, new Kind("incoming upstream label", Form.NUMBER)),
          entry(21, new Kind("reporting node", Form.IPV4)),
          entry(22, new Kind("reporting OSPF area", Form.NUMBER)),
          entry(23, new Kind("reporting IS-IS area", Form.OPAQUE)),
          entry(24, new Kind("reporting AS", Form.NUMBER)),
          entry(25, new Kind("proposed route", Form.OPAQUE)),
          entry(26, new Kind("excluded nodes", Form.OPAQUE)),
          entry(27, new Kind("excluded links", Form.OPAQUE)),
          // RFC 4783
          entry(516, new Kind("error string", Form.TEXT)));

  @JsonProperty
  public String name() {
    Kind kind = KINDS.get(type);
    return kind == null ? "TLV " + type : kind.name;
  }

  @JsonProperty
  public @Nullable IpAddress address() {
    if (is(Form.IPV4, 4) || is(Form.IPV6, 16)) {
      return new IpAddress(value);
    }
    return is(Form.INDEXED, 8) ? new IpAddress(value.slice(0, 4)) : null;
  }

  /** The interface index, the label, or the number of the area or the AS. */
  @JsonProperty
  public @Nullable Long number() {
    return is(Form.INDEXED, 8) || is(Form.NUMBER, 4)
        ? Long.valueOf(new Cursor(value.slice(value.length() - 4, 4)).u32("number"))
        : null;
  }

  @JsonProperty
  public @Nullable RsvpText text() {
    return is(Form.TEXT, value.length()) ? new RsvpText(value) : null;
  }

  @Override
  public String toString() {
    if (is(Form.INDEXED, 8)) {
      return name() + " " + number() + " of " + address();
    }
    return name()
        + " "
        + Stream.of(address(), number(), text())
            .filter(Objects::nonNull)
            .findFirst()
            .map(Object::toString)
            .orElseGet(value::toString);
  }

  private boolean is(Form form, int length) {
    Kind kind = KINDS.get(type);
    return kind != null && kind.form == form && value.length() == length;
  }
}
