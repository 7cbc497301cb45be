package io.rootward.platform.bodies;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * A budget for the bytes of bodies that are being handled. The smallest waiting body goes first,
 * and one that is larger than the whole budget goes alone.
 */
final class Lane {
  /** A place in the queue, and later a share of the budget. */
  final class Ticket {
    private final long bytes;
    private final long number;
    private final Runnable admit;
    private boolean admitted;

    private Ticket(long bytes, long number, Runnable admit) {
      this.bytes = bytes;
      this.number = number;
      this.admit = admit;
    }

    /** Leaves the queue, or gives its share back. A repeat does nothing. */
    void release() {
      synchronized (Lane.this) {
        waiting.remove(this);
        if (admitted) {
          admitted = false;
          used -= bytes;
        }
      }
      admitWhatFits();
    }
  }

  private final long capacity;
  private final TreeSet<Ticket> waiting =
      new TreeSet<>(
          Comparator.<Ticket>comparingLong(ticket -> ticket.bytes)
              .thenComparingLong(ticket -> ticket.number));
  private long used;
  private long issued;

  Lane(long capacity) {
    this.capacity = capacity;
  }

  /** Runs {@code admit}, on any thread and perhaps at once, when the bytes fit. */
  Ticket enter(long bytes, Runnable admit) {
    Ticket ticket;
    synchronized (this) {
      ticket = new Ticket(bytes, issued++, admit);
      waiting.add(ticket);
    }
    admitWhatFits();
    return ticket;
  }

  synchronized long used() {
    return used;
  }

  private void admitWhatFits() {
    List<Runnable> admitted = new ArrayList<>();
    synchronized (this) {
      while (!waiting.isEmpty() && (used == 0 || used + waiting.first().bytes <= capacity)) {
        Ticket next = waiting.first();
        waiting.remove(next);
        next.admitted = true;
        used += next.bytes;
        admitted.add(next.admit);
      }
    }
    admitted.forEach(Runnable::run);
  }
}
