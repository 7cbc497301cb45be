package io.rootward.system.deployment;

import io.rootward.system.harness.Pod;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Stands for a Kubernetes Service: each new connection goes to the next pod that is ready. Those of
 * a pod that is no longer ready are cut, so that no drill passes by one that happened to be open.
 */
final class ClusterIp implements AutoCloseable {
  private static final int PORT = 8080;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final ScheduledExecutorService probes = Executors.newScheduledThreadPool(2);
  private final Set<Pod> ready = ConcurrentHashMap.newKeySet();
  private final Map<Socket, Pod> connections = new ConcurrentHashMap<>();
  private final ServerSocket listener;

  ClusterIp(String address, List<Pod> pods) throws IOException {
    listener = new ServerSocket(PORT, 100, InetAddress.getByName(address));
    for (Pod pod : pods) {
      var unused = probes.scheduleWithFixedDelay(() -> probe(pod), 0, 1, TimeUnit.SECONDS);
    }
    threads.execute(this::accept);
  }

  List<Pod> ready() {
    return List.copyOf(ready);
  }

  private void probe(Pod pod) {
    if (pod.isAlive() && !pod.environment.containsKey(Cluster.TLS_KEY) && pod.isReady()) {
      ready.add(pod);
    } else {
      ready.remove(pod);
      connections.forEach(
          (socket, its) -> {
            if (its.equals(pod)) {
              cut(socket);
            }
          });
    }
  }

  private static void cut(Socket socket) {
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void accept() {
    try {
      for (int turn = 0; ; turn++) {
        Socket client = listener.accept();
        List<Pod> pods = ready();
        if (pods.isEmpty()) {
          client.close();
        } else {
          Pod pod = pods.get(turn % pods.size());
          threads.execute(() -> connect(client, pod));
        }
      }
    } catch (IOException closed) {
      // That is how it ends.
    }
  }

  private void connect(Socket client, Pod pod) {
    try (client;
        Socket server = new Socket(pod.address, PORT)) {
      connections.put(server, pod);
      threads.execute(() -> copy(client, server));
      copy(server, client);
      connections.remove(server);
    } catch (IOException refused) {
      // The client sees its connection close.
    }
  }

  private static void copy(Socket from, Socket to) {
    try (to) {
      to.setTcpNoDelay(true);
      from.getInputStream().transferTo(to.getOutputStream());
    } catch (IOException ended) {
      // Closing one side ends the other copy too.
    }
  }

  @Override
  public void close() throws IOException {
    probes.shutdownNow();
    threads.shutdownNow();
    listener.close();
  }
}
