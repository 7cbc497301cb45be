package io.rootward.troubleshooting.imports;

import io.rootward.inventory.HiddenValues;
import io.rootward.inventory.InvalidInventoryException;
import io.rootward.inventory.InventoryReader;
import io.rootward.inventory.InventoryWriter;
import io.rootward.inventory.convert.Difference;
import io.rootward.inventory.convert.Merge;
import io.rootward.inventory.document.Node;
import io.rootward.inventory.sources.InventorySource;
import io.rootward.inventory.sources.Reading;
import io.rootward.inventory.sources.SourceException;
import io.rootward.platform.ApiException;
import io.rootward.protocols.wire.Bytes;
import io.rootward.troubleshooting.domains.Inventories;
import io.rootward.troubleshooting.domains.InventoryResource;
import io.rootward.troubleshooting.domains.LargeFiles;
import io.rootward.troubleshooting.domains.Precondition;
import io.rootward.troubleshooting.domains.Revision;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Merges into the stored inventory, and merges again if somebody changed that meanwhile. */
@Singleton
final class Importer {
  private static final int ATTEMPTS = 5;
  private static final int BAD_GATEWAY = 502;

  /**
   * How to merge.
   *
   * @param vantage replaces the inventory's, unless it is empty
   * @param precondition throws if the reading must not be merged into this document
   * @param author the person who brought a file. Otherwise the source is the author
   * @param ifMatch the versions that the request may change
   */
  record Options(
      boolean dryRun,
      List<String> vantage,
      Consumer<Node.Mapping> precondition,
      Inventories.Fence fence,
      @Nullable String author,
      Precondition ifMatch) {
    static final Options DRY_RUN = new Options(true, List.of());

    Options(boolean dryRun, List<String> vantage) {
      this(dryRun, vantage, document -> {}, Inventories.Fence.NONE);
    }

    Options(
        boolean dryRun,
        List<String> vantage,
        Consumer<Node.Mapping> precondition,
        Inventories.Fence fence) {
      this(dryRun, vantage, precondition, fence, null, Precondition.NONE);
    }

    Options askedBy(String person, Precondition expected) {
      return new Options(dryRun, vantage, precondition, fence, person, expected);
    }
  }

  /** The version is the stored inventory's afterwards, or 0 if there is none. */
  record Done(ImportReport report, long version) {}

  private final Inventories inventories;
  private final LargeFiles largeFiles;

  Importer(Inventories inventories, LargeFiles largeFiles) {
    this.largeFiles = largeFiles;
    this.inventories = inventories;
  }

  /** Reads the source completely, and only then changes the inventory. */
  Done merge(String domain, InventorySource source, Options options) {
    long incarnation = inventories.incarnation(domain);
    try {
      Reading reading = source.read();
      return largeFiles.inTurn(
          domain, 0, 0, () -> putInForce(domain, incarnation, reading, options));
    } catch (SourceException unread) {
      throw new ApiException(BAD_GATEWAY, "Nothing was changed: " + unread.getMessage());
    } catch (InvalidInventoryException wrong) {
      throw InventoryResource.refusal(wrong);
    }
  }

  private Done putInForce(String domain, long incarnation, Reading reading, Options options) {
    try {
      Done done = merge(domain, incarnation, reading, options);
      inventories.awaitInForce(domain);
      return done;
    } catch (InvalidInventoryException wrong) {
      throw InventoryResource.refusal(wrong);
    }
  }

  private Done merge(String domain, long incarnation, Reading reading, Options options)
      throws InvalidInventoryException {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<Inventories.Stored> stored = inventories.stored(domain);
      long version = stored.map(Inventories.Stored::version).orElse(0L);
      options.ifMatch().require(version);
      if (incarnation != 0 && (version == 0 || incarnation != inventories.incarnation(domain))) {
        throw ApiException.conflict(domain + " was deleted meanwhile, so the reading is dropped.");
      }
      Node.Mapping base =
          stored.isPresent()
              ? InventoryReader.parse(stored.get().file().toArray())
              : Merge.empty(domain, List.of());
      options.precondition().accept(base);
      Difference.Side before = Difference.Side.of(base);
      if (!before.inventory().domain().equals(domain)) {
        throw ApiException.invalid("domain", "write it as " + before.inventory().domain());
      }
      Merge.Result merged =
          reading.mergeInto(
              options.vantage().isEmpty()
                  ? base
                  : base.with("vantage", Node.texts(options.vantage())));
      HiddenValues.refuse(merged.document());
      Difference changes = Difference.between(before, Difference.Side.merged(merged.document()));
      if (options.dryRun()
          || InventoryWriter.json(base).equals(InventoryWriter.json(merged.document()))) {
        return done(false, changes, merged, version);
      }
      String author = Objects.requireNonNullElse(options.author(), reading.elements().source());
      Revision revision =
          new Revision(domain, file(merged), author, Revision.Action.IMPORT, null, changes);
      OptionalLong written = inventories.store(revision, version, options.fence());
      if (written.isPresent()) {
        return done(true, changes, merged, written.getAsLong());
      }
    }
    throw ApiException.conflict("The inventory kept changing during the import. Try again.");
  }

  /** The file is read back, since it may have outgrown a limit. */
  private static Bytes file(Merge.Result merged) throws InvalidInventoryException {
    byte[] file = InventoryWriter.yaml(merged.document()).getBytes(StandardCharsets.UTF_8);
    InventoryReader.read(file);
    return Bytes.wrap(file);
  }

  private static Done done(boolean applied, Difference changes, Merge.Result merged, long version) {
    return new Done(
        new ImportReport(
            applied,
            changes.added(),
            changes.removed(),
            changes.changed(),
            changes.settings(),
            merged.notes(),
            changes.settingValues(),
            version),
        version);
  }
}
