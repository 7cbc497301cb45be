package io.rootward.errors.occurrences;

import io.rootward.platform.ApiException;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.IpPrefix;
import io.smallrye.mutiny.Uni;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Selects by the address in a column, or by a prefix. An absent text selects all. */
record AddressFilter(String column, @Nullable String text) {
  /** With more addresses than this on record, listing them is no faster than reading the rows. */
  private static final int MAX_ADDRESSES = 20_000;

  /** No index knows prefixes, so one becomes the list of the stored addresses in it. */
  Uni<Where> narrow(Where where, OccurrenceStore store) {
    if (text == null || text.isEmpty()) {
      return Uni.createFrom().item(where);
    }
    IpPrefix prefix =
        IpPrefix.parse(text.strip())
            .orElseThrow(
                () ->
                    ApiException.invalid(
                        column, "must be an IP address, or a prefix such as 192.0.2.0/24"));
    if (!text.contains("/")) {
      return Uni.createFrom().item(where.among(column, List.of(prefix.address().toString())));
    }
    return store
        .distinct(column, MAX_ADDRESSES + 1)
        .map(
            stored ->
                stored.size() > MAX_ADDRESSES
                    ? where.andByReading(
                        "cast(" + column + " as inet) <<= cast(cast(? as text) as inet)",
                        prefix.toString())
                    : where.among(column, within(prefix, stored)));
  }

  private static List<String> within(IpPrefix prefix, List<String> addresses) {
    return addresses.stream()
        .filter(one -> IpAddress.parse(one).filter(prefix::contains).isPresent())
        .toList();
  }
}
