package io.rootward.troubleshooting.storage;

import io.rootward.platform.ApiException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The conditions of a list query. Values are always bound, never written into the query. */
public final class Filter {
  private final List<String> conditions = new ArrayList<>(List.of("1 = 1"));
  private final Map<String, Object> values = new LinkedHashMap<>();

  /** Adds a condition with one {@code ?}, unless its value is absent or empty. */
  public Filter where(String condition, @Nullable Object value) {
    if (value != null && !"".equals(value)) {
      String name = "v" + values.size();
      conditions.add(condition.replace("?", ":" + name));
      values.put(name, value instanceof String text ? Database.storable("filter", text) : value);
    }
    return this;
  }

  public Filter where(String condition) {
    conditions.add(condition);
    return this;
  }

  /** Continues a list that is sorted by a time and an id, newest first, after this row. */
  public Filter before(String timeAndId, Instant time, UUID id) {
    values.put("lastTime", time);
    values.put("lastId", id);
    return where("(" + timeAndId + ") < (:lastTime, :lastId)");
  }

  /** Asks whether a time is absent, if {@code absent} is given. */
  public Filter whereAbsent(String column, @Nullable Boolean absent) {
    return absent == null ? this : where(column + (absent ? " is null" : " is not null"));
  }

  public Filter whereDomain(@Nullable String domain) {
    return where("domain = ?", domain == null ? null : domain.toLowerCase(Locale.ROOT));
  }

  /** The index holds only the start of a name. */
  public Filter whereElement(@Nullable String element) {
    return where("left(element, 255) = left(?, 255) and element = ?", element);
  }

  /** The value, or a 400 if it is given and is not one of the choices. */
  public static @Nullable String oneOf(String field, @Nullable String value, List<?> choices) {
    if (value == null || value.isEmpty()) {
      return null;
    }
    if (choices.stream().noneMatch(choice -> choice.toString().equals(value))) {
      throw ApiException.invalid(field, "must be one of " + choices);
    }
    return value;
  }

  public String conditions() {
    return String.join(" and ", conditions);
  }

  public Map<String, Object> values() {
    return values;
  }
}
