package io.rootward.errors.definitions;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.rootward.catalog.Condition;
import io.rootward.catalog.Entry;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Family;
import io.rootward.catalog.Severity;
import io.rootward.platform.ApiException;
import io.rootward.platform.Page;
import io.rootward.platform.PageRequest;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The catalog's entries, and operators' changes to them. */
@Path("/api/v1/catalog")
@Produces(MediaType.APPLICATION_JSON)
public class CatalogResource {
  private static final int MAX_REPLACED = 100;

  /** Who gave an entry its meaning. */
  public enum Origin {
    @JsonProperty("built-in")
    BUILT_IN,
    @JsonProperty("overridden")
    OVERRIDDEN,
    @JsonProperty("operator")
    OPERATOR
  }

  /**
   * An entry, and where it comes from.
   *
   * @param inheritedFrom its whole code, if that is overridden and the key itself is not
   */
  public record CatalogEntry(
      @JsonUnwrapped Entry entry,
      Origin origin,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable ErrorKey inheritedFrom) {}

  /** A place in the list. A cursor names the fit only if that is not the best. */
  private record Position(CatalogSearch.Fit fit, ErrorKey key) {
    static final Comparator<Position> ORDER =
        Comparator.comparing(Position::fit).thenComparing(Position::key);

    static Position parse(String cursor) {
      String[] parts = cursor.split(" ", 2);
      return new Position(
          parts.length == 1 ? CatalogSearch.Fit.NUMBERS : CatalogSearch.Fit.valueOf(parts[1]),
          ErrorKey.parse(parts[0]));
    }

    boolean follows(Position other) {
      return ORDER.compare(this, other) > 0;
    }

    String cursor() {
      return fit == CatalogSearch.Fit.NUMBERS ? key.toString() : key + " " + fit;
    }
  }

  /**
   * What an import did, or in a dry run would do.
   *
   * @param replaced the first hundred of the changed entries, as they were before
   */
  public record Imported(
      boolean dryRun,
      int added,
      int changed,
      int unchanged,
      List<String> ignoredColumns,
      List<Replaced> replaced) {}

  /** An entry that an import changed. */
  public record Replaced(ErrorKey key, String name) {}

  /** How many enterprise names are now known from IANA's file. */
  public record EnterpriseCount(int enterprises) {}

  private final DefinitionStore store;

  CatalogResource(DefinitionStore store) {
    this.store = store;
  }

  @GET
  @Blocking
  @Operation(summary = "List the catalog's entries, in key order or the best match of q first")
  public Uni<Page<CatalogEntry>> list(
      @QueryParam("key") @Nullable String key,
      @QueryParam("keys")
          @Parameter(description = "Exactly these keys, known or not, between commas")
          @Nullable String keys,
      @QueryParam("protocol") @Nullable String protocol,
      @QueryParam("condition") @Nullable Condition condition,
      @QueryParam("severity") @Nullable Severity severity,
      @QueryParam("origin") @Nullable Origin origin,
      @QueryParam("q") @Nullable String q,
      @QueryParam("limit") @Nullable String limit,
      @QueryParam("cursor") @Nullable String cursor) {
    PageRequest request = PageRequest.of(limit, cursor);
    Optional<Position> after = request.after(Position::parse);
    MeaningFilter filter = new MeaningFilter(key, condition, severity);
    Set<Family> families = families(protocol);
    Optional<Collection<ErrorKey>> named =
        Optional.ofNullable(keys).filter(text -> !text.isEmpty()).map(CatalogResource::parseKeys);
    CatalogSearch search = q == null || q.isBlank() ? null : new CatalogSearch(q);
    Predicate<CatalogEntry> wanted =
        view ->
            families.contains(view.entry().key().family())
                && (origin == null || view.origin() == origin)
                && filter.test(view.entry());
    return store
        .vocabulary()
        .map(
            vocabulary ->
                request
                    .page(
                        named.orElseGet(() -> candidates(vocabulary, search)).stream()
                            .map(each -> view(vocabulary, each))
                            .filter(wanted)
                            .flatMap(view -> position(view.entry(), search).stream())
                            .filter(each -> after.map(each::follows).orElse(true))
                            .sorted(Position.ORDER)
                            .limit(request.fetch())
                            .toList(),
                        Position::cursor)
                    .map(each -> view(vocabulary, each.key())));
  }

  private static Set<ErrorKey> candidates(Vocabulary vocabulary, @Nullable CatalogSearch search) {
    Set<ErrorKey> keys = vocabulary.keys();
    if (search != null) {
      keys.addAll(search.spelledKeys(vocabulary));
    }
    return keys;
  }

  private static Optional<Position> position(Entry entry, @Nullable CatalogSearch search) {
    return (search == null ? Optional.of(CatalogSearch.Fit.NUMBERS) : search.fit(entry))
        .map(fit -> new Position(fit, entry.key()));
  }

  @GET
  @Path("{key: .+}")
  @Operation(summary = "Explain a key; one without a definition has known = false")
  public Uni<CatalogEntry> get(@RestPath String key) {
    ErrorKey parsed = MeaningFilter.parseKey(key);
    return store.vocabulary().map(vocabulary -> view(vocabulary, parsed));
  }

  @PUT
  @Path("{key: .+}")
  @Blocking
  @Operation(summary = "Define a key, or override its severity or what it suggests")
  public Uni<CatalogEntry> put(
      @RestPath String key,
      @QueryParam("replace")
          @Parameter(description = "If false, a key that is defined already gets 409")
          @Nullable Boolean replace,
      InputStream body)
      throws IOException {
    Definition definition = DefinitionFile.readOne(start(body), MeaningFilter.parseKey(key));
    Uni<Void> saved =
        Boolean.FALSE.equals(replace) ? store.add(definition) : store.save(List.of(definition));
    return saved.chain(() -> get(key));
  }

  @DELETE
  @Path("{key: .+}")
  @Operation(summary = "Remove a key's definition or override")
  public Uni<Void> delete(@RestPath String key) {
    ErrorKey parsed = MeaningFilter.parseKey(key);
    return store
        .delete(parsed)
        .chain(found -> found ? Uni.createFrom().voidItem() : nothingToDelete(key));
  }

  private Uni<Void> nothingToDelete(String key) {
    return get(key)
        .chain(
            view -> {
              String detail = "No operator has defined or overridden " + view.entry().key() + ".";
              return Uni.createFrom()
                  .failure(
                      ApiException.notFound(
                          view.inheritedFrom() == null
                              ? detail
                              : detail
                                  + " The override is that of its whole code, "
                                  + view.inheritedFrom()
                                  + "."));
            });
  }

  @POST
  @Path("import")
  @Blocking
  @Operation(summary = "Import definitions and overrides from CSV or YAML, all or nothing")
  public Uni<Imported> importFile(@QueryParam("dryRun") @Nullable Boolean dryRun, InputStream body)
      throws IOException {
    DefinitionFile file = DefinitionFile.read(start(body));
    boolean dry = Boolean.TRUE.equals(dryRun);
    return store
        .vocabulary()
        .map(before -> difference(before, file, dry))
        .call(() -> dry ? Uni.createFrom().voidItem() : store.save(file.definitions()));
  }

  @PUT
  @Path("enterprises")
  @Blocking
  @Operation(summary = "Replace the enterprise names with those of IANA's enterprise-numbers.txt")
  public Uni<EnterpriseCount> putEnterprises(InputStream body) throws IOException {
    Map<Long, String> names = EnterpriseFile.read(body.readAllBytes());
    return store.replaceEnterprises(names).replaceWith(new EnterpriseCount(names.size()));
  }

  /** Enough of a body to tell that it is too large. */
  private static byte[] start(InputStream body) throws IOException {
    return body.readNBytes(DefinitionFile.MAX_BYTES + 1);
  }

  private static Imported difference(Vocabulary before, DefinitionFile file, boolean dryRun) {
    int added = 0;
    List<Replaced> changed = new ArrayList<>();
    for (Definition definition : file.definitions()) {
      Entry entry = before.lookUp(definition.key());
      if (before.definition(definition.key()).isEmpty()) {
        added++;
      } else if (!definition.applyTo(entry).equals(entry)) {
        changed.add(new Replaced(entry.key(), entry.name()));
      }
    }
    int unchanged = file.definitions().size() - added - changed.size();
    return new Imported(
        dryRun,
        added,
        changed.size(),
        unchanged,
        file.ignoredColumns(),
        changed.stream().limit(MAX_REPLACED).toList());
  }

  private static CatalogEntry view(Vocabulary vocabulary, ErrorKey key) {
    Entry entry = vocabulary.lookUp(key);
    Definition own = vocabulary.definition(key).orElse(null);
    if (own != null) {
      return new CatalogEntry(
          entry, own.meaning() == null ? Origin.OVERRIDDEN : Origin.OPERATOR, null);
    }
    ErrorKey code =
        key.wholeCode().flatMap(vocabulary::definition).map(Definition::key).orElse(null);
    return new CatalogEntry(entry, code == null ? Origin.BUILT_IN : Origin.OVERRIDDEN, code);
  }

  private static Collection<ErrorKey> parseKeys(String keys) {
    return Stream.of(keys.split(",", -1)).map(MeaningFilter::parseKey).distinct().sorted().toList();
  }

  private static Set<Family> families(@Nullable String protocol) {
    if (protocol == null || protocol.isEmpty()) {
      return EnumSet.allOf(Family.class);
    }
    Set<Family> families = Family.ofProtocol(protocol);
    if (families.isEmpty()) {
      throw ApiException.invalid(
          "protocol", "must be nsis, asap, enrp or one of " + List.of(Family.values()));
    }
    return families;
  }
}
