package io.rootward.protocols.packet;

import java.util.Arrays;

/**
 * The latest 64-bit fingerprints: at least so many, and at most twice that. They lie in two arrays,
 * since objects that live this long would be copied by every garbage collection.
 */
final class RecentFingerprints {
  private static final long FREE = 0;

  private final int atLeast;
  private long[] newer = {};
  private long[] older = {};
  private int count;

  /** Takes a power of two. */
  RecentFingerprints(int atLeast) {
    this.atLeast = atLeast;
  }

  /** Folds one more value into a fingerprint. */
  static long mix(long fingerprint, long value) {
    long mixed = (fingerprint ^ value) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ mixed >>> 32) * 0xd6e8feb86659fd93L;
    return mixed ^ mixed >>> 32;
  }

  /** Whether it is new. */
  boolean add(long fingerprint) {
    if (newer.length == 0) {
      newer = new long[2 * atLeast];
      older = new long[2 * atLeast];
    }
    long held = fingerprint == FREE ? 1 : fingerprint;
    int slot = slotOf(held, newer);
    if (newer[slot] == held || older[slotOf(held, older)] == held) {
      return false;
    }
    newer[slot] = held;
    if (++count == atLeast) {
      long[] emptied = older;
      Arrays.fill(emptied, FREE);
      older = newer;
      newer = emptied;
      count = 0;
    }
    return true;
  }

  private static int slotOf(long fingerprint, long[] table) {
    int slot = (int) fingerprint & (table.length - 1);
    while (table[slot] != FREE && table[slot] != fingerprint) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }
}
