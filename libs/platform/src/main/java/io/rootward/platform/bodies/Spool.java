package io.rootward.platform.bodies;

import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One body's bytes: in memory while it is small, and then in a temporary file. */
final class Spool {
  private static final Logger LOG = Logger.getLogger(Spool.class);
  private static final int WRITE_AT = 64 << 10;

  private final Quota memory;
  private final Quota disk;
  private final String sender;
  private Quota quota;
  private Buffer unwritten = Buffer.buffer(0);
  private @Nullable FileChannel file;
  private long size;
  private boolean closed;

  Spool(Quota memory, Quota disk, String sender, boolean knownToBeLarge) {
    this.memory = memory;
    this.disk = disk;
    this.sender = sender;
    this.quota = knownToBeLarge ? disk : memory;
  }

  /** Returns false if there is no room. */
  synchronized boolean add(Buffer chunk) {
    int more = chunk.length();
    if (isOnDisk()) {
      if (!disk.take(sender, size, more)) {
        return false;
      }
    } else if (size + more > BodyBudget.SMALL || !memory.take(sender, size, more)) {
      if (!disk.take(sender, 0, size + more)) {
        return false;
      }
      memory.give(sender, size);
      quota = disk;
    }
    size += more;
    unwritten.appendBuffer(chunk);
    return true;
  }

  synchronized long size() {
    return size;
  }

  synchronized boolean isOnDisk() {
    return quota.equals(disk);
  }

  synchronized boolean needsWriting() {
    return isOnDisk() && unwritten.length() >= WRITE_AT;
  }

  /** Blocks. Only one call may be under way. */
  void write() throws IOException {
    FileChannel to = file();
    ByteBuffer bytes;
    synchronized (this) {
      bytes = ByteBuffer.wrap(unwritten.getBytes());
      unwritten = Buffer.buffer(0);
    }
    while (bytes.hasRemaining()) {
      to.write(bytes);
    }
  }

  /** The whole body, once. If it is on disk, {@link #write} must have followed the last chunk. */
  synchronized InputStream open() throws IOException {
    return file == null
        ? new ByteArrayInputStream(unwritten.getBytes())
        : Channels.newInputStream(file.position(0));
  }

  synchronized void close() {
    if (closed) {
      return;
    }
    closed = true;
    quota.give(sender, size);
    unwritten = Buffer.buffer(0);
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      LOG.debug("A temporary file could not be closed", e);
    }
  }

  /** The file is unlinked as it is opened, so not even a crash leaves it behind. */
  private synchronized FileChannel file() throws IOException {
    if (closed) {
      throw new IOException("The request has ended");
    }
    if (file == null) {
      file =
          FileChannel.open(
              Files.createTempFile("rootward-body", null),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    return file;
  }
}
