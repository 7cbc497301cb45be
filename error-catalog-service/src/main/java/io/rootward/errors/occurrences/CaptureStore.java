package io.rootward.errors.occurrences;

import io.quarkus.reactive.datasource.ReactiveDataSource;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Remembers which uploaded files hold an occurrence, and in which frame. */
@Singleton
public final class CaptureStore {
  private static final String ADD =
      """
      with named as (
        insert into capture (id, name) values ($1, $2)
        on conflict (id) do update set uploaded_at = now())
      insert into capture_frame select $1, * from unnest($3::uuid[], $4::bigint[])
      on conflict do nothing
      """;
  private static final String FIND =
      """
      select wanted, found.* from unnest($1::uuid[]) as wanted, lateral (
        select id, name, frame from capture_frame join capture on id = capture
        where occurrence = wanted
        order by id is not distinct from $2 desc, uploaded_at desc limit 10) found
      """;

  /** A frame of an uploaded file. */
  public record CaptureFrame(UUID id, String name, long frame) {}

  private final Pool pool;

  CaptureStore(@ReactiveDataSource("catalog") Pool pool) {
    this.pool = pool;
  }

  /** Adds a batch to a capture, which is made with its first. */
  public Uni<Void> add(UUID capture, String name, List<Occurrence> batch) {
    return pool.preparedQuery(ADD)
        .execute(
            Tuple.of(
                capture,
                name,
                batch.stream().map(Occurrence::id).toArray(UUID[]::new),
                batch.stream().map(Occurrence::frame).toArray(Long[]::new)))
        .replaceWithVoid();
  }

  /** Up to ten files for each occurrence: {@code first}, and then the latest. */
  Uni<Map<UUID, List<CaptureFrame>>> holding(List<UUID> occurrences, @Nullable UUID first) {
    return pool.preparedQuery(FIND)
        .execute(Tuple.tuple().addArrayOfUUID(occurrences.toArray(UUID[]::new)).addUUID(first))
        .map(
            rows -> {
              Map<UUID, List<CaptureFrame>> found = new HashMap<>();
              for (Row row : rows) {
                found
                    .computeIfAbsent(row.getUUID(0), id -> new ArrayList<>())
                    .add(new CaptureFrame(row.getUUID(1), row.getString(2), row.getLong(3)));
              }
              return found;
            });
  }

  Uni<Void> expire(Duration retention) {
    return pool.preparedQuery(
            "delete from capture where uploaded_at < now() - $1::bigint * interval '1 millisecond'")
        .execute(Tuple.of(retention.toMillis()))
        .replaceWithVoid();
  }
}
