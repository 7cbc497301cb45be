package io.rootward.errors.occurrences;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.rootward.errors.ErrorSettings;
import io.rootward.platform.StartFault;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.subscription.Cancellable;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Deletes occurrences once their retention period is over. */
@Singleton
final class Retention {
  private static final Logger LOG = Logger.getLogger(Retention.class);
  private static final int BATCH = 10_000;

  private final OccurrenceStore store;
  private final CaptureStore captures;
  private final Duration retention;
  private final Duration period;
  private @Nullable Cancellable sweeps;

  Retention(OccurrenceStore store, CaptureStore captures, ErrorSettings settings) {
    this.store = store;
    this.captures = captures;
    this.retention = settings.retention();
    this.period = settings.expireEvery();
  }

  void start(@Observes StartupEvent event) {
    if (retention.toSeconds() < 1 || retention.toDays() > 36_500) {
      throw new StartFault("rootward.errors.retention must be from 1s to 36500d");
    }
    if (period.toSeconds() < 1) {
      throw new StartFault("rootward.errors.expire-every must be 1s or more");
    }
    sweeps =
        Multi.createFrom()
            .ticks()
            .startingAfter(period)
            .every(period)
            .onOverflow()
            .drop()
            .onItem()
            .transformToUniAndConcatenate(tick -> sweep())
            .subscribe()
            .with(done -> {});
  }

  void stop(@Observes ShutdownEvent event) {
    if (sweeps != null) {
      sweeps.cancel();
    }
  }

  private Uni<Void> sweep() {
    return store
        .expire(retention, BATCH)
        .repeat()
        .until(deleted -> deleted < BATCH)
        .onItem()
        .ignoreAsUni()
        .chain(() -> captures.expire(retention))
        .onFailure()
        .invoke(e -> LOG.warnf("Old errors could not be deleted, and will be later: %s", e))
        .onFailure()
        .recoverWithNull();
  }
}
