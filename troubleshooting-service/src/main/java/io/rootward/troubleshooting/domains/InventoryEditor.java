package io.rootward.troubleshooting.domains;

import io.rootward.inventory.HiddenValues;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.Inventory;
import io.rootward.inventory.InventoryReader;
import io.rootward.inventory.convert.Difference;
import io.rootward.inventory.convert.Merge;
import io.rootward.platform.ApiException;
import io.rootward.platform.Caller;
import io.rootward.protocols.wire.Bytes;
import io.rootward.troubleshooting.domains.Inventories.Stored;
import io.rootward.troubleshooting.domains.Revision.Action;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Replaces, restores and deletes whole inventories. Every call blocks. */
@Singleton
public final class InventoryEditor {
  /** Each attempt that fails means that another writer's succeeded. */
  private static final int ATTEMPTS = 100;

  record Request(String author, Precondition precondition, boolean dryRun) {
    static Request of(UriInfo request, HttpHeaders headers, Caller caller) {
      boolean dryRun = new StrictQuery(request, "dryRun").flag("dryRun");
      return new Request(caller.name(), Precondition.of(headers), dryRun);
    }
  }

  private final Inventories inventories;
  private final Versions versions;

  InventoryEditor(Inventories inventories, Versions versions) {
    this.inventories = inventories;
    this.versions = versions;
  }

  /** Puts a file in force at the start, given what was read from it. */
  public void load(Difference.Side content, Bytes file, String author) {
    change(content, file, new Request(author, Precondition.NONE, false), Action.LOAD, null);
  }

  ChangeReport put(String domain, Bytes file, Request request) {
    Difference.Side content = read(file);
    String named = content.inventory().domain();
    if (!named.equalsIgnoreCase(domain)) {
      throw ApiException.unprocessable(
          "domain", "the file says " + named + ", but the address says " + domain);
    }
    try {
      HiddenValues.refuse(content.document());
    } catch (InvalidInventoryException hidden) {
      throw InventoryResource.refusal(hidden);
    }
    return change(content, file, request, Action.PUT, null);
  }

  ChangeReport restore(String domain, long version, Request request) {
    Bytes file = versions.file(domain, version);
    return change(read(file), file, request, Action.RESTORE, version);
  }

  void delete(String domain, Precondition precondition, String author) {
    if (inventories.incarnation(domain) == 0) {
      throw InventoryResource.missing(domain);
    }
    change(nothing(domain), null, new Request(author, precondition, false), Action.DELETE, null);
  }

  /** Answers 422 with every fault of a wrong file. */
  static Difference.Side read(Bytes file) {
    try {
      return Difference.Side.of(InventoryReader.parse(file.toArray()));
    } catch (InvalidInventoryException wrong) {
      throw InventoryResource.refusal(wrong);
    }
  }

  private ChangeReport change(
      Difference.Side after,
      @Nullable Bytes file,
      Request request,
      Action action,
      @Nullable Long restoredFrom) {
    String domain = after.inventory().domain();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<Stored> stored = inventories.stored(domain);
      long version = stored.map(Stored::version).orElse(0L);
      request.precondition().require(version);
      if (stored.map(Stored::file).equals(Optional.ofNullable(file))) {
        return ChangeReport.of(
            false, new Difference(List.of(), List.of(), List.of(), List.of()), version);
      }
      Difference difference =
          stored
              .flatMap(old -> inForce(domain, old))
              .map(before -> Difference.between(before, after))
              .orElseGet(() -> difference(stored, after));
      if (request.dryRun()) {
        return ChangeReport.of(false, difference, version);
      }
      Revision revision =
          new Revision(domain, file, request.author(), action, restoredFrom, difference);
      OptionalLong written = inventories.store(revision, version, Inventories.Fence.NONE);
      if (written.isPresent()) {
        return ChangeReport.of(true, difference, written.getAsLong());
      }
    }
    throw ApiException.conflict("The inventory kept changing meanwhile. Try again.");
  }

  /**
   * Shares the inventory that is loaded already, since a second copy of a large one may not fit.
   */
  private Optional<Difference.Side> inForce(String domain, Stored stored) {
    Optional<Inventory> loaded = inventories.loaded(domain, stored.version());
    try {
      return loaded.isEmpty()
          ? Optional.empty()
          : Optional.of(
              new Difference.Side(InventoryReader.parse(stored.file().toArray()), loaded.get()));
    } catch (InvalidInventoryException unreadable) {
      return Optional.empty();
    }
  }

  static Difference difference(Optional<Stored> stored, Difference.Side after) {
    return Difference.between(
        stored
            .flatMap(InventoryEditor::readable)
            .orElseGet(() -> nothing(after.inventory().domain())),
        after);
  }

  /** A file that a later release stored may be unreadable here, and must still be replaceable. */
  private static Optional<Difference.Side> readable(Stored stored) {
    try {
      return Optional.of(Difference.Side.of(InventoryReader.parse(stored.file().toArray())));
    } catch (InvalidInventoryException unreadable) {
      return Optional.empty();
    }
  }

  private static Difference.Side nothing(String domain) {
    try {
      return Difference.Side.of(Merge.empty(domain, List.of()));
    } catch (InvalidInventoryException notADomain) {
      throw InventoryResource.refusal(notADomain);
    }
  }
}
