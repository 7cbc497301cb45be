package io.rootward.standalone.demo;

import io.rootward.protocols.wire.Endpoint;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.jboss.logging.Logger;

/** Logs over syslog the command behind each fault that a person would make. Use one thread. */
final class CommandLog {
  private static final Map<Fault, String> COMMANDS =
      Map.of(
          Fault.SHUT,
          "shutdown",
          Fault.WRONG_MTU,
          "mtu " + MetroRouter.SMALL_MTU,
          Fault.FILTERED,
          "neighbor " + MetroRouter.PEER + " prefix-list CUSTOMERS in");

  private final Network network;
  private final Endpoint listener;
  private Map<String, Fault> logged;

  CommandLog(Network network, Endpoint listener) {
    this.network = network;
    this.listener = listener;
    this.logged = network.faults();
  }

  void work() {
    Map<String, Fault> faults = network.faults();
    faults.forEach(
        (element, fault) -> {
          String command = COMMANDS.get(fault);
          if (command != null && logged.get(element) != fault) {
            send(command);
          }
        });
    logged = faults;
  }

  private void send(String command) {
    byte[] line =
        "<189>1 - %s - - - - %%PARSER-5-CFGLOG_LOGGEDCMD: User:netops  logged command:%s"
            .formatted(MetroRouter.FIRST, command)
            .getBytes(StandardCharsets.UTF_8);
    Endpoint to = Loopback.wayTo(listener);
    try (DatagramSocket socket =
        new DatagramSocket(0, Loopback.sourceFor(listener).address().toInetAddress())) {
      socket.send(new DatagramPacket(line, line.length, to.address().toInetAddress(), to.port()));
    } catch (IOException e) {
      Logger.getLogger(CommandLog.class).debug("A demo router could not log", e);
    }
  }
}
