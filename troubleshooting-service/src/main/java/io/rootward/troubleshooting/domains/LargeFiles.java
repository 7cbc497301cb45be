package io.rootward.troubleshooting.domains;

import io.rootward.platform.ApiException;
import io.rootward.textfiles.Headroom;
import io.rootward.troubleshooting.storage.Database;
import jakarta.inject.Singleton;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one request at a time parse a large inventory. The budget for bodies cannot do that, since a
 * request with a small body, or with none, may parse a large stored file.
 */
@Singleton
public final class LargeFiles {
  static final int SMALL = 256 << 10;

  private static final int WAIT_SECONDS = 20;

  /** A waiting request holds a worker thread, so only a few may wait. */
  private final Semaphore admitted = new Semaphore(12);

  private final ReentrantLock turn = new ReentrantLock(true);
  private final Database database;

  LargeFiles(Database database) {
    this.database = database;
  }

  /**
   * Runs the work in its turn, or answers 503. It is stopped if the heap runs short.
   *
   * @param version a stored version that it reads besides the one in force, or 0
   * @param brought the size of the request's own file
   */
  public <T> T inTurn(String domain, long version, long brought, Supplier<T> work) {
    try {
      return Headroom.guard(() -> takeTurn(domain, version, brought, work));
    } catch (Headroom.Exhausted e) {
      throw new ApiException(
          brought > SMALL ? 413 : 503,
          "This replica's heap of %d MB has no room to work on so large an inventory. Split the domain, or give it more."
              .formatted(Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  private <T> T takeTurn(String domain, long version, long brought, Supplier<T> work) {
    if (turn.isHeldByCurrentThread() || (brought <= SMALL && !isLarge(domain, version))) {
      return work.get();
    }
    if (!admitted.tryAcquire()) {
      throw busy();
    }
    try {
      if (!turn.tryLock(WAIT_SECONDS, TimeUnit.SECONDS)) {
        throw busy();
      }
      try {
        return work.get();
      } finally {
        turn.unlock();
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw ApiException.unavailable("The service is stopping.");
    } finally {
      admitted.release();
    }
  }

  private boolean isLarge(String domain, long version) {
    return !database
        .query(
            """
            select 1 from inventories where domain = $1 and octet_length(document) > $3
            union all
            select 1 from inventory_versions
            where domain = $1 and version = $2 and octet_length(document) > $3
            """,
            domain,
            version,
            SMALL)
        .isEmpty();
  }

  private static ApiException busy() {
    return ApiException.unavailable("Other large inventories are being read. Try again soon.");
  }
}
