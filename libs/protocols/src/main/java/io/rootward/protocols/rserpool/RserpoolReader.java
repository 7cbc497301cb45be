package io.rootward.protocols.rserpool;

import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Cursor;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.Malformed;
import io.rootward.protocols.wire.MalformedException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Reads one ASAP or ENRP message. No input makes it throw. */
public final class RserpoolReader {
  /** How deep parameters may lie inside one another. The specifications need 4. */
  public static final int MAX_NESTING = 8;

  private static final int HEADER = 4;

  private RserpoolReader() {}

  /**
   * Reads a message in the given dialect or, with none, in the one that its bytes settle.
   *
   * <p>Where several dialects give the same message, the result has that message, no dialect and a
   * warning. Where they give different messages, it is malformed and names them.
   */
  public static Decoded<RserpoolMessage> read(
      Protocol protocol, @Nullable Dialect dialect, Bytes bytes) {
    if (dialect == null) {
      return Detection.of(protocol, bytes).decoded();
    }
    Received received = receive(protocol, dialect, bytes);
    return received.discard()
        ? Detection.of(protocol, bytes).hinted(received.decoded())
        : received.decoded();
  }

  /** Reads a message for an endpoint, which must also act on whatever is unknown in it. */
  public static Received receive(Protocol protocol, Dialect dialect, Bytes bytes) {
    return attempt(protocol, dialect, bytes).received();
  }

  /**
   * Frames a TCP stream: how many bytes the message at its start takes, padding included.
   *
   * @return nothing until the four bytes of the header have arrived
   * @throws MalformedException if the length is impossible, after which the stream cannot be read
   */
  public static OptionalInt frameLength(Bytes stream) {
    if (stream.length() < HEADER) {
      return OptionalInt.empty();
    }
    Cursor in = new Cursor(stream);
    in.skip(2, "header");
    return OptionalInt.of((length(in) + 3) & ~3);
  }

  /** The outcome in one dialect, and how many things in it speak against that dialect. */
  record Attempt(Dialect dialect, Received received, int misfits) {
    Decoded<RserpoolMessage> decoded() {
      return received.decoded();
    }
  }

  static Attempt attempt(Protocol protocol, Dialect dialect, Bytes bytes) {
    List<String> warnings = new ArrayList<>();
    Reading reading = new Reading(dialect, warnings);
    RserpoolMessage message = null;
    Malformed malformed = null;
    try {
      message = message(protocol, bytes, reading);
    } catch (MalformedException e) {
      malformed = e.malformed();
    }
    Decoded<RserpoolMessage> decoded =
        new Decoded<>(message, dialect.toString(), List.copyOf(warnings), malformed);
    return new Attempt(dialect, reading.result(decoded), reading.misfits());
  }

  private static RserpoolMessage message(Protocol protocol, Bytes bytes, Reading reading) {
    Cursor in = new Cursor(bytes);
    int code = in.u8("message type");
    int flags = in.u8("message flags");
    int length = length(in);
    Cursor body = in.part(length - HEADER, "the body of the message");
    if (in.remaining() > 3) {
      reading.warn(in.remaining() + " bytes after the end of the message are ignored");
    }
    Dialect dialect = reading.dialect();
    MessageType type = MessageType.of(protocol, dialect, code).orElse(null);
    if (type == null) {
      RserpoolMessage.Unknown unknown = new RserpoolMessage.Unknown(code, flags, body.rest());
      reading.unknown(
          "message type 0x" + HexFormat.of().toHexDigits((byte) code),
          unknown.action(),
          () -> Cause.of(dialect, CauseType.UNRECOGNIZED_MESSAGE, bytes.slice(0, length)));
      return unknown;
    }
    Parts parts = new Parts(new ParameterReader(reading, 1), reading, body, type.spelling(dialect));
    return protocol == Protocol.ASAP
        ? new AsapReader(reading, flags, body, parts).read(type)
        : new EnrpReader(reading, flags, body, parts).read(type);
  }

  private static int length(Cursor in) {
    int length = in.u16("message length");
    if (length < HEADER) {
      throw new MalformedException(2, "message length " + length + " is less than its header");
    }
    return length;
  }
}
