package io.rootward.system.errors;

import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.zip.GZIPOutputStream;

/** A pcap file of RSVP PathErr messages from one router, laid out as RFC 2205 and 5284 say. */
public final class PathErrs {
  /** Long before any retention period. */
  static final Instant START = Instant.parse("2014-03-01T10:00:00Z");

  private static final String HEAD_END = "c6336401";

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();
  private final String router;

  public PathErrs(String router) {
    this.router = IpAddress.of(router).bytes().toString();
    file.writeBytes(Bytes.hex("a1b2c3d4 00020004 00000000 00000000 0000ffff 00000065").toArray());
  }

  public PathErrs error(int second, int code, int value) {
    return add(second, code, value, "");
  }

  /** Code 33 with a USER_ERROR_SPEC, whose description is "Tray 7". */
  public PathErrs userError(int second, long enterprise, int value) {
    return add(
        second, 33, 0, "0014c201 %08x 0006%04x 54726179 20370000".formatted(enterprise, value));
  }

  private PathErrs add(int second, int code, int value, String more) {
    Bytes objects =
        Bytes.hex(
            "00100107 c6336403 00000001 "
                + HEAD_END
                + "000c0601 %s 00%02x%04x".formatted(router, code, value)
                + more
                + "000c0b07 "
                + HEAD_END
                + " 00000001");
    int length = 8 + objects.length();
    byte[] packet =
        Bytes.hex(
                "4500%04x 00000000 402e0000 %s %s 10030000 4000%04x %s"
                    .formatted(20 + length, router, HEAD_END, length, objects))
            .toArray();
    file.writeBytes(
        ByteBuffer.allocate(16)
            .putInt((int) START.getEpochSecond() + second)
            .putInt(0)
            .putInt(packet.length)
            .putInt(packet.length)
            .array());
    file.writeBytes(packet);
    return this;
  }

  /** Frames of zeros, which are no protocol's and compress well. */
  public PathErrs filler(int frames) {
    byte[] frame = ByteBuffer.allocate(16 + 1000).putInt(8, 1000).putInt(12, 1000).array();
    for (int i = 0; i < frames; i++) {
      file.writeBytes(frame);
    }
    return this;
  }

  public byte[] bytes() {
    return file.toByteArray();
  }

  byte[] gzipped() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      file.writeTo(gzip);
    }
    return packed.toByteArray();
  }
}
