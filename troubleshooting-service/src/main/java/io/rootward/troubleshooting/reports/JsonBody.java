package io.rootward.troubleshooting.reports;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.rootward.platform.ApiException;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A JSON object of a request, whose faults name the field. The Content-Type does not matter. */
public final class JsonBody {
  private static final int LAST_YEAR = 9999;

  /** In a tree even "{}" takes 80 bytes, so a body's size alone does not bound its memory. */
  private static final int MAX_TOKENS = 1_000_000;

  private static final ObjectReader READER =
      new ObjectMapper(
              new JsonFactoryBuilder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxTokenCount(MAX_TOKENS).build())
                  .build())
          .reader()
          .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private final JsonNode object;
  private final String path;

  /** Refuses any field that is not one of {@code fields}. */
  public JsonBody(JsonNode object, String path, String... fields) {
    this(object, path, List.of(fields), true);
  }

  private JsonBody(JsonNode object, String path, List<String> fields, boolean strict) {
    this.object = object;
    this.path = path;
    if (!object.isObject()) {
      throw ApiException.invalid(path.isEmpty() ? "body" : path, "must be a JSON object");
    }
    object
        .fieldNames()
        .forEachRemaining(
            name -> {
              if (strict && !fields.contains(name)) {
                throw ApiException.invalid(
                    field(name), "is not known; the fields are " + String.join(", ", fields));
              }
            });
  }

  public static JsonBody of(byte @Nullable [] body, String... fields) {
    return new JsonBody(parse(body), "", fields);
  }

  /** For another program's format, whose next version may add fields. */
  public static JsonBody withAnyFields(JsonNode object, String path) {
    return new JsonBody(object, path, List.of(), false);
  }

  /** No body counts as an empty object. */
  public static JsonNode parse(byte @Nullable [] body) {
    if (body == null || body.length == 0) {
      return JsonNodeFactory.instance.objectNode();
    }
    try {
      return READER.readTree(body);
    } catch (IOException e) {
      if (e instanceof StreamConstraintsException
          && String.valueOf(e.getMessage()).startsWith("Token count")) {
        throw new ApiException(
            413, "The body holds over " + MAX_TOKENS + " JSON keys, values and brackets.");
      }
      throw notJson(e);
    }
  }

  /**
   * The items of a body that is one object or a list of them, by their paths and in order.
   *
   * @param what their name in the refusal of more than {@code most}
   */
  public static Map<String, JsonNode> items(byte @Nullable [] body, int most, String what) {
    JsonNode given = parse(body);
    if (!given.isArray()) {
      return Map.of("", given);
    }
    if (given.size() > most) {
      throw new ApiException(413, "One request may hold " + most + " " + what + " at most.");
    }
    Map<String, JsonNode> items = new LinkedHashMap<>();
    given.forEach(one -> items.put("[" + items.size() + "]", one));
    return items;
  }

  /** The refusal of a body that the parser could not read. */
  public static ApiException notJson(IOException failure) {
    if (failure instanceof JsonProcessingException e) {
      int line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      return ApiException.invalid(
          "body", "is not JSON (line " + line + "): " + e.getOriginalMessage());
    }
    return ApiException.invalid("body", "is not JSON: " + failure.getMessage());
  }

  /** The field's name as the caller knows it. */
  public String field(String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  public boolean has(String name) {
    return object.has(name);
  }

  /** Absent, null and blank are alike. A whole number counts as its digits. */
  public Optional<String> text(String name, int maxLength) {
    JsonNode value = object.path(name);
    if (value.isMissingNode() || value.isNull()) {
      return Optional.empty();
    }
    if (!value.isTextual() && !value.isIntegralNumber()) {
      throw ApiException.invalid(field(name), "must be text");
    }
    String text = value.asText();
    if (text.length() > maxLength) {
      throw ApiException.invalid(field(name), "must be at most " + maxLength + " characters");
    }
    if (text.indexOf(0) >= 0) {
      throw ApiException.invalid(field(name), "must not hold the character U+0000");
    }
    return Optional.of(text).filter(given -> !given.isBlank());
  }

  public String requiredText(String name, int maxLength) {
    return ApiException.required(text(name, maxLength).orElse(null), field(name));
  }

  public Optional<Instant> time(String name) {
    return text(name, 100).map(text -> parseTime(name, text));
  }

  private Instant parseTime(String name, String text) {
    try {
      OffsetDateTime time = OffsetDateTime.parse(text.replace(' ', 'T'));
      if (time.getYear() > 0 && time.getYear() <= LAST_YEAR) {
        return time.toInstant();
      }
    } catch (DateTimeParseException e) {
      // The same message serves for both faults.
    }
    throw ApiException.invalid(
        field(name), "must be an RFC 3339 time with an offset, such as 2026-12-21T06:00:00Z");
  }
}
