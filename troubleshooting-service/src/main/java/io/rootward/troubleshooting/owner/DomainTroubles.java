package io.rootward.troubleshooting.owner;

import io.quarkus.scheduler.Scheduled;
import io.rootward.platform.troubles.Trouble;
import io.rootward.platform.troubles.TroubleSource;
import io.rootward.troubleshooting.background.Retry;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.storage.Database;
import jakarta.enterprise.inject.Default;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/**
 * Names the domains that are not diagnosed, in health and on the dashboard. Replicas share theirs
 * through the database, because during an upgrade only some of them may fail to read a file.
 */
@Singleton
@Default
@Readiness
class DomainTroubles implements TroubleSource, HealthCheck {
  private static final String UNREADABLE = "inventory-unreadable";
  private static final String FAILING = "domain-suspended";

  private final UUID replica = UUID.randomUUID();
  private final Inventories inventories;
  private final Suspensions suspensions;
  private final Database database;
  private volatile List<Trouble> troubles = List.of();

  DomainTroubles(Inventories inventories, Suspensions suspensions, Database database) {
    this.inventories = inventories;
    this.suspensions = suspensions;
    this.database = database;
  }

  @Override
  public List<Trouble> troubles() {
    return troubles;
  }

  /** Always up: the replica serves every other domain. */
  @Override
  public HealthCheckResponse call() {
    HealthCheckResponseBuilder answer = HealthCheckResponse.named("domains").up();
    troubles.forEach(trouble -> answer.withData(String.valueOf(trouble.domain()), trouble.kind()));
    return answer.build();
  }

  @Scheduled(every = "2s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void refresh() {
    Retry.atNextRun("The list of suspended domains is not up to date", this::exchange);
  }

  private void exchange() {
    Map<String, String> own = new LinkedHashMap<>();
    suspensions.named(Instant.now()).forEach(domain -> own.put(domain, FAILING));
    inventories.recent().unreadable().forEach(domain -> own.put(domain, UNREADABLE));
    troubles =
        database
            .query(
                """
                with own as (select * from unnest($2::text[], $3::text[]) as own(domain, kind)),
                ended as (
                  delete from suspended_domains
                  where case when replica = $1 then domain <> all($2)
                    else seen_at < now() - interval '1 hour' end),
                renewed as (
                  insert into suspended_domains (replica, domain, kind) select $1, domain, kind from own
                  on conflict (replica, domain) do update set kind = excluded.kind, seen_at = now())
                select domain, kind from own
                union
                select domain, kind from suspended_domains
                where replica <> $1 and seen_at > now() - interval '15 seconds'
                order by 1, 2
                """,
                replica,
                own.keySet().toArray(String[]::new),
                own.values().toArray(String[]::new))
            .stream()
            .map(row -> trouble(row.getString(0), row.getString(1)))
            .toList();
  }

  private static Trouble trouble(String domain, String kind) {
    String why =
        kind.equals(UNREADABLE)
            ? "a replica cannot read its inventory. Put or restore one that this release reads."
            : "its expert keeps failing, and is tried again each minute. The log has the reason.";
    return new Trouble(kind, domain + " is not being diagnosed: " + why, domain);
  }
}
