package io.rootward.troubleshooting.webhooks;

import io.rootward.platform.kafka.Transient;
import io.rootward.troubleshooting.background.PollingLoop;
import io.rootward.troubleshooting.feed.IncidentEvent;
import io.rootward.troubleshooting.feed.IncidentLog;
import io.rootward.troubleshooting.storage.Database;
import io.rootward.troubleshooting.webhooks.delivery.Chore;
import io.rootward.troubleshooting.webhooks.delivery.Dispatcher;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.SqlClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Turns each incident event into writes exactly once. They commit with a compare-and-set of the
 * reader's position, so of two replicas that read the same events one writes nothing.
 */
@Singleton
public final class LogReader {
  private static final Logger LOG = Logger.getLogger(LogReader.class);
  private static final Duration POLL = Duration.ofMillis(250);
  private static final int BATCH = 200;

  /** How often one event may fail by itself before it is passed over. */
  private static final int ATTEMPTS = 10;

  /** How long an unreadable event is left for a replica that can read it. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Where a reader looks for the event that makes it fail. */
  private static final class Search {
    long singlyThrough = -1;
    long failedAt = -1;
    int failures;
  }

  /** Plans the writes for some events. It may block; the writes may not. */
  public interface Plan {
    Function<SqlClient, Uni<?>> writesFor(List<IncidentEvent> events);
  }

  private final Database database;
  private final IncidentLog log;
  private final Dispatcher dispatcher;

  LogReader(Database database, IncidentLog log, Dispatcher dispatcher) {
    this.database = database;
    this.log = log;
    this.dispatcher = dispatcher;
  }

  /** The loop of a reader that has a row in {@code log_positions}. The caller starts it. */
  public PollingLoop follow(String reader, Plan plan) {
    return new PollingLoop(reader, POLL, reading(reader, plan));
  }

  /**
   * The same, under its former name.
   *
   * @deprecated use {@link #follow}
   */
  @Deprecated
  public Chore chore(String reader, Plan plan) {
    return new Chore(reader, POLL, reading(reader, plan));
  }

  private boolean read(String reader, Plan plan, Search search) {
    long position =
        database
            .query("select position from log_positions where reader = $1", reader)
            .get(0)
            .getLong(0);
    boolean singly = position < search.singlyThrough;
    IncidentLog.Batch batch = log.after(position, singly ? 1 : BATCH, PATIENCE);
    if (batch.position() == position) {
      return false;
    }
    if (batch.missed() > 0) {
      LOG.warnf(
          "%s missed %d incident events, which were deleted or unreadable", reader, batch.missed());
    }
    try {
      advance(reader, position, batch, plan.writesFor(batch.events()));
    } catch (RuntimeException e) {
      if (Transient.is(e)) {
        throw e;
      }
      search.singlyThrough = Math.max(search.singlyThrough, batch.position());
      search.failures = singly && search.failedAt == position ? search.failures + 1 : 0;
      search.failedAt = position;
      if (search.failures < ATTEMPTS) {
        throw e;
      }
      LOG.errorf(
          e, "%s cannot handle incident event %d, and passes over it", reader, batch.position());
      advance(reader, position, batch, client -> Uni.createFrom().voidItem());
    }
    dispatcher.wake();
    return singly || batch.events().size() == BATCH;
  }

  private BooleanSupplier reading(String reader, Plan plan) {
    Search search = new Search();
    return () -> read(reader, plan, search);
  }

  private void advance(
      String reader, long position, IncidentLog.Batch batch, Function<SqlClient, Uni<?>> writes) {
    database.inTransaction(
        client ->
            Database.run(
                    client,
                    "update log_positions set position = $3 where reader = $1 and position = $2 returning 1",
                    reader,
                    position,
                    batch.position())
                .call(
                    moved -> moved.isEmpty() ? Uni.createFrom().voidItem() : writes.apply(client)));
  }
}
