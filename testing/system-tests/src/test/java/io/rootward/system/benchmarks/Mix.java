package io.rootward.system.benchmarks;

import io.rootward.protocols.compose.ErrorMessages;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.MessageDecoder;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.gdt.ElementName;
import io.rootward.protocols.gdt.GdtMessage;
import io.rootward.protocols.gdt.GdtOption;
import io.rootward.protocols.gdt.GdtWriter;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.gdt.Status;
import io.rootward.protocols.nsis.Framing;
import io.rootward.protocols.nsis.NsisReader;
import io.rootward.protocols.st2.ControlHeader;
import io.rootward.protocols.st2.ReasonCode;
import io.rootward.protocols.st2.StreamId;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.testing.Needs;
import io.rootward.testing.packets.St2Packets;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Varied messages of one protocol, errors among them, from which a long capture is made. */
enum Mix {
  RSVP_TE("rsvp", Protocol.RSVP, random -> RsvpMixes.routers(random)),
  RSVP_USER_ERRORS("rsvp", Protocol.RSVP, random -> RsvpMixes.userErrors(random)),
  RSVP_P2MP("rsvp", Protocol.RSVP, random -> RsvpMixes.pointToMultipoint(random)),
  ASAP("asap", Protocol.ASAP, random -> captured("rserpool", Protocol.ASAP)),
  ENRP("enrp", Protocol.ENRP, random -> captured("rserpool", Protocol.ENRP)),
  GIST(null, Protocol.NSIS, random -> captured("gist", Protocol.NSIS)),
  ST2(null, Protocol.ST2, Mix::streams),
  GDT(null, Protocol.GDT, Mix::problems);

  /** How many different messages are made up, where none are captured. */
  static final int VARIETY = 5_000;

  private static final int GIST_MAGIC = 0x4e04bda5;

  /** Absent if tshark has none. */
  final @Nullable String dissector;

  private final Protocol protocol;

  @SuppressWarnings("ImmutableEnumChecker") // None holds state.
  private final Function<Random, List<Bytes>> messages;

  Mix(@Nullable String dissector, Protocol protocol, Function<Random, List<Bytes>> messages) {
    this.dissector = dissector;
    this.protocol = protocol;
    this.messages = messages;
  }

  /** Writes a pcap file with one message in each frame, in a seeded order, a millisecond apart. */
  void write(Path file, int count) throws IOException {
    Random random = new Random(2205);
    List<Bytes> all = messages.apply(random);
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.write(Bytes.hex("a1b2c3d4 00020004 00000000 00000000 0000ffff 00000001").toArray());
      for (int i = 0; i < count; i++) {
        byte[] frame = frame(all.get(random.nextInt(all.size())), i);
        for (int word : new int[] {1_700_000_000 + i / 1000, i % 1000 * 1000}) {
          out.writeInt(word);
        }
        out.writeInt(frame.length);
        out.writeInt(frame.length);
        out.write(frame);
      }
    }
  }

  private byte[] frame(Bytes message, int number) {
    ByteBuffer out = ByteBuffer.allocate(message.length() + 80);
    out.put(Bytes.hex("020000000001 020000000002 0800").toArray());
    out.put(Bytes.hex("45000000 00000000 40000000 c0000201 c0000202").toArray());
    String dialect = MessageDecoder.decode(protocol, null, message).dialect();
    // A real sender keeps to one dialect.
    out.put(29, (byte) (10 + (dialect == null ? 0 : protocol.dialects().indexOf(dialect))));
    int ipProtocol =
        switch (protocol) {
          case RSVP -> 46;
          case ST2 -> 5;
          case GDT -> udp(out, 7347, message.length());
          case NSIS -> udp(out, 270, message.length());
          case ASAP -> sctp(out, 3863, 11, number, message.length());
          case ENRP -> sctp(out, 9901, 12, number, message.length());
        };
    out.put(message.toArray());
    int end = out.position() + (ipProtocol == 132 ? -message.length() & 3 : 0);
    out.putShort(16, (short) (end - 14)).put(23, (byte) ipProtocol);
    return Arrays.copyOf(out.array(), end);
  }

  private static int udp(ByteBuffer out, int port, int length) {
    out.putInt(40_000 << 16 | port).putInt((8 + length) << 16);
    return 17;
  }

  private static int sctp(ByteBuffer out, int port, int ppid, int number, int length) {
    out.putInt(40_000 << 16 | port).putInt(1).putInt(0);
    out.putInt(3 << 16 | (16 + length)).putInt(number + 1).putInt(number & 0xffff).putInt(ppid);
    return 132;
  }

  /** The well-formed messages of a folder of reference captures. */
  static List<Bytes> captured(String folder, Protocol protocol) {
    List<Bytes> found = new ArrayList<>();
    for (CapturedMessage message : Codecs.messagesIn(Needs.shared("captures/" + folder))) {
      if (message.protocol() == protocol && message.decoded().malformed() == null) {
        found.add(protocol == Protocol.NSIS ? asDatagram(message.raw()) : message.raw());
      }
    }
    if (protocol == Protocol.NSIS) {
      found.removeIf(raw -> NsisReader.read(raw, Framing.DATAGRAM, null).malformed() != null);
    }
    return found;
  }

  private static Bytes asDatagram(Bytes raw) {
    return ByteBuffer.wrap(raw.toArray()).getInt() == GIST_MAGIC
        ? raw
        : Bytes.hex(Integer.toHexString(GIST_MAGIC) + raw);
  }

  private static List<Bytes> streams(Random random) {
    List<Bytes> all = new ArrayList<>();
    for (int i = 1; all.size() < VARIETY; i++) {
      IpAddress origin = RsvpMixes.address(random);
      IpAddress target = RsvpMixes.address(random);
      St2Packets stream = new St2Packets(origin.toString(), i);
      String connect = stream.connect(i, St2Packets.targets(target.toString(), 5004));
      Stream.of(connect, stream.ack(connect), stream.hello(false, 1000L * i))
          .forEach(hex -> all.add(Bytes.hex(hex)));
      ControlHeader header = new ControlHeader(i, 0, target, new ReasonCode(2 + i % 50));
      all.add(ErrorMessages.st2(new StreamId(origin, i), header, target, List.of()));
    }
    return all;
  }

  private static List<Bytes> problems(Random random) {
    List<Bytes> all = new ArrayList<>();
    for (int i = 1; all.size() < VARIETY; i++) {
      ElementName element =
          ElementName.of(Map.of("domain", "isp.example", "name", "r" + random.nextInt(1000)));
      Status status = List.of(Status.values()).get(i % Status.values().length);
      List<GdtOption> repair = List.of(new GdtOption.TimeToRepair(60L * i));
      Stream.of(
              new GdtMessage.Hypothesis(i, ProblemType.LOW_H, element, List.of()),
              new GdtMessage.StatusReport(
                  i, true, false, status, ProblemType.LOW_H, element, repair),
              new GdtMessage.StatusAck(i, status, ProblemType.LOW_H, element))
          .forEach(message -> all.add(GdtWriter.write(message)));
    }
    return all;
  }
}
