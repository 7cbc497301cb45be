package io.rootward.standalone.demo;

import io.rootward.events.EventJson;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.Inventory;
import io.rootward.inventory.InventoryReader;
import io.rootward.protocols.wire.IpAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The running demo network. It starts before the services and outlasts them, so that no check finds
 * it absent, and it keeps its faults across a restart, so that open incidents stay true.
 */
public final class Demo implements AutoCloseable {
  /** Quarkus makes the classes that use the demo, so it reaches them through a static. */
  private static final AtomicReference<Demo> RUNNING = new AtomicReference<>();

  record Saved(
      int port, int neighbourPort, int firstAgent, int secondAgent, Map<String, Fault> faults) {
    Saved {
      faults = Map.copyOf(faults);
      if (IntStream.of(port, neighbourPort, firstAgent, secondAgent)
          .anyMatch(n -> n < 0 || n > 0xffff)) {
        throw new IllegalArgumentException("not a port");
      }
    }
  }

  private final Path state;
  private final Path inventory;
  private final Endpoints endpoints;
  private final Network network;
  private final GdtSocket neighbourSocket;
  private final Neighbour neighbour;
  private final SnmpAgent firstAgent;
  private final SnmpAgent secondAgent;

  private Demo(Path folder, IpAddress bind) throws IOException {
    state = Files.createDirectories(folder).resolve("state.json");
    inventory = folder.resolve("inventory.yaml");
    Saved saved = read(state);
    endpoints = new Endpoints(saved.port());
    neighbourSocket = new GdtSocket(bind, saved.neighbourPort());
    firstAgent = new SnmpAgent(saved.firstAgent());
    secondAgent = new SnmpAgent(saved.secondAgent());
    URI url = endpoints.url();
    Files.writeString(
        inventory,
        DemoInventory.text(url, neighbourSocket.address(), firstAgent.port(), secondAgent.port()));
    try {
      Inventory theirs =
          InventoryReader.read(DemoInventory.ofNeighbour(url).getBytes(StandardCharsets.UTF_8));
      network = new Network(InventoryReader.read(Files.readAllBytes(inventory)), theirs);
      neighbour = new Neighbour(theirs, neighbourSocket, name -> Endpoints.fails(url, name));
    } catch (InvalidInventoryException e) {
      throw new IllegalStateException("the demo's own inventory is wrong", e);
    }
    saved.faults().forEach(network::set);
    save();
    endpoints.serve(network);
    firstAgent.serve(() -> MetroRouter.table(MetroRouter.FIRST, network.faults()));
    secondAgent.serve(() -> MetroRouter.table(MetroRouter.SECOND, network.faults()));
  }

  /**
   * Opens the endpoints and writes their inventory into a folder of the demo's own. {@code bind} is
   * where Rootward will listen.
   */
  public static Demo open(Path folder, IpAddress bind) throws IOException {
    Demo demo = new Demo(folder, bind);
    RUNNING.set(demo);
    return demo;
  }

  static Optional<Demo> running() {
    return Optional.ofNullable(RUNNING.get());
  }

  private static Saved read(Path state) {
    try {
      if (Files.exists(state)) {
        return EventJson.read(Files.readString(state), Saved.class);
      }
    } catch (IOException | UncheckedIOException e) {
      Logger.getLogger(Demo.class).warnf("The demo starts unbroken: %s is unreadable", state);
    }
    return new Saved(0, 0, 0, 0, Map.of());
  }

  public Path inventory() {
    return inventory;
  }

  Network network() {
    return network;
  }

  Neighbour neighbour() {
    return neighbour;
  }

  URI url() {
    return endpoints.url();
  }

  /** Gives an element a fault, or mends it. */
  synchronized void set(String element, @Nullable Fault fault) throws IOException {
    network.set(element, fault);
    save();
  }

  private void save() throws IOException {
    Path draft = state.resolveSibling("state.tmp");
    Files.writeString(
        draft,
        EventJson.write(
            new Saved(
                url().getPort(),
                neighbourSocket.address().port(),
                firstAgent.port(),
                secondAgent.port(),
                network.faults())));
    Files.move(draft, state, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    RUNNING.set(null);
    endpoints.close();
    neighbourSocket.close();
    firstAgent.close();
    secondAgent.close();
  }
}
