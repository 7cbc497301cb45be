package io.rootward.protocols.packet;

import io.rootward.protocols.capture.Frame;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Cursor;
import io.rootward.protocols.wire.MalformedException;
import org.jspecify.annotations.Nullable;

/** Takes the user messages out of SCTP packets: DATA (RFC 9260 3.3.1) and I-DATA (RFC 8260). */
final class SctpChunks {
  /** How many of the latest chunks a retransmission is recognized among. */
  private static final int REMEMBERED_CHUNKS = 65_536;

  private static final int DATA = 0;
  private static final int I_DATA = 64;
  private static final int ENDS = 0x01;
  private static final int BEGINS = 0x02;
  private static final int UNORDERED = 0x04;

  /** One direction of an association. It has no addresses, since a host may use several. */
  record Direction(int sourcePort, int destinationPort, int verificationTag) {}

  private final Applications applications;
  private final Tally tally;
  private final SctpFragments fragments;
  private final RecentFingerprints seen = new RecentFingerprints(REMEMBERED_CHUNKS);

  /** So that no file can be made to crowd one part of the table. */
  private final long seed = System.nanoTime();

  SctpChunks(Applications applications, Tally tally) {
    this.applications = applications;
    this.tally = tally;
    this.fragments = new SctpFragments(tally);
  }

  @Nullable Skip accept(Frame frame, IpPacket packet) {
    Cursor in = new Cursor(packet.payload());
    Flow flow = packet.flow(in.u16("source port"), in.u16("destination port"));
    Direction direction =
        new Direction(flow.sourcePort(), flow.destinationPort(), (int) in.u32("verification tag"));
    in.skip(4, "checksum");
    Skip reason = applications.wantsChunks(flow, 0) ? Skip.NO_DATA : Skip.OTHER_TRAFFIC;
    try {
      while (in.hasRemaining()) {
        int type = in.u8("chunk type");
        int flags = in.u8("chunk flags");
        int length = in.u16("chunk length") - 4;
        Cursor chunk = in.part(Math.min(length, in.remaining()), "chunk");
        in.skip(Math.min(-length & 3, in.remaining()), "padding");
        if (type == DATA || type == I_DATA) {
          String cut = Cut.of(frame, length - chunk.remaining());
          Skip outcome = data(frame, flow, direction, type == I_DATA, flags, chunk, cut);
          reason = reason == null ? null : outcome;
        }
      }
    } catch (MalformedException e) {
      if (reason != null) {
        throw e;
      }
    }
    return reason;
  }

  void finish() {
    fragments.finish();
  }

  private @Nullable Skip data(
      Frame frame,
      Flow flow,
      Direction direction,
      boolean interleaved,
      int flags,
      Cursor in,
      @Nullable String cut) {
    boolean begins = (flags & BEGINS) != 0;
    boolean ends = (flags & ENDS) != 0;
    int tsn = (int) in.u32("TSN");
    long stream = in.u32("stream") >> 16;
    // DATA's fragments have consecutive TSNs. I-DATA numbers them within each message.
    long lane = interleaved ? (flags & UNORDERED) * (1L << 48) | stream << 32 | in.u32("MID") : -1;
    long ppidOrNumber = in.u32("payload protocol");
    boolean numbered = interleaved && !begins;
    long ppid = numbered ? 0 : ppidOrNumber;
    SctpFragments.Key key = new SctpFragments.Key(direction, lane);
    if (!applications.wantsChunks(flow, ppid) && !(numbered && fragments.isWaiting(key))) {
      return Skip.OTHER_TRAFFIC;
    }
    Bytes data = in.rest();
    if (!seen.add(fingerprint(direction, tsn, data))) {
      tally.retransmission();
      return Skip.RETRANSMISSION;
    }
    SctpFragments.Piece piece = new SctpFragments.Piece(begins, ends, ppid, data);
    if (cut != null ? !begins : !(begins && ends)) {
      int number = numbered ? (int) ppidOrNumber : interleaved ? 0 : tsn;
      piece = cut != null ? null : fragments.add(key, number, piece);
    }
    if (piece == null) {
      return Skip.PART;
    }
    Stamp stamp = new Stamp(frame.number(), frame.time());
    boolean taken = applications.take(new Payload(stamp, flow, piece.ppid(), piece.data(), cut));
    return taken ? null : Skip.OTHER_TRAFFIC;
  }

  /** The contents count too, because tools that make captures reuse tags and TSNs. */
  private long fingerprint(Direction direction, int tsn, Bytes data) {
    long ports = (long) direction.sourcePort() << 16 | direction.destinationPort();
    long association = ports << 32 | Integer.toUnsignedLong(direction.verificationTag());
    long chunk = (long) tsn << 32 | Integer.toUnsignedLong(data.hashCode());
    return RecentFingerprints.mix(RecentFingerprints.mix(seed, association), chunk);
  }
}
