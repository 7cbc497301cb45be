package io.rootward.platform.postgres;

import io.vertx.sqlclient.Pool;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Knows whether the database answers, so that whoever asks need not wait for it. */
public final class DatabasePulse {
  /** A pool that is only busy is given this long. A refusal counts at once. */
  private static final Duration SILENCE = Duration.ofSeconds(10);

  private final Pool pool;
  private final AtomicBoolean asking = new AtomicBoolean();
  private volatile long askedAt = System.nanoTime();
  private volatile boolean refused;

  public DatabasePulse(Pool pool) {
    this.pool = pool;
  }

  /** Call it every second. It does not wait, and has at most one question under way. */
  public void ask() {
    if (!asking.get()) {
      askedAt = System.nanoTime();
      asking.set(true);
      pool.query("select 1")
          .execute()
          .onComplete(
              answer -> {
                refused = answer.failed();
                asking.set(false);
              });
    }
  }

  public boolean answers() {
    return !refused && !(asking.get() && System.nanoTime() - askedAt > SILENCE.toNanos());
  }
}
