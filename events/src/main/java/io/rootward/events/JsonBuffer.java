package io.rootward.events;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * JSON as UTF-8, for the records that come by the hundred thousand a second. Each method writes
 * some ASCII as it is, such as {@code ,"name":}, and then a value as {@link EventJson} would.
 */
public final class JsonBuffer {
  private static final byte[] HEX = "0123456789abcdef".getBytes(StandardCharsets.US_ASCII);
  private static final int LONGEST_NUMBER = 20;

  private byte[] bytes = new byte[2048];
  private int size;

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** A view, which holds until the next change. */
  public ByteBuffer view() {
    return ByteBuffer.wrap(bytes, 0, size);
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, StandardCharsets.UTF_8);
  }

  /** Writes ASCII that needs no escapes. */
  @SuppressWarnings("deprecation") // It drops each character's high byte, and so is a plain copy.
  public void raw(String ascii) {
    int length = ascii.length();
    reserve(length);
    ascii.getBytes(0, length, bytes, size);
    size += length;
  }

  void flag(String before, boolean value) {
    raw(before);
    raw(value ? "true" : "false");
  }

  void number(String before, long value) {
    raw(before);
    reserve(LONGEST_NUMBER);
    if (value >= 0 && value < 10) {
      bytes[size++] = (byte) ('0' + value);
    } else {
      size = NumberOutput.outputLong(value, bytes, size);
    }
  }

  void optional(String before, @Nullable Number whole) {
    if (whole == null) {
      absent(before);
    } else {
      number(before, whole.longValue());
    }
  }

  void real(String before, float value) {
    if (value >= 1 && value < 1e7 && value == (int) value) {
      number(before, (int) value);
      raw(".0");
    } else if (Float.isFinite(value)) {
      raw(before);
      raw(NumberOutput.toString(value, true));
    } else {
      text(before, Float.toString(value));
    }
  }

  void text(String before, @Nullable String value) {
    if (value == null) {
      absent(before);
    } else if (isPlain(value)) {
      open(before);
      raw(value);
      quote();
    } else {
      any(before, value);
    }
  }

  void hex(String before, Bytes value) {
    open(before);
    reserve(2 * value.length());
    byte[] into = bytes;
    int at = size;
    for (byte each : value.toArray()) {
      into[at++] = HEX[each >> 4 & 0xf];
      into[at++] = HEX[each & 0xf];
    }
    size = at;
    quote();
  }

  void address(String before, @Nullable IpAddress value) {
    if (value == null) {
      absent(before);
    } else if (value.isIpv6()) {
      text(before, value.toString());
    } else {
      open(before);
      reserve(IpAddress.LONGEST_IPV4);
      size = value.writeIpv4(bytes, size);
      quote();
    }
  }

  void time(String before, @Nullable Instant value) {
    if (value == null) {
      absent(before);
      return;
    }
    open(before);
    raw(UtcTime.format(value));
    quote();
  }

  /** Leaves the value to Jackson. */
  void any(String before, @Nullable Object value) {
    if (value == null) {
      absent(before);
      return;
    }
    raw(before);
    byte[] json = EventJson.write(value).getBytes(StandardCharsets.UTF_8);
    reserve(json.length);
    System.arraycopy(json, 0, bytes, size, json.length);
    size += json.length;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  private void absent(String before) {
    raw(before);
    raw("null");
  }

  private void open(String before) {
    raw(before);
    quote();
  }

  private void quote() {
    reserve(1);
    bytes[size++] = '"';
  }

  private void reserve(int count) {
    if (count > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, 2 * (size + count));
    }
  }
}
