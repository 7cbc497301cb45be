package io.rootward.troubleshooting.domains;

import io.quarkus.runtime.StartupEvent;
import io.rootward.inventory.HiddenValues;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.InventoryReader;
import io.rootward.inventory.convert.Difference;
import io.rootward.inventory.document.Node;
import io.rootward.platform.StartFault;
import io.rootward.protocols.wire.Bytes;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Loads the inventory files that the settings name: all of them, or none if one is wrong. */
@Singleton
final class InventoryFiles {
  private record Read(Path path, Difference.Side content, Bytes file) {}

  void load(
      @Observes @Priority(Interceptor.Priority.APPLICATION + 600) StartupEvent start,
      @ConfigProperty(name = "rootward.inventory.files") Optional<List<String>> paths,
      InventoryEditor editor,
      Inventories inventories) {
    Map<String, Read> byDomain = new LinkedHashMap<>();
    for (String path : paths.orElse(List.of())) {
      Read read = read(Path.of(path));
      Read other = byDomain.put(read.content().inventory().domain(), read);
      if (other != null && !other.file().equals(read.file())) {
        throw new StartFault(
            "%s and %s both describe %s. A domain has one inventory file."
                .formatted(other.path(), path, read.content().inventory().domain()));
      }
    }
    for (Read read : byDomain.values()) {
      editor.load(read.content(), read.file(), String.valueOf(read.path().getFileName()));
    }
    List<String> domains = List.copyOf(byDomain.keySet());
    // The parsed copies are let go of before the files are read again.
    byDomain.clear();
    domains.forEach(inventories::awaitInForce);
  }

  private static Read read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      byte[] file = in.readNBytes(InventoryReader.MAX_BYTES + 1);
      Node.Mapping document = InventoryReader.parse(file);
      HiddenValues.refuse(document);
      return new Read(path, Difference.Side.of(document), Bytes.wrap(file));
    } catch (NoSuchFileException e) {
      throw new StartFault("The inventory " + path + " does not exist.", e);
    } catch (IOException e) {
      throw new StartFault("The inventory " + path + " cannot be read: " + e.getMessage(), e);
    } catch (InvalidInventoryException e) {
      throw new StartFault("The inventory " + path + " is refused:\n" + e.getMessage(), e);
    }
  }
}
