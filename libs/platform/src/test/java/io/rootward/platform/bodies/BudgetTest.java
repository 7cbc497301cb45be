package io.rootward.platform.bodies;

import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void theSmallestWaitingBodyGoesFirstAndAnOversizedOneGoesAlone() {
    Lane lane = new Lane(10);
    List<String> admitted = new ArrayList<>();
    Lane.Ticket first = lane.enter(8, () -> admitted.add("first"));
    lane.enter(50, () -> admitted.add("oversized"));
    lane.enter(4, () -> admitted.add("gave up")).release();
    Lane.Ticket medium = lane.enter(5, () -> admitted.add("medium"));
    first.release();
    first.release();
    assertThat(admitted).containsExactly("first", "medium");
    assertThat(lane.used()).isEqualTo(5);
    medium.release();
    assertThat(admitted).endsWith("oversized");
  }

  @Test
  void oneSenderLeavesRoomForOthersButOneBodyAloneAlwaysFits() {
    Quota quota = new Quota(90);
    assertThat(quota.take("a", 0, 60)).isTrue();
    assertThat(quota.take("a", 0, 1)).isFalse();
    assertThat(quota.take("b", 0, 30)).isTrue();
    assertThat(quota.take("c", 0, 1)).isFalse();
    quota.give("a", 60);
    assertThat(quota.take("b", 30, 500)).isTrue();
  }

  @Test
  void aBodyMovesToDiskAsItGrowsAndReadsBackWhole() throws IOException {
    Quota memory = new Quota(1 << 20);
    Quota disk = new Quota(1 << 20);
    byte[] body = new byte[300_000];
    new Random(1).nextBytes(body);
    Spool spool = new Spool(memory, disk, "a", false);
    for (int at = 0; at < body.length; at += 10_000) {
      assertThat(spool.add(Buffer.buffer().appendBytes(body, at, 10_000))).isTrue();
      if (spool.needsWriting()) {
        spool.write();
      }
    }
    spool.write();
    assertThat(List.of(memory.used(), disk.used())).containsExactly(0L, 300_000L);
    assertThat(spool.open().readAllBytes()).isEqualTo(body);
    spool.close();
    spool.close();
    assertThat(disk.used()).isZero();
  }
}
