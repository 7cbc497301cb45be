package io.rootward.cli.decode;

import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.ReportedError;
import java.util.List;

/** One of the two forms of output. */
sealed interface Printer permits JsonPrinter, TextPrinter {
  /** Takes the message's errors too, since finding them again costs much of its decoding. */
  void print(CapturedMessage message, List<ReportedError> errors);

  /** Prints a message that was given as hex. */
  void print(Protocol protocol, Bytes raw, Decoded<?> decoded);

  /** Sends on what has been printed, and throws if nothing takes it. */
  void flush();
}
