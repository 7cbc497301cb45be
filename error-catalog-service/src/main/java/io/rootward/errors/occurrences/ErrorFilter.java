package io.rootward.errors.occurrences;

import io.rootward.catalog.Condition;
import io.rootward.catalog.Entry;
import io.rootward.catalog.Family;
import io.rootward.catalog.Severity;
import io.rootward.errors.definitions.MeaningFilter;
import io.rootward.platform.ApiException;
import io.rootward.protocols.decode.Protocol;
import io.rootward.protocols.wire.IpAddress;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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

  @QueryParam("q")
  @Nullable String q;

  /** Whether {@link #where} needs the meanings of the stored keys. */
  boolean needsMeanings() {
    return !new MeaningFilter(key, condition, severity).selectsAll()
        || !words().isEmpty()
        || (protocol != null && !protocol.isEmpty());
  }

  /** Meanings are not stored, so a filter on them becomes a list of the keys that pass it today. */
  Where where(List<Entry> meanings) {
    Where where = Where.ALL;
    MeaningFilter filter = new MeaningFilter(key, condition, severity);
    if (!filter.selectsAll()) {
      where = where.and(Where.oneOf("key"), keys(meanings, filter::test));
    }
    for (String word : words()) {
      where =
          where.and(
              Where.oneOf("key") + " or strpos(" + TEXT + ", lower(?)) > 0",
              keys(meanings, entry -> entry.mentions(word)),
              word);
    }
    if (protocol != null && !protocol.isEmpty()) {
      where = withProtocol(where, protocol.toLowerCase(Locale.ROOT), meanings);
    }
    where = withAddress(withAddress(where, "source", source), "node", node);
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

  private static String keys(List<Entry> meanings, Predicate<Entry> test) {
    return meanings.stream()
        .filter(test)
        .map(entry -> entry.key().toString())
        .collect(Collectors.joining(" "));
  }

  /** Takes a message's protocol, such as {@code asap}, or a key's, such as {@code rserpool}. */
  private static Where withProtocol(Where where, String name, List<Entry> meanings) {
    Set<Family> families = Family.ofProtocol(name);
    boolean ofMessages =
        Stream.of(Protocol.values()).anyMatch(known -> known.toString().equals(name));
    if (families.isEmpty() && !ofMessages) {
      throw ApiException.invalid("protocol", "must be one of " + List.of(Protocol.values()));
    }
    // Keys have an index, and protocols none.
    Where narrowed =
        where.and(
            Where.oneOf("key"), keys(meanings, entry -> families.contains(entry.key().family())));
    return ofMessages ? narrowed.and("protocol = ?", name) : narrowed;
  }

  private static Where withAddress(Where where, String column, @Nullable String text) {
    if (text == null || text.isEmpty()) {
      return where;
    }
    String[] parts = text.strip().split("/", 2);
    IpAddress address = IpAddress.parse(parts[0]).orElse(null);
    if (address != null && parts.length == 1) {
      return where.and(column + " = ?", address.toString());
    }
    if (address == null
        || !parts[1].matches("[0-9]{1,3}")
        || Integer.parseInt(parts[1]) > (address.isIpv6() ? 128 : 32)) {
      throw ApiException.invalid(column, "must be an IP address, or a prefix such as 192.0.2.0/24");
    }
    return where.and(
        "cast(" + column + " as inet) <<= cast(cast(? as text) as inet)",
        address + "/" + Integer.parseInt(parts[1]));
  }
}
