package io.rootward.events;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.LspIdentity;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * JSON as UTF-8, for the records that come by the hundred thousand a second. Each method writes a
 * value as {@link EventJson} would, some after ASCII such as {@code ,"name":}.
 */
public final class JsonBuffer extends Utf8Buffer {
  private static final int LONGEST_REMEMBERED = 100;

  /** Strings that needed no escapes. Most text is the same few objects, such as errors' names. */
  private final String[] plain = new String[256];

  private long second = Long.MIN_VALUE;
  private String secondAsText = "";

  /** Writes ASCII that needs no escapes. */
  public void raw(String ascii) {
    ascii(ascii);
  }

  /** The same for one character, which is not worth a copy. */
  public void raw(char ascii) {
    ascii(ascii);
  }

  void flag(String before, boolean value) {
    raw(before);
    flag(value);
  }

  void flag(boolean value) {
    raw(value ? "true" : "false");
  }

  void number(String before, long value) {
    raw(before);
    number(value);
  }

  void number(long value) {
    makeRoom(LONGEST_NUMBER);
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

  void real(float value) {
    if (Float.floatToRawIntBits(value) >= 0 && value < 1e7 && value == (int) value) {
      number((int) value);
      raw(".0");
    } else if (Float.isFinite(value)) {
      raw(NumberOutput.toString(value, true));
    } else {
      text(Float.toString(value));
    }
  }

  void text(String before, @Nullable String value) {
    if (value == null) {
      absent(before);
    } else {
      raw(before);
      text(value);
    }
  }

  void text(String value) {
    if (wasPlain(value) || isPlain(value)) {
      ascii('"').ascii(value).ascii('"');
    } else {
      ascii('"').utf8(new String(JsonStringEncoder.getInstance().quoteAsString(value))).ascii('"');
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing the characters would cost as much as the test.
  private boolean wasPlain(String value) {
    return value.isEmpty() || plain[slotOf(value)] == value;
  }

  private boolean isPlain(String value) {
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    if (value.length() <= LONGEST_REMEMBERED) {
      plain[slotOf(value)] = value;
    }
    return true;
  }

  private int slotOf(String value) {
    return (31 * value.length() + value.charAt(0)) & (plain.length - 1);
  }

  void hex(String before, Bytes value) {
    raw(before);
    hex(value);
  }

  void hex(Bytes value) {
    ascii('"').makeRoom(2 * value.length());
    size = value.writeHex(bytes, size);
    ascii('"');
  }

  void address(String before, @Nullable IpAddress value) {
    if (value == null) {
      absent(before);
    } else {
      raw(before);
      quoted(value);
    }
  }

  void quoted(IpAddress value) {
    ascii('"').address(value).ascii('"');
  }

  void lsp(String before, @Nullable LspIdentity value) {
    if (value == null) {
      absent(before);
      return;
    }
    raw(before);
    address("{\"source\":", value.source());
    address(",\"destination\":", value.destination());
    number(",\"tunnelId\":", value.tunnelId());
    raw('}');
  }

  void time(String before, @Nullable Instant value) {
    if (value == null) {
      absent(before);
      return;
    }
    if (value.getEpochSecond() != second) {
      second = value.getEpochSecond();
      secondAsText = UtcTime.toTheSecond(value);
    }
    ascii(before).ascii('"').ascii(secondAsText).makeRoom(UtcTime.LONGEST_ENDING);
    size = UtcTime.writeEnding(value.getNano(), bytes, size);
    ascii('"');
  }

  /** A decoded message, or anything else, which is left to Jackson. */
  void any(String before, @Nullable Object value) {
    if (value == null) {
      absent(before);
    } else {
      raw(before);
      FieldsJson.any(value, this);
    }
  }

  /** Puts brackets round the items since {@code start}, each of which began with a comma. */
  void enclose(int start, char opening, char closing) {
    if (size == start) {
      ascii(opening);
    } else {
      bytes[start] = (byte) opening;
    }
    ascii(closing);
  }

  private void absent(String before) {
    raw(before);
    raw("null");
  }
}
