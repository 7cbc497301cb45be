package io.rootward.troubleshooting.history;

import io.rootward.events.IncidentState;
import io.rootward.events.ProblemState;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.troubleshooting.storage.Filter;
import io.rootward.troubleshooting.storage.Sessions;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/**
 * Pages through problems and incidents, newest first. A row never changes its place. Public calls
 * block.
 */
@Singleton
public final class Lists {
  private record Position(Instant openedAt, UUID id) {
    static Position parse(String text) {
      String[] parts = text.split(" ", -1);
      return new Position(
          Instant.ofEpochMilli(Long.parseLong(parts[0])), UUID.fromString(parts[1]));
    }

    String text() {
      return openedAt.toEpochMilli() + " " + id;
    }
  }

  private final Sessions sessions;

  Lists(Sessions sessions) {
    this.sessions = sessions;
  }

  public Page<ProblemState> problems(ProblemQuery query, PageRequest page) {
    return problems(query.filter(), page);
  }

  Page<ProblemState> problems(Filter filter, PageRequest page) {
    return page.page(
        sessions.await(rows(ProblemRow.class, filter, page)).stream()
            .map(ProblemRow::state)
            .toList(),
        one -> new Position(one.openedAt(), one.id()).text());
  }

  public Page<IncidentState> incidents(IncidentQuery query, PageRequest page) {
    return sessions.await(incidentsOnTheLoop(query, page));
  }

  /** It does not block. In a storm, each change of thread is a wait for a processor. */
  Uni<Page<IncidentState>> incidentsOnTheLoop(IncidentQuery query, PageRequest page) {
    return rows(IncidentRow.class, query.filter(), page)
        .map(
            rows ->
                page.page(
                    rows.stream().map(IncidentRow::state).toList(),
                    one -> new Position(one.openedAt(), one.id()).text()));
  }

  private <R> Uni<List<R>> rows(Class<R> type, Filter filter, PageRequest page) {
    page.after(Position::parse)
        .ifPresent(last -> filter.before("openedAt, id", last.openedAt(), last.id()));
    return sessions.list(type, filter, "openedAt desc, id desc", page.fetch());
  }
}
