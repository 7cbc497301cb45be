package io.rootward.cli.decode;

import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.SafeText;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Lines as UTF-8. Text from the wire passes {@link #safe}, so that it cannot command a terminal.
 */
final class TextBuffer {
  private static final int LONGEST_NUMBER = 20;

  private byte[] bytes = new byte[2048];
  private int size;

  int size() {
    return size;
  }

  /** Empties it. The view holds until the next change. */
  ByteBuffer take() {
    ByteBuffer view = ByteBuffer.wrap(bytes, 0, size);
    size = 0;
    return view;
  }

  TextBuffer ascii(char own) {
    makeRoom(1);
    bytes[size++] = (byte) own;
    return this;
  }

  @SuppressWarnings("deprecation") // It drops each character's high byte, and so is a plain copy.
  TextBuffer ascii(String own) {
    makeRoom(own.length());
    own.getBytes(0, own.length(), bytes, size);
    size += own.length();
    return this;
  }

  TextBuffer safe(String text) {
    makeRoom(text.length());
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      if (next < ' ' || next > '~') {
        return escaped(text);
      }
      bytes[size + i] = (byte) next;
    }
    size += text.length();
    return this;
  }

  /** A number that is not negative, with leading zeros up to so many digits. */
  TextBuffer number(long value, int leastDigits) {
    makeRoom(LONGEST_NUMBER);
    int digits = 1;
    for (long left = value; left >= 10; left /= 10) {
      digits++;
    }
    int start = size;
    size += Math.max(digits, leastDigits);
    long left = value;
    for (int at = size - 1; at >= start; at--, left /= 10) {
      bytes[at] = (byte) ('0' + left % 10);
    }
    return this;
  }

  TextBuffer address(IpAddress address) {
    if (address.isIpv6()) {
      return ascii(address.toString());
    }
    makeRoom(IpAddress.LONGEST_IPV4);
    size = address.writeIpv4(bytes, size);
    return this;
  }

  private TextBuffer escaped(String text) {
    byte[] utf8 = SafeText.of(text).getBytes(StandardCharsets.UTF_8);
    makeRoom(utf8.length);
    System.arraycopy(utf8, 0, bytes, size, utf8.length);
    size += utf8.length;
    return this;
  }

  private void makeRoom(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, 2 * (size + more));
    }
  }
}
