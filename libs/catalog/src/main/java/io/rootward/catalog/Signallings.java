package io.rootward.catalog;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.POJONode;
import io.rootward.events.Signalling;
import io.rootward.events.Topics;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.Message;
import io.rootward.protocols.wire.ReportedError;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the {@link Signalling} record of a decoded message, naming its errors.
 *
 * <p>The record is made to be written. Its {@code fields} node holds the message itself and builds
 * no tree, so it can be navigated only in a record that was read from JSON.
 */
public final class Signallings {
  private final Function<String, Entry> meanings;

  /** Takes the look-up from an error key to its entry, such as {@link Catalog#lookUp(String)}. */
  public Signallings(Function<String, Entry> meanings) {
    this.meanings = meanings;
  }

  public Signalling of(CapturedMessage message) {
    return of(message, message.reportedErrors());
  }

  /** For a caller that has the message's errors already. */
  public Signalling of(CapturedMessage message, List<ReportedError> errors) {
    return of(message.protocol(), message.raw(), message.decoded(), errors, message);
  }

  /** For a message that came without a time or addresses. */
  public Signalling of(Protocol protocol, Bytes raw, Decoded<?> decoded) {
    return of(protocol, raw, decoded, decoded.reportedErrors(), null);
  }

  private Signalling of(
      Protocol protocol,
      Bytes raw,
      Decoded<?> decoded,
      List<ReportedError> errors,
      @Nullable CapturedMessage seen) {
    Message message = decoded.message();
    return new Signalling(
        Topics.SCHEMA,
        seen == null ? null : seen.frame(),
        seen == null ? null : seen.time(),
        protocol.toString(),
        decoded.dialect(),
        decoded.typeName(),
        seen == null ? null : seen.source(),
        seen == null ? null : seen.destination(),
        seen == null ? null : seen.sourcePort(),
        seen == null ? null : seen.destinationPort(),
        message == null ? JsonNodeFactory.instance.objectNode() : new POJONode(message),
        decoded.warnings(),
        decoded.malformed(),
        named(errors),
        raw,
        false);
  }

  private List<Signalling.NamedError> named(List<ReportedError> errors) {
    Signalling.NamedError[] named = new Signalling.NamedError[errors.size()];
    for (int i = 0; i < named.length; i++) {
      named[i] = named(errors.get(i));
    }
    return List.of(named);
  }

  private Signalling.NamedError named(ReportedError error) {
    Entry entry = meanings.apply(error.key());
    return new Signalling.NamedError(
        error.key(),
        entry.name(),
        entry.condition().toString(),
        entry.severity().toString(),
        error.node(),
        error.lsp(),
        error.detail());
  }
}
