package io.rootward.textfiles;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Stops the reading of a file before it exhausts the heap. A file's size does not tell what it will
 * take: one row can become a kilobyte, and aliases and templates multiply that.
 */
public final class Headroom {
  /** The reading was given up, and what it had built is garbage. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exhausted() {
      super("the heap is nearly full");
    }
  }

  private static final int CHECK_EVERY = 4096;
  private static final ThreadLocal<Headroom> GUARD = new ThreadLocal<>();

  private final BooleanSupplier full;
  private int calls;

  private Headroom(BooleanSupplier full) {
    this.full = full;
  }

  /** Runs work in which {@link #check} may throw. Elsewhere that does nothing. */
  public static <T> T guard(Supplier<T> work) {
    return guard(Headroom::heapIsFull, work);
  }

  static <T> T guard(BooleanSupplier full, Supplier<T> work) {
    if (GUARD.get() != null) {
      return work.get();
    }
    GUARD.set(new Headroom(full));
    try {
      return work.get();
    } finally {
      GUARD.remove();
    }
  }

  /** For a reader to call with each small thing that it keeps. */
  public static void check() {
    Headroom guard = GUARD.get();
    if (guard != null && ++guard.calls % CHECK_EVERY == 0 && guard.full.getAsBoolean()) {
      throw new Exhausted();
    }
  }

  /** Of the heap's pools, only that of long-lived objects has a usage threshold. */
  private static boolean heapIsFull() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        double most =
            Math.min(0.95 * pool.getUsage().getMax(), 0.8 * Runtime.getRuntime().maxMemory());
        if (most > 0 && pool.getUsage().getUsed() > most) {
          // Much of it may be garbage. The lower mark keeps these collections rare.
          System.gc();
          return pool.getUsage().getUsed() > 0.9 * most;
        }
      }
    }
    return false;
  }
}
