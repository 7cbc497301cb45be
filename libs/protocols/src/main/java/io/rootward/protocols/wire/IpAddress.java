package io.rootward.protocols.wire;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Pattern;

/** An IPv4 or IPv6 address as a value. Nothing here ever asks DNS. */
public record IpAddress(Bytes bytes) implements Comparable<IpAddress> {
  public static final int LONGEST_IPV4 = "255.255.255.255".length();

  private static final String[] OCTETS_AND_DOT = new String[256];

  static {
    for (int i = 0; i < OCTETS_AND_DOT.length; i++) {
      OCTETS_AND_DOT[i] = i + ".";
    }
  }

  private static final Pattern IPV6 = Pattern.compile("[0-9a-fA-F]{0,4}:[0-9a-fA-F:.]{1,44}");
  private static final InetAddress BROADCAST = of("255.255.255.255").toInetAddress();

  public IpAddress {
    if (bytes.length() != 4 && bytes.length() != 16) {
      throw new IllegalArgumentException("an IP address has 4 or 16 bytes, not " + bytes.length());
    }
  }

  public static IpAddress of(InetAddress address) {
    return new IpAddress(Bytes.wrap(address.getAddress()));
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  public static IpAddress of(String literal) {
    return parse(literal)
        .orElseThrow(() -> new IllegalArgumentException("'" + literal + "' is not an IP address"));
  }

  public static Optional<IpAddress> parse(String literal) {
    if (literal.indexOf(':') < 0) {
      return parseIpv4(literal);
    }
    if (!IPV6.matcher(literal).matches()) {
      return Optional.empty();
    }
    try {
      // In brackets, text that is not a valid IPv6 literal is refused instead of being looked up.
      return Optional.of(of(InetAddress.getByName("[" + literal + "]")));
    } catch (UnknownHostException notALiteral) {
      return Optional.empty();
    }
  }

  /** Four decimal numbers without leading zeros, which some programs would read as octal. */
  private static Optional<IpAddress> parseIpv4(String literal) {
    byte[] octets = new byte[4];
    int count = 0;
    int octet = -1;
    for (int i = 0; i <= literal.length(); i++) {
      char next = i < literal.length() ? literal.charAt(i) : '.';
      if (next >= '0' && next <= '9' && octet != 0 && octet <= 25) {
        octet = 10 * Math.max(octet, 0) + next - '0';
      } else if (next == '.' && octet >= 0 && octet <= 255 && count < 4) {
        octets[count++] = (byte) octet;
        octet = -1;
      } else {
        return Optional.empty();
      }
    }
    return count == 4 ? Optional.of(new IpAddress(Bytes.wrap(octets))) : Optional.empty();
  }

  public boolean isIpv6() {
    return bytes.length() == 16;
  }

  public boolean isLoopback() {
    return toInetAddress().isLoopbackAddress();
  }

  public boolean isMulticast() {
    return toInetAddress().isMulticastAddress();
  }

  /** Whether it names one host: not a group, the broadcast address or the unspecified one. */
  public boolean isUnicast() {
    InetAddress address = toInetAddress();
    return !address.isAnyLocalAddress()
        && !address.isMulticastAddress()
        && !address.equals(BROADCAST);
  }

  public InetAddress toInetAddress() {
    try {
      return InetAddress.getByAddress(bytes.toArray());
    } catch (UnknownHostException wrongLength) {
      throw new IllegalStateException(wrongLength);
    }
  }

  @Override
  public int compareTo(IpAddress other) {
    int family = Integer.compare(bytes.length(), other.bytes.length());
    return family != 0 ? family : bytes.compareTo(other.bytes);
  }

  /** Dotted decimal, or the short IPv6 form of RFC 5952. */
  @JsonValue
  @Override
  public String toString() {
    if (!isIpv6()) {
      byte[] text = new byte[LONGEST_IPV4];
      return new String(text, 0, writeIpv4(text, 0), StandardCharsets.ISO_8859_1);
    }
    int gapStart = -1;
    int gapLength = 1;
    for (int i = 0, zeros = 0; i < 8; i++) {
      zeros = group(i) == 0 ? zeros + 1 : 0;
      if (zeros > gapLength) {
        gapLength = zeros;
        gapStart = i + 1 - zeros;
      }
    }
    StringBuilder text = new StringBuilder(39);
    if (gapStart < 0) {
      return groups(0, 8, text).toString();
    }
    return groups(gapStart + gapLength, 8, groups(0, gapStart, text).append("::")).toString();
  }

  /** Appends what {@link #toString} gives, and returns the builder. */
  public StringBuilder appendTo(StringBuilder text) {
    if (isIpv6()) {
      return text.append(this);
    }
    for (int i = 0; i < 3; i++) {
      text.append(OCTETS_AND_DOT[bytes.at(i)]);
    }
    return text.append(bytes.at(3));
  }

  /** Writes an IPv4 address as ASCII, and returns the position after it. */
  public int writeIpv4(byte[] text, int position) {
    int at = position;
    for (int i = 0; i < 3; i++) {
      at = writeOctet(bytes.at(i), text, at);
      text[at++] = '.';
    }
    return writeOctet(bytes.at(3), text, at);
  }

  /** A leading zero is overwritten and not skipped, since no processor can predict such a test. */
  private static int writeOctet(int octet, byte[] text, int position) {
    int tens = position + ((99 - octet) >>> 31);
    int units = tens + ((9 - octet) >>> 31);
    text[position] = (byte) ('0' + octet / 100);
    text[tens] = (byte) ('0' + octet / 10 % 10);
    text[units] = (byte) ('0' + octet % 10);
    return units + 1;
  }

  private StringBuilder groups(int from, int to, StringBuilder text) {
    for (int i = from; i < to; i++) {
      if (i > from) {
        text.append(':');
      }
      int group = group(i);
      for (int shift = 12; shift >= 0; shift -= 4) {
        if (shift == 0 || group >> shift != 0) {
          text.append(Character.forDigit(group >> shift & 0xf, 16));
        }
      }
    }
    return text;
  }

  private int group(int index) {
    return bytes.at(2 * index) << 8 | bytes.at(2 * index + 1);
  }
}
