package io.rootward.protocols.rserpool;

import io.rootward.protocols.rserpool.Parameter.Address;
import io.rootward.protocols.rserpool.Parameter.OperationError;
import io.rootward.protocols.rserpool.Parameter.PoolElement;
import io.rootward.protocols.rserpool.Parameter.PoolElementHandle;
import io.rootward.protocols.rserpool.Parameter.PoolHandle;
import io.rootward.protocols.rserpool.Parameter.ServerInformation;
import io.rootward.protocols.rserpool.Transport.IpTransport;
import io.rootward.protocols.rserpool.Transport.Kind;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Cursor;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.MalformedException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the parameters at one depth of nesting. */
final class ParameterReader {
  private static final String TOO_DEEP =
      "parameters are nested more than " + RserpoolReader.MAX_NESTING + " deep";

  private final Reading reading;
  private final Dialect dialect;
  private final int depth;

  ParameterReader(Reading reading, int depth) {
    this.reading = reading;
    this.dialect = reading.dialect();
    this.depth = depth;
  }

  Parameter read(Cursor in) {
    if (depth > RserpoolReader.MAX_NESTING) {
      throw in.malformed(TOO_DEEP);
    }
    int code = in.u16("parameter type");
    ParameterType type = ParameterType.of(dialect, code).orElse(null);
    if (type == null) {
      return unknown(code, value(in, "parameter 0x" + HexFormat.of().toHexDigits((short) code)));
    }
    Cursor value = value(in, type.label);
    Parameter parameter = known(type, value);
    value.expectEnd(type.label);
    return parameter;
  }

  /**
   * Reads the length, value and padding of a parameter or cause. The padding of the last one lies
   * outside its parent's length (RFC 5354 2), though rsplib counts it in.
   */
  private static Cursor value(Cursor in, String name) {
    int at = in.position();
    int length = in.u16("length");
    if (length < 4) {
      throw new MalformedException(at, name + " has length " + length + ", less than its header");
    }
    Cursor value = in.body(4, length - 4, name);
    in.skip(Math.min(-length & 3, in.remaining()), "padding");
    return value;
  }

  private Parameter unknown(int code, Cursor value) {
    Parameter.Unknown unknown = new Parameter.Unknown(code, value.rest());
    reading.unknown(
        unknown.toString(),
        unknown.action(),
        () -> Cause.quoting(dialect, CauseType.UNRECOGNIZED_PARAMETER, unknown));
    return unknown;
  }

  private Parameter known(ParameterType type, Cursor in) {
    return switch (type) {
      case IPV4_ADDRESS -> new Address(in.ipv4("IPv4 address"));
      case IPV6_ADDRESS -> new Address(in.ipv6("IPv6 address"));
      case DCCP_TRANSPORT -> transport(Kind.DCCP, in);
      case SCTP_TRANSPORT -> transport(Kind.SCTP, in);
      case TCP_TRANSPORT -> transport(Kind.TCP, in);
      case UDP_TRANSPORT -> transport(Kind.UDP, in);
      case UDP_LITE_TRANSPORT -> transport(Kind.UDP_LITE, in);
      case OPAQUE_TRANSPORT -> new Transport.OpaqueTransport(in.rest());
      case POLICY -> PolicyCodec.read(in, dialect);
      case POOL_HANDLE -> poolHandle(in.rest());
      case POOL_ELEMENT -> poolElement(in);
      case POOL_ELEMENT_HANDLE -> poolElementHandle(in);
      case SERVER_INFORMATION -> serverInformation(in);
      case OPERATION_ERROR -> operationError(in);
      case COOKIE -> new Parameter.Cookie(in.rest());
      case PE_IDENTIFIER -> new Parameter.PeIdentifier(new Id(in.u32("PE identifier")));
      case PE_CHECKSUM -> new Parameter.PeChecksum(in.u16("PE checksum"));
      case ITEMS_WANTED -> new Parameter.ItemsWanted(in.u32("number of items"));
    };
  }

  private Parts nested(Cursor in, ParameterType owner) {
    return new Parts(new ParameterReader(reading, depth + 1), reading, in, owner.toString());
  }

  private Transport transport(Kind kind, Cursor in) {
    int port = in.u16("port");
    int use = in.u16("transport use");
    Long serviceCode = kind == Kind.DCCP ? in.u32("service code") : null;
    Parts parts = nested(in, kind.type).readAll();
    List<IpAddress> addresses = new ArrayList<>();
    for (Address address : parts.all(Address.class)) {
      addresses.add(address.address());
    }
    if (addresses.isEmpty()) {
      throw parts.missing("address");
    }
    if (addresses.size() > 1 && kind != Kind.SCTP) {
      reading.warn(kind.type + " has " + addresses.size() + " addresses; only SCTP may have more");
    }
    return new IpTransport(
        kind,
        port,
        kind.hasUse(dialect) ? new Transport.Use(use) : null,
        serviceCode,
        List.copyOf(addresses),
        parts.extras());
  }

  private PoolHandle poolHandle(Bytes name) {
    if (!reading.draft()) {
      return new PoolHandle(name);
    }
    if (name.isEmpty() || name.at(name.length() - 1) != 0) {
      reading.misfit("the pool handle does not end in NUL");
      return new PoolHandle(name);
    }
    return new PoolHandle(name.slice(0, name.length() - 1));
  }

  private PoolElement poolElement(Cursor in) {
    Id id = new Id(in.u32("PE identifier"));
    Id home = reading.draft() ? null : new Id(in.u32("home registrar"));
    int life = (int) in.u32("registration life");
    // Only the policy between them tells the user transport from the ASAP transport.
    Parts parts = nested(in, ParameterType.POOL_ELEMENT).readThrough(Policy.class);
    Policy policy = parts.one(Policy.class, ParameterType.POLICY);
    List<Transport> userTransports = parts.all(Transport.class);
    if (userTransports.isEmpty()) {
      throw parts.missing("user transport");
    }
    if (userTransports.size() > 1 && !reading.draft()) {
      reading.warn("element " + id + " has more than one user transport");
    }
    parts.readAll();
    Transport asap = reading.draft() ? null : parts.optional(Transport.class).orElse(null);
    if (asap != null) {
      expectSctp(asap, "the ASAP transport of element ", id);
    }
    return new PoolElement(id, home, life, userTransports, policy, asap, parts.extras());
  }

  private PoolElementHandle poolElementHandle(Cursor in) {
    Parts parts = nested(in, ParameterType.POOL_ELEMENT_HANDLE).readAll();
    return new PoolElementHandle(
        parts.one(PoolHandle.class, ParameterType.POOL_HANDLE),
        parts.one(Transport.class, "user transport"),
        parts.extras());
  }

  private ServerInformation serverInformation(Cursor in) {
    Id id = new Id(in.u32("server identifier"));
    Boolean multicast = dialect == Dialect.RFC ? null : in.u32("multicast flag") >>> 31 == 1;
    Parts parts = nested(in, ParameterType.SERVER_INFORMATION).readAll();
    Transport transport = parts.one(Transport.class, "server transport");
    expectSctp(transport, "the transport of registrar ", id);
    return new ServerInformation(id, multicast, transport, parts.extras());
  }

  private void expectSctp(Transport transport, String role, Id owner) {
    if (!(transport instanceof IpTransport ip && ip.protocol() == Kind.SCTP)) {
      reading.warn(role + owner + " is not SCTP");
    }
  }

  private OperationError operationError(Cursor in) {
    List<Cause> causes = new ArrayList<>();
    do {
      int code = in.u16("cause code");
      causes.add(cause(code, value(in, "cause " + code)));
    } while (in.hasRemaining());
    return new OperationError(List.copyOf(causes));
  }

  private Cause cause(int code, Cursor in) {
    int at = in.position();
    Bytes information = in.rest();
    CauseType type = CauseType.of(reading.draft(), code).orElse(CauseType.UNSPECIFIED);
    if (!type.quotesParameter(dialect)) {
      return new Cause(reading.draft(), code, information, null);
    }
    if (information.isEmpty()) {
      reading.warn("the cause " + type + " omits the parameter that it should quote");
      return new Cause(reading.draft(), code, information, null);
    }
    return new Cause(reading.draft(), code, information, quoted(information, at));
  }

  /** A quoted parameter is often quoted because it is wrong, which is no fault of this message. */
  private @Nullable Parameter quoted(Bytes information, int at) {
    Cursor in = new Cursor(information);
    try {
      Reading aside = new Reading(dialect, new ArrayList<>());
      Parameter parameter = new ParameterReader(aside, depth + 1).read(in);
      return in.hasRemaining() ? null : parameter;
    } catch (MalformedException e) {
      if (e.malformed().reason().equals(TOO_DEEP)) {
        throw new MalformedException(at + e.malformed().offset(), TOO_DEEP);
      }
      return null;
    }
  }
}
