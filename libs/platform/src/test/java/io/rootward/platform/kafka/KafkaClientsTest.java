package io.rootward.platform.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class KafkaClientsTest {
  @Test
  @Timeout(60)
  void knowsThatAConsumerHasStoppedPolling() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      KafkaClients clients =
          new KafkaClients(Map.of("bootstrap.servers", "127.0.0.1:" + silent.getLocalPort()));
      try (var consumer = clients.consumer(Map.of("client.id", "watched"))) {
        assertThat(clients.sinceLastPoll("watched")).isZero();
        consumer.assign(List.of(new TopicPartition("topic", 0)));
        assertThat(consumer.poll(Duration.ZERO)).isEmpty();
        while (clients.sinceLastPoll("watched").isZero() && !Thread.interrupted()) {
          LockSupport.parkNanos(50_000_000);
        }
        assertThat(clients.sinceLastPoll("watched")).isPositive();
        assertThat(clients.sinceLastPoll("another")).isZero();
      }
    }
  }
}
