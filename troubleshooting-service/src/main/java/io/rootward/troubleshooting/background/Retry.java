package io.rootward.troubleshooting.background;

import io.rootward.platform.kafka.Transient;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Retries blocking work that failed, as it does while the database or Kafka is down. */
public final class Retry {
  private static final Logger LOG = Logger.getLogger(Retry.class);
  private static final Duration PAUSE = Duration.ofSeconds(2);

  private Retry() {}

  /**
   * For a consumer, which may acknowledge a record only once it is stored. It logs {@code warning}
   * and the cause after each failure.
   */
  public static <T> T untilDone(String warning, Supplier<T> work) throws InterruptedException {
    while (true) {
      try {
        return work.get();
      } catch (RuntimeException e) {
        LOG.warnf("%s: %s", warning, e.getMessage());
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }

  /**
   * For a consumer whose records may themselves make the work fail. It waits out an outage, and
   * returns any other failure once that has repeated itself.
   */
  public static Optional<Throwable> whileTransient(String warning, Runnable work)
      throws InterruptedException {
    boolean failedBefore = false;
    while (true) {
      try {
        work.run();
        return Optional.empty();
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        if (Transient.is(e)) {
          LOG.warnf("%s: %s", warning, e.getMessage());
          Thread.sleep(PAUSE.toMillis());
        } else if (failedBefore) {
          return Optional.of(e);
        } else {
          failedBefore = true;
        }
      }
    }
  }

  /** For a scheduled job, whose next run is the retry. */
  public static void atNextRun(String warning, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException e) {
      LOG.warnf("%s: %s", warning, e.getMessage());
    }
  }

  public static void runUntilDone(String warning, Runnable work) throws InterruptedException {
    untilDone(
        warning,
        () -> {
          work.run();
          return true;
        });
  }
}
