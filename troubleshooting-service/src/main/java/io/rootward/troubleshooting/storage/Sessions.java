package io.rootward.troubleshooting.storage;

import io.quarkus.hibernate.orm.PersistenceUnit;
import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;
import org.hibernate.reactive.mutiny.Mutiny;

/** Runs Hibernate Reactive's queries. */
@Singleton
public final class Sessions {
  private final Mutiny.SessionFactory sessions;
  private final Vertx vertx;

  Sessions(@PersistenceUnit("troubleshooting") Mutiny.SessionFactory sessions, Vertx vertx) {
    this.vertx = vertx;
    this.sessions = sessions;
  }

  public <T> Uni<T> run(Function<Mutiny.StatelessSession, Uni<T>> work) {
    return Uni.createFrom()
        .deferred(() -> sessions.withStatelessSession(work))
        .ifNoItem()
        .after(Database.TIMEOUT)
        .fail();
  }

  /** The first rows that pass a filter. The filter and the order may call a row {@code o}. */
  public <R> Uni<List<R>> list(Class<R> type, Filter filter, String order, int limit) {
    String query =
        "from %s o where %s order by %s"
            .formatted(type.getSimpleName(), filter.conditions(), order);
    return run(
        session -> {
          Mutiny.SelectionQuery<R> select = session.createSelectionQuery(query, type);
          filter.values().forEach(select::setParameter);
          return select.setMaxResults(limit).getResultList();
        });
  }

  /** A session needs an event loop, and a context that no other session shares. */
  public <T> T await(Uni<T> work) {
    Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
    VertxContextSafetyToggle.setContextSafe(context, true);
    return work.runSubscriptionOn(task -> context.runOnContext(unused -> task.run()))
        .await()
        .indefinitely();
  }
}
