package io.rootward.errors.occurrences;

import io.quarkus.hibernate.orm.PersistenceUnit;
import io.rootward.errors.definitions.DefinitionStore;
import io.rootward.errors.definitions.Vocabulary;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.rootward.platform.http.Parameters;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Finds and counts occurrences. */
@Path("/api/v1/errors")
@Produces(MediaType.APPLICATION_JSON)
public class ErrorsResource {
  private record Selection(Vocabulary vocabulary, Where where) {}

  /** Where a page ended. Rows that arrive or expire meanwhile do not shift the pages after it. */
  private record Position(Instant time, UUID id) {
    static Position parse(String text) {
      String[] parts = text.split(" ", 2);
      return new Position(
          Parameters.read("cursor", parts[0], Instant.class), UUID.fromString(parts[1]));
    }
  }

  private final Mutiny.SessionFactory sessions;
  private final OccurrenceStore occurrences;
  private final CaptureStore captures;
  private final DefinitionStore definitions;

  ErrorsResource(
      @PersistenceUnit("catalog") Mutiny.SessionFactory sessions,
      OccurrenceStore occurrences,
      CaptureStore captures,
      DefinitionStore definitions) {
    this.sessions = sessions;
    this.occurrences = occurrences;
    this.captures = captures;
    this.definitions = definitions;
  }

  @GET
  @Operation(summary = "List occurrences of protocol errors, the latest on the wire first")
  public Uni<Page<ExplainedError>> list(
      @BeanParam ErrorFilter filter,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    PageRequest request = PageRequest.of(limit, cursor);
    Optional<Position> after = request.after(Position::parse);
    return select(filter)
        .chain(
            selection -> {
              Where where =
                  after
                      .map(last -> selection.where.and("(time, id) < (?, ?)", last.time, last.id))
                      .orElse(selection.where);

              return sessions
                  .withSession(session -> where.latest(session, request.fetch()))
                  .map(rows -> request.page(rows, row -> row.time + " " + row.id))
                  .chain(
                      page ->
                          captures
                              .holding(
                                  page.items().stream().map(row -> row.id).toList(), filter.capture)
                              .map(
                                  files ->
                                      page.map(row -> row.explain(selection.vocabulary, files))));
            });
  }

  @GET
  @Path("{id}")
  @Operation(summary = "Show one occurrence")
  public Uni<ExplainedError> get(@RestPath String id) {
    UUID parsed = Parameters.read("id", id, UUID.class);
    return sessions
        .withSession(session -> session.find(OccurrenceRow.class, parsed))
        .onItem()
        .ifNull()
        .failWith(
            () -> ApiException.notFound("There is no error " + parsed + "; it may have expired."))
        .chain(
            row ->
                captures
                    .holding(List.of(parsed), null)
                    .chain(
                        files -> definitions.vocabulary().map(words -> row.explain(words, files))));
  }

  @GET
  @Path("counts")
  @Operation(summary = "Count occurrences over time")
  public Uni<Counts> counts(
      @BeanParam ErrorFilter filter,
      @QueryParam("by") Counts.@Nullable By by,
      @QueryParam("interval") @Nullable String interval,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    PageRequest request = PageRequest.of(limit, cursor);
    Interval asked = interval == null || interval.isEmpty() ? null : Interval.parse(interval);
    Counts.By group = Objects.requireNonNullElse(by, Counts.By.KEY);
    return select(filter)
        .chain(
            selection ->
                sessions.withSession(
                    session ->
                        new CountQuery(
                                session, selection.vocabulary, selection.where, group, request)
                            .run(asked)));
  }

  private Uni<Selection> select(ErrorFilter filter) {
    return definitions
        .vocabulary()
        .chain(
            vocabulary ->
                filter
                    .where(occurrences, vocabulary)
                    .map(where -> new Selection(vocabulary, where)));
  }
}
