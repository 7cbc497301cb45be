package io.rootward.protocols.rserpool;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.SafeText;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parameters of RFC 5354 3 and of the 2002 draft. */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public sealed interface Parameter
    permits Parameter.Address,
        Parameter.PoolHandle,
        Parameter.PoolElement,
        Parameter.PoolElementHandle,
        Parameter.ServerInformation,
        Parameter.OperationError,
        Parameter.Cookie,
        Parameter.PeIdentifier,
        Parameter.PeChecksum,
        Parameter.ItemsWanted,
        Parameter.Unknown,
        Policy,
        Transport {

  /** 3.1 and 3.2. */
  record Address(IpAddress address) implements Parameter {}

  /** 3.9. The name is without the NUL that ends it on the wire in 2002. */
  record PoolHandle(Bytes name) implements Parameter {
    public static PoolHandle of(String name) {
      return new PoolHandle(Bytes.utf8(name));
    }

    @JsonValue
    @Override
    public String toString() {
      return SafeText.of(name);
    }
  }

  /**
   * 3.10.
   *
   * @param home its home registrar; absent in 2002
   * @param registrationLife as sent: the specifications say seconds and rsplib sends milliseconds.
   *     -1 is for ever
   * @param userTransports one, but for the 2002 draft, which allows more
   */
  record PoolElement(
      Id id,
      @Nullable Id home,
      int registrationLife,
      List<Transport> userTransports,
      Policy policy,
      @Nullable Transport asapTransport,
      List<Extra> extras)
      implements Parameter {
    @Override
    public String toString() {
      return id + " at " + Words.some(userTransports) + ", " + policy;
    }
  }

  /** 3.9 of the 2002 draft. No message has a place for it. */
  record PoolElementHandle(PoolHandle pool, Transport transport, List<Extra> extras)
      implements Parameter {}

  /** 3.11. The RFC has no multicast flag. */
  record ServerInformation(
      Id id, @Nullable Boolean multicast, Transport transport, List<Extra> extras)
      implements Parameter {
    @Override
    public String toString() {
      return id + " at " + transport;
    }
  }

  /** 3.12. */
  record OperationError(@JsonValue List<Cause> causes) implements Parameter {
    @Override
    public String toString() {
      return Words.some(causes);
    }
  }

  /** 3.13. */
  record Cookie(@JsonValue Bytes value) implements Parameter {}

  /** 3.14. */
  record PeIdentifier(Id id) implements Parameter {}

  /** 3.15. */
  record PeChecksum(int checksum) implements Parameter {}

  /** rsplib's parameter 0x803f: how many pool elements a resolution should give. */
  record ItemsWanted(long items) implements Parameter {}

  /** A type that the dialect does not define. */
  record Unknown(int type, Bytes value) implements Parameter {
    @JsonProperty
    public WhenUnknown action() {
      return WhenUnknown.ofParameter(type);
    }

    @Override
    public String toString() {
      return "parameter type 0x" + HexFormat.of().toHexDigits((short) type);
    }
  }
}
