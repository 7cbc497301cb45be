package io.rootward.errors.occurrences;

import io.rootward.catalog.Condition;
import io.rootward.catalog.Entry;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Family;
import io.rootward.catalog.Severity;
import io.rootward.errors.definitions.CatalogSearch;
import io.rootward.errors.definitions.MeaningFilter;
import io.rootward.errors.definitions.Vocabulary;
import io.rootward.platform.ApiException;
import io.rootward.protocols.decode.Protocol;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The query parameters that select occurrences. */
public class ErrorFilter {
  private static final int MAX_WORDS = 8;
  private static final String TEXT =
      "lower(concat_ws(' ', protocol, message_type, source, destination, node, lsp_source,"
          + " lsp_destination, detail))";

  @QueryParam("key")
  @Nullable String key;

  @QueryParam("protocol")
  @Nullable String protocol;

  @QueryParam("condition")
  @Nullable Condition condition;

  @QueryParam("severity")
  @Nullable Severity severity;

  @QueryParam("source")
  @Nullable String source;

  @QueryParam("node")
  @Nullable String node;

  @QueryParam("since")
  @Nullable Instant since;

  @QueryParam("until")
  @Nullable Instant until;

  @QueryParam("capture")
  @Nullable UUID capture;

  @QueryParam("q")
  @Nullable String q;

  Uni<Where> where(OccurrenceStore store, Vocabulary vocabulary) {
    MeaningFilter meaning = new MeaningFilter(key, condition, severity);
    boolean byKey = !meaning.selectsAll() || !protocolName().isEmpty();
    Uni<List<String>> keys =
        byKey || !words().isEmpty()
            ? store.distinct("key", Integer.MAX_VALUE)
            : Uni.createFrom().item(List.of());
    Predicate<Entry> wanted = ofProtocol().and(meaning::test);
    return keys.map(all -> all.stream().map(ErrorKey::parse).map(vocabulary::lookUp).toList())
        // Meanings are not stored, so a filter on them becomes the keys that pass it today.
        .map(
            meanings ->
                byKey ? rest(meanings).among("key", keys(meanings, wanted)) : rest(meanings))
        .chain(where -> new AddressFilter("source", source).narrow(where, store))
        .chain(where -> new AddressFilter("node", node).narrow(where, store));
  }

  private Where rest(List<Entry> meanings) {
    Where where = Where.ALL;
    for (String word : words()) {
      where =
          where.andByReading(
              Where.oneOf("key") + " or strpos(" + TEXT + ", lower(?)) > 0",
              String.join(" ", keys(meanings, new CatalogSearch(word)::finds)),
              word);
    }
    if (isProtocolOfMessages()) {
      // The keys nearly imply it. Hidden from the planner, which would otherwise drop their index.
      where = where.and("coalesce(protocol = ?, false)", protocolName());
    }
    if (capture != null) {
      where =
          where.andByReading(
              "id in (select occurrence from capture_frame where capture = ?)", capture);
    }
    where = since == null ? where : where.and("time >= ?", since);
    return until == null ? where : where.and("time < ?", until);
  }

  private List<String> words() {
    List<String> words = q == null || q.isBlank() ? List.of() : List.of(q.strip().split("\\s+"));
    if (words.size() > MAX_WORDS) {
      throw ApiException.invalid("q", "takes at most " + MAX_WORDS + " words");
    }
    return words;
  }

  private static List<String> keys(List<Entry> meanings, Predicate<Entry> test) {
    return meanings.stream().filter(test).map(entry -> entry.key().toString()).toList();
  }

  /** A message's protocol, such as {@code asap}, or a key's, such as {@code rserpool}. */
  private String protocolName() {
    return protocol == null ? "" : protocol.toLowerCase(Locale.ROOT);
  }

  private boolean isProtocolOfMessages() {
    return Stream.of(Protocol.values()).anyMatch(known -> known.toString().equals(protocolName()));
  }

  /** Keys have an index, and protocols none. */
  private Predicate<Entry> ofProtocol() {
    if (protocolName().isEmpty()) {
      return entry -> true;
    }
    Set<Family> families = Family.ofProtocol(protocolName());
    if (families.isEmpty() && !isProtocolOfMessages()) {
      throw ApiException.invalid("protocol", "must be one of " + List.of(Protocol.values()));
    }
    return entry -> families.contains(entry.key().family());
  }
}
