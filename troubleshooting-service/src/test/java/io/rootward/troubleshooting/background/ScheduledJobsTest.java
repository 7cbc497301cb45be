package io.rootward.troubleshooting.background;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.scheduler.runtime.SimpleScheduler;
import jakarta.annotation.Priority;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScheduledJobsTest {
  /** The first tick comes at the next whole second, which can be at once. */
  @Test
  void jobsAreHeldBeforeTheSchedulerStarts() {
    assertThat(priority(ScheduledJobs.class, "hold"))
        .isLessThan(priority(SimpleScheduler.class, "start"));
  }

  private static int priority(Class<?> bean, String observer) {
    return Stream.of(bean.getDeclaredMethods())
        .filter(method -> method.getName().equals(observer))
        .findFirst()
        .orElseThrow()
        .getParameters()[0]
        .getAnnotation(Priority.class)
        .value();
  }
}
