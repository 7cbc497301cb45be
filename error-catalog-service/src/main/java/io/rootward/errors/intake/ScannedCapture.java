package io.rootward.errors.intake;

import com.fasterxml.jackson.databind.MappingIterator;
import io.rootward.catalog.ErrorKey;
import io.rootward.errors.occurrences.Occurrence;
import io.rootward.events.EventJson;
import io.rootward.protocols.decode.CaptureDecoder;
import io.rootward.protocols.decode.CaptureSummary;
import io.rootward.protocols.decode.CapturedMessage;
import io.rootward.protocols.decode.DecodeOptions;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/**
 * The errors of a capture, held in a temporary file until all of it has been read. So memory stays
 * bounded, and a capture that is refused or broken off leaves nothing behind.
 */
final class ScannedCapture implements Closeable {
  private final CaptureLimits limits;
  private final FileChannel file;
  private final OutputStream spool;
  private final Map<ErrorKey, Long> counts = new HashMap<>();
  private UUID content = new UUID(0, 0);
  private long errors;
  private long errorBytes;
  private long dropped;

  ScannedCapture(CaptureLimits limits) throws IOException {
    this.limits = limits;
    // Unix unlinks the file at once, so not even a crash leaves it.
    this.file =
        FileChannel.open(
            Files.createTempFile("rootward-errors", ".json"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    this.spool = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
  }

  CaptureSummary scan(InputStream capture, DecodeOptions options) throws IOException {
    return CaptureDecoder.decode(
        new Limited(capture), options.withMaxBytes(limits.maxDecompressed()), this::add);
  }

  private void add(CapturedMessage message) {
    ErrorMessage sighting = ErrorMessage.of(message);
    dropped += Math.max(0, sighting.errors().size() - ErrorMessage.MAX_ERRORS);
    try {
      for (Occurrence occurrence : sighting.occurrences()) {
        errors++;
        errorBytes += occurrence.raw().length();
        limits.checkErrors(errors, errorBytes);
        counts.merge(occurrence.key(), 1L, Long::sum);
        content = hash(content + " " + occurrence.id() + " " + occurrence.frame());
        spool.write(EventJson.MAPPER.writeValueAsBytes(occurrence));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The errors in the capture's order. It can be called once, after {@link #scan}. */
  MappingIterator<Occurrence> occurrences() throws IOException {
    spool.flush();
    return EventJson.MAPPER
        .readerFor(Occurrence.class)
        .readValues(Channels.newInputStream(file.position(0)));
  }

  /** The same whenever a file of this name has the same errors in the same frames. */
  UUID id(String name) {
    return hash(content + " " + name);
  }

  private static UUID hash(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8));
  }

  Map<ErrorKey, Long> counts() {
    return counts;
  }

  long errors() {
    return errors;
  }

  /** Errors past {@link ErrorMessage#MAX_ERRORS} in their message. */
  long dropped() {
    return dropped;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Enforces the upload limit on a body that did not declare its length. */
  private final class Limited extends FilterInputStream {
    private long count;

    Limited(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count += Math.max(0, read);
      limits.checkUpload(count);
      return read;
    }
  }
}
