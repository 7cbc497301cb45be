package io.rootward.troubleshooting.background;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.scheduler.Scheduler;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;

/**
 * Quarkus starts its scheduler before the other beans, and stops it only after the database pools.
 * This keeps the jobs to the time in which the service runs.
 */
@Singleton
final class ScheduledJobs {
  void hold(
      @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE - 1) StartupEvent event,
      Scheduler scheduler) {
    scheduler.pause();
  }

  void release(@Observes @Priority(Integer.MAX_VALUE) StartupEvent event, Scheduler scheduler) {
    scheduler.resume();
  }

  void stop(@Observes ShutdownEvent event, Scheduler scheduler) {
    scheduler.pause();
  }
}
