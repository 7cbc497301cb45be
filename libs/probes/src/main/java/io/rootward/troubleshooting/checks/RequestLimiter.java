package io.rootward.troubleshooting.checks;

import com.sun.management.UnixOperatingSystemMXBean;
import io.vertx.core.AsyncResult;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Limits requests for each target, for each device and overall. A request holds its slot only until
 * it is answered or a moment has passed, so waiting for silence holds up nobody else, and the slots
 * still bound how fast we send to what never answers. Its time-out starts when it is let through.
 */
final class RequestLimiter {
  private static final Duration HOLD = Duration.ofMillis(100);

  /** A device has as many slots as this many of its targets could fill. */
  private static final int TARGETS_OF_A_DEVICE = 4;

  /** This many requests may be unanswered for each slot: those of a usual time-out. */
  private static final int UNANSWERED_FOR_A_SLOT = 32;

  private final class Request<T> {
    final long queuedAt = ++tick;
    final Promise<T> result = loop.promise();
    final Target target;
    final ProbeOptions options;
    final Supplier<Future<T>> send;
    long sentNanos;

    Request(Target target, ProbeOptions options, Supplier<Future<T>> send) {
      this.target = target;
      this.options = options;
      this.send = send;
    }
  }

  /** The requests for one target that have the same turn. */
  private static final class Line {
    final Target target;
    final Turn turn;
    final Queue<Request<?>> requests = new ArrayDeque<>(2);

    Line(Target target, Turn turn) {
      this.target = target;
      this.turn = turn;
    }
  }

  private static final class Target {
    final Destination destination;
    final Device device;
    final Map<Turn, Line> lines = new HashMap<>(2);
    int running;
    long lastHeard;

    Target(Destination destination, Device device) {
      this.destination = destination;
      this.device = device;
      device.targets++;
    }
  }

  private static final class Device {
    /** The lines that found all its slots taken. */
    final FairQueue<Line> parked = new FairQueue<>();

    int targets;
    int slots;
  }

  private final EventLoop loop;
  private final int perTarget;
  private final Duration hold;
  private final Allowance slots;
  private final Allowance unanswered;
  private final Map<Destination, Target> targets = new HashMap<>();
  private final Map<String, Device> devices = new HashMap<>();
  private final FairQueue<Line> ready = new FairQueue<>();

  /** The requests that hold a slot, oldest first. */
  private final Set<Request<?>> holders = new LinkedHashSet<>();

  private final AtomicInteger waiting = new AtomicInteger();
  private boolean admitting;
  private boolean timing;

  /** A sequence number that orders events. */
  private long tick;

  RequestLimiter(EventLoop loop, int perTarget, int overall) {
    this(
        loop,
        perTarget,
        overall,
        (int) Math.min((long) overall * UNANSWERED_FOR_A_SLOT, spareDescriptors()),
        HOLD);
  }

  RequestLimiter(EventLoop loop, int perTarget, int overall, int mostUnanswered, Duration hold) {
    this.loop = loop;
    this.perTarget = perTarget;
    this.hold = hold;
    this.slots = new Allowance(overall);
    this.unanswered = new Allowance(mostUnanswered);
  }

  /** Each request may be a socket, and the database and the API need some too. */
  private static long spareDescriptors() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
            && unix.getMaxFileDescriptorCount() > 0
        ? Math.min(Integer.MAX_VALUE, unix.getMaxFileDescriptorCount() / 4 * 3)
        : Integer.MAX_VALUE;
  }

  /** How many requests wait for their turn. Any thread may ask. */
  int waiting() {
    return waiting.get();
  }

  <T> Future<T> submit(Destination to, ProbeOptions options, Supplier<Future<T>> send) {
    Target target =
        targets.computeIfAbsent(
            to, key -> new Target(to, devices.computeIfAbsent(to.device(), name -> new Device())));
    Request<T> request = new Request<>(target, options, send);
    Line line = target.lines.computeIfAbsent(options.turn(), turn -> new Line(target, turn));
    line.requests.add(request);
    waiting.incrementAndGet();
    review(target);
    return request.result.future();
  }

  private void review(Target target) {
    target.lines.values().removeIf(line -> line.requests.isEmpty());
    if (target.running < perTarget) {
      target.lines.values().forEach(line -> ready.add(line.turn, line));
    }
    if (target.running == 0 && target.lines.isEmpty()) {
      targets.remove(target.destination);
      if (--target.device.targets == 0) {
        devices.remove(target.destination.device());
      }
    }
    admitSoon();
  }

  private void admitSoon() {
    if (!admitting && !ready.isEmpty()) {
      admitting = true;
      loop.execute(this::admitOne);
    }
  }

  /** Starts one request in each task, so that the loop reads answers between starts. */
  private void admitOne() {
    admitting = false;
    Line line = ready.take(turn -> slots.hasRoomFor(turn) && unanswered.hasRoomFor(turn));
    if (line == null) {
      return;
    }
    Device device = line.target.device;
    if (line.requests.isEmpty() || line.target.running >= perTarget) {
      unpark(device); // This line may have been the one that was woken for a free slot.
    } else if (device.slots / TARGETS_OF_A_DEVICE >= perTarget) {
      device.parked.add(line.turn, line);
    } else {
      start(line.requests.remove());
    }
    admitSoon();
  }

  private <T> void start(Request<T> request) {
    Target target = request.target;
    long startedAt = ++tick;
    waiting.decrementAndGet();
    target.running++;
    unanswered.take(request.options.turn());
    takeSlot(request);
    review(target);
    Future.succeededFuture()
        .compose(ignored -> request.send.get())
        .onComplete(
            done -> {
              target.running--;
              freeSlot(request);
              countAsEnded(request, done);
              List<Request<?>> timedOut = timedOutWith(request, startedAt, done);
              review(target);
              request.result.handle(done);
              timedOut.forEach(other -> other.result.fail(done.cause()));
            });
  }

  private void countAsEnded(Request<?> request, AsyncResult<?> done) {
    Turn turn = request.options.turn();
    if (request.target.destination.lingers() && isSilence(done)) {
      Duration left =
          EventLoop.connectLimit(request.options.timeout())
              .minus(EventLoop.since(request.sentNanos));
      loop.sleep(left)
          .onSuccess(
              closed -> {
                unanswered.giveBack(turn);
                admitSoon();
              });
    } else {
      unanswered.giveBack(turn);
    }
  }

  private void takeSlot(Request<?> request) {
    request.sentNanos = System.nanoTime();
    holders.add(request);
    slots.take(request.options.turn());
    request.target.device.slots++;
    timeOldestHolder();
  }

  private void freeSlot(Request<?> request) {
    if (holders.remove(request)) {
      slots.giveBack(request.options.turn());
      request.target.device.slots--;
      unpark(request.target.device);
    }
  }

  private void unpark(Device device) {
    Line line = device.parked.take(turn -> true);
    if (line != null) {
      ready.add(line.turn, line);
    }
  }

  private void timeOldestHolder() {
    if (!timing && !holders.isEmpty()) {
      timing = true;
      loop.sleep(hold.minus(EventLoop.since(holders.iterator().next().sentNanos)))
          .onSuccess(due -> freeOverdueSlots());
    }
  }

  private void freeOverdueSlots() {
    timing = false;
    while (!holders.isEmpty() && EventLoop.hasPassed(hold, holders.iterator().next().sentNanos)) {
      freeSlot(holders.iterator().next());
    }
    timeOldestHolder();
    admitSoon();
  }

  /**
   * If a target answered no request for a whole time-out, the requests that were already queued for
   * it time out too. Otherwise a dead router's thousand checks would time out a few at a time.
   */
  private List<Request<?>> timedOutWith(Request<?> ended, long startedAt, AsyncResult<?> done) {
    Target target = ended.target;
    if (!isSilence(done)) {
      target.lastHeard = ++tick;
      return List.of();
    }
    List<Request<?>> timedOut = new ArrayList<>();
    for (Line line : target.lines.values()) {
      Queue<Request<?>> queue = line.requests;
      while (target.lastHeard < startedAt
          && !queue.isEmpty()
          && queue.element().queuedAt < startedAt
          && queue.element().options.timeout().compareTo(ended.options.timeout()) <= 0) {
        timedOut.add(queue.remove());
        waiting.decrementAndGet();
      }
    }
    return timedOut;
  }

  private static boolean isSilence(AsyncResult<?> done) {
    return done.cause() instanceof NoAnswer timeOut && timeOut.isSilent();
  }
}
