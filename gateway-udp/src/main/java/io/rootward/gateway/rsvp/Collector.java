package io.rootward.gateway.rsvp;

import io.rootward.protocols.rsvp.RsvpCodes;
import io.rootward.protocols.rsvp.RsvpMessage;
import io.rootward.protocols.rsvp.RsvpObject;
import io.rootward.protocols.rsvp.RsvpReader;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.Malformed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What a collector makes of a message. It keeps no state. */
final class Collector {
  private static final int CHECKSUM_OFFSET = 2;
  private static final int ACK_DESIRED = 1;

  /** Linux's default, which the IP header will have. */
  private static final int SEND_TTL = 64;

  /** So many keep an Ack within IPv6's least MTU. */
  private static final int IDS_PER_ACK = 100;

  /** Acknowledging a Path or a Resv would tell its sender that we hold the state. */
  private static final Set<Integer> COLLECTED =
      Set.of(RsvpCodes.PATH_ERR, RsvpCodes.RESV_ERR, RsvpCodes.NOTIFY);

  /** An Ack message and where it goes. */
  record Ack(IpAddress to, RsvpMessage message) {}

  private Collector() {}

  /** Unlike a capture's reader, a receiver discards a message whose checksum is wrong. */
  static Decoded<RsvpMessage> read(Bytes bytes) {
    Decoded<RsvpMessage> decoded = RsvpReader.read(bytes);
    RsvpMessage message = decoded.message();
    if (message == null || decoded.malformed() != null) {
      return decoded;
    }
    if (!isIntact(message)) {
      return new Decoded<>(
          message,
          null,
          decoded.warnings(),
          new Malformed(CHECKSUM_OFFSET, "the checksum is wrong"));
    }
    if (message.messages().isEmpty()) {
      return decoded;
    }
    RsvpMessage intact =
        new RsvpMessage(
            message.type(),
            message.flags(),
            message.sendTtl(),
            message.checksum(),
            message.objects(),
            message.messages().stream().filter(Collector::isIntact).toList());
    return new Decoded<>(intact, null, decoded.warnings(), null);
  }

  /**
   * The acknowledgements that a message asks for (RFC 2961 4.4). Each goes to the node in its
   * message's RSVP_HOP if it has one, and otherwise to the source.
   *
   * @param mayAnswer whether an RSVP_HOP, which the sender chose, may be sent to
   */
  static List<Ack> acks(
      Decoded<RsvpMessage> decoded, IpAddress source, Predicate<IpAddress> mayAnswer) {
    RsvpMessage outer = decoded.message();
    if (outer == null
        || decoded.malformed() != null
        || (outer.type() != RsvpCodes.BUNDLE && !outer.hasClass(RsvpCodes.MESSAGE_ID))) {
      return List.of();
    }
    Map<IpAddress, List<RsvpObject>> byNode = new LinkedHashMap<>();
    for (RsvpMessage message :
        outer.type() == RsvpCodes.BUNDLE ? outer.messages() : List.of(outer)) {
      IpAddress node =
          message
              .object(RsvpObject.Hop.class)
              .map(RsvpObject.Hop::address)
              .filter(mayAnswer)
              .orElse(source);
      acknowledgement(message)
          .ifPresent(ack -> byNode.computeIfAbsent(node, key -> new ArrayList<>()).add(ack));
    }
    List<Ack> acks = new ArrayList<>();
    byNode.forEach(
        (node, ids) -> {
          for (int from = 0; from < ids.size(); from += IDS_PER_ACK) {
            acks.add(
                new Ack(node, ack(ids.subList(from, Math.min(ids.size(), from + IDS_PER_ACK)))));
          }
        });
    return acks;
  }

  private static Optional<RsvpObject> acknowledgement(RsvpMessage message) {
    if (COLLECTED.contains(message.type()) && !message.mustBeDiscarded()) {
      for (RsvpObject object : message.objects()) {
        if (object instanceof RsvpObject.MessageId id
            && id.classNum() == RsvpCodes.MESSAGE_ID
            && (id.flags() & ACK_DESIRED) != 0) {
          return Optional.of(
              new RsvpObject.MessageId(RsvpCodes.MESSAGE_ID_ACK, 1, 0, id.epoch(), id.id()));
        }
      }
    }
    return Optional.empty();
  }

  /** The refresh-reduction flag stays clear: it would promise Srefresh too (RFC 2961 2). */
  private static RsvpMessage ack(List<RsvpObject> ids) {
    return new RsvpMessage(
        RsvpCodes.ACK, 0, SEND_TTL, RsvpMessage.Checksum.CORRECT, ids, List.of());
  }

  private static boolean isIntact(RsvpMessage message) {
    return message.checksum() != RsvpMessage.Checksum.WRONG;
  }
}
