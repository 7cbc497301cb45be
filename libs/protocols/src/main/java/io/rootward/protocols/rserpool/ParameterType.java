package io.rootward.protocols.rserpool;

import static io.rootward.protocols.rserpool.Dialect.NONE;

import java.util.Optional;

/** Parameter types: RFC 5354 3, rsplib in 2007, and section 3 of the 2002 draft. */
enum ParameterType {
  IPV4_ADDRESS("IPv4 Address", 0x1, 0x1, 0x1),
  IPV6_ADDRESS("IPv6 Address", 0x2, 0x2, 0x2),
  DCCP_TRANSPORT("DCCP Transport", 0x3, NONE, NONE),
  SCTP_TRANSPORT("SCTP Transport", 0x4, 0x3, 0x3),
  TCP_TRANSPORT("TCP Transport", 0x5, 0x4, 0x4),
  UDP_TRANSPORT("UDP Transport", 0x6, 0x5, 0x5),
  UDP_LITE_TRANSPORT("UDP-Lite Transport", 0x7, NONE, NONE),
  POLICY("Pool Member Selection Policy", 0x8, 0x6, 0x6),
  POOL_HANDLE("Pool Handle", 0x9, 0x7, 0x7),
  POOL_ELEMENT("Pool Element", 0xa, 0x8, 0x8),
  POOL_ELEMENT_HANDLE("Pool Element Handle", NONE, NONE, 0x9),
  SERVER_INFORMATION("Server Information", 0xb, 0x9, 0xa),
  OPERATION_ERROR("Operation Error", 0xc, 0xa, 0xb),
  COOKIE("Cookie", 0xd, 0xb, NONE),
  PE_IDENTIFIER("PE Identifier", 0xe, 0xc, NONE),
  PE_CHECKSUM("PE Checksum", 0xf, 0xd, NONE),
  OPAQUE_TRANSPORT("Opaque Transport", 0x10, NONE, NONE),
  /** rsplib's own addition to a resolution request. */
  ITEMS_WANTED("Handle Resolution Option", 0x803f, NONE, NONE);

  private static final ParameterType[] ALL = values();

  /** As messages about it name it. */
  final String label;

  private final String spelling;
  private final int rfcCode;
  private final int code2007;
  private final int code2002;

  ParameterType(String spelling, int rfcCode, int code2007, int code2002) {
    this.label = spelling + " parameter";
    this.spelling = spelling;
    this.rfcCode = rfcCode;
    this.code2007 = code2007;
    this.code2002 = code2002;
  }

  static Optional<ParameterType> of(Dialect dialect, int code) {
    for (ParameterType type : ALL) {
      if (type.codeOrNone(dialect) == code) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  int code(Dialect dialect) {
    if (codeOrNone(dialect) == NONE) {
      throw dialect.lacks(label);
    }
    return codeOrNone(dialect);
  }

  private int codeOrNone(Dialect dialect) {
    return dialect == Dialect.RFC ? rfcCode : dialect == Dialect.MIXED_2007 ? code2007 : code2002;
  }

  @Override
  public String toString() {
    return spelling;
  }
}
