package io.rootward.standalone.embedded;

import io.rootward.platform.troubles.Trouble;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Watches the disk, and starts an embedded server again when it has died. */
public final class Keeper implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(Keeper.class);
  private static final Duration PERIOD = Duration.ofMillis(250);
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);
  private static final Duration STEADY = Duration.ofMinutes(1);

  /** One look at a server. */
  private interface Care {
    /** Returns whether it had to be started. */
    boolean tend() throws IOException;
  }

  private final CountDownLatch closed = new CountDownLatch(1);
  private final List<Thread> threads = new ArrayList<>();
  private final Disk disk;
  private Disk.Level told = Disk.Level.ROOMY;

  public Keeper(Disk disk, EmbeddedPostgres postgres, EmbeddedKafka kafka) {
    this.disk = disk;
    keep("the disk", this::watchDisk);
    keep("PostgreSQL", postgres::restartIfDead);
    keep("Kafka", () -> kafka.tend(disk.measure() != Disk.Level.FULL));
  }

  private boolean watchDisk() {
    Disk.Level level = disk.measure();
    if (level != told) {
      told = level;
      disk.trouble()
          .map(Trouble::message)
          .ifPresentOrElse(LOG::warn, () -> LOG.info("Rootward's disk has room again."));
    }
    return false;
  }

  private void keep(String name, Care care) {
    Thread thread = new Thread(() -> repeat(name, care), "rootward-keeper " + name);
    thread.setDaemon(true);
    threads.add(thread);
    thread.start();
  }

  /** The pause doubles while a server keeps dying, or does not start. */
  private void repeat(String name, Care care) {
    Duration backoff = PERIOD;
    long troubledAt = System.nanoTime();
    boolean troubled = false;
    try {
      while (!closed.await((troubled ? backoff : PERIOD).toMillis(), TimeUnit.MILLISECONDS)) {
        troubled = needed(name, care);
        if (troubled) {
          boolean again = System.nanoTime() - troubledAt < STEADY.toNanos();
          Duration doubled = backoff.multipliedBy(2);
          backoff =
              !again ? PERIOD : doubled.compareTo(LONGEST_PAUSE) < 0 ? doubled : LONGEST_PAUSE;
          troubledAt = System.nanoTime();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean needed(String name, Care care) {
    try {
      boolean started = care.tend();
      if (started) {
        LOG.infof("%s runs again.", name);
      }
      return started;
    } catch (IOException | RuntimeException e) {
      if (closed.getCount() > 0) {
        LOG.warnf(
            e,
            "%s. It will be tried again.%s",
            e.getMessage(),
            disk.refusesWrites() ? " The disk is full." : "");
      }
      return true;
    }
  }

  /** Gives a restart that is under way a while to end, so that its server is stopped in order. */
  @Override
  public void close() {
    closed.countDown();
    Host.await(Duration.ofSeconds(15), () -> threads.stream().noneMatch(Thread::isAlive));
  }
}
