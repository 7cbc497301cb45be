package io.rootward.inventory.convert;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.rootward.protocols.wire.SafeText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads NetBox's REST API. It blocks, and gives a list whole or not at all. */
public final class NetBoxClient {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PAGE = 1000;
  private static final int MAX_OBJECTS = 500_000;
  private static final int MAX_PAGE_MIB = 64;
  private static final int MAX_EXPLANATION = 500;
  private static final int IDS_AT_ONCE = 100;
  private static final Duration TIMEOUT = Duration.ofSeconds(60);

  private interface BodyReader {
    @Nullable JsonNode read(JsonParser body) throws IOException;
  }

  private final String api;
  private final @Nullable String token;

  /** The URL is NetBox's own, with or without {@code /api}. */
  public NetBoxClient(URI url, @Nullable String token) {
    this.api = url.toString().replaceFirst("(/api)?/*([?#].*)?$", "") + "/api/";
    this.token = token;
  }

  /**
   * Every object of a list, in order of id. Each page repeats the last object of the one before, so
   * an object that slips past the boundary when others are deleted cannot go unnoticed. NetBox's
   * {@code next} link is not followed: behind a proxy it often names the wrong host.
   */
  <T> List<T> list(String path, Map<String, List<String>> filter, Function<JsonNode, T> reader)
      throws NetBoxException {
    String query = path + "?ordering=id&limit=" + PAGE + parameters(filter);
    List<T> objects = new ArrayList<>();
    long lastId = -1;
    int total = -1;
    int overlap = 0;
    do {
      JsonNode page = get(query + "&offset=" + (objects.size() - overlap));
      JsonNode results = page.path("results");
      int count = page.path("count").asInt(-1);
      if (!results.isArray() || count < 0 || count > MAX_OBJECTS) {
        throw new NetBoxException(
            path + " is not a NetBox list of at most " + MAX_OBJECTS + " objects");
      }
      boolean consistent =
          (total < 0 || count == total)
              && (count == 0 || results.size() > overlap)
              && (overlap == 0 || id(results.get(0)) == lastId);
      for (int i = overlap; consistent && i < results.size(); i++) {
        consistent = id(results.get(i)) > lastId;
        lastId = id(results.get(i));
        objects.add(reader.apply(results.get(i)));
      }
      if (!consistent || objects.size() > count) {
        throw new NetBoxException(path + " changed while it was read, or was cut short");
      }
      total = count;
      overlap = results.size() > 1 ? 1 : 0;
    } while (objects.size() < total);
    return objects;
  }

  /** The objects that have these ids, asked for in addresses short enough for any server. */
  <T> List<T> withIds(String path, Collection<Long> ids, Function<JsonNode, T> reader)
      throws NetBoxException {
    List<String> wanted = ids.stream().distinct().sorted().map(String::valueOf).toList();
    List<T> objects = new ArrayList<>();
    for (int from = 0; from < wanted.size(); from += IDS_AT_ONCE) {
      List<String> some = wanted.subList(from, Math.min(wanted.size(), from + IDS_AT_ONCE));
      objects.addAll(list(path, Map.of("id", some), reader));
    }
    return objects;
  }

  /** A list's first page, of one object. */
  JsonNode first(String path, Map<String, List<String>> filter) throws NetBoxException {
    return get(path + "?limit=1&exclude=config_context" + parameters(filter));
  }

  /** The query parameters of a list, from NetBox's OpenAPI description. */
  Set<String> parametersOf(String path) throws NetBoxException {
    // The description has megabytes, so only the one path becomes a tree.
    return get(
            "schema/?format=json",
            parser -> {
              for (JsonToken next = parser.nextToken(); next != null; next = parser.nextToken()) {
                if (next == JsonToken.START_OBJECT
                    && String.valueOf(parser.currentName()).endsWith("/api/" + path)) {
                  return JSON.readTree(parser);
                }
              }
              return MissingNode.getInstance();
            })
        .at("/get/parameters")
        .valueStream()
        .map(parameter -> parameter.path("name").asText())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  JsonNode get(String path) throws NetBoxException {
    return get(path, JSON::readTree);
  }

  private JsonNode get(String path, BodyReader reader) throws NetBoxException {
    String what = api + path.replaceFirst("\\?.*", "");
    try {
      HttpURLConnection connection =
          (HttpURLConnection) URI.create(api + path).toURL().openConnection();
      connection.setInstanceFollowRedirects(false);
      connection.setConnectTimeout((int) TIMEOUT.toMillis());
      connection.setReadTimeout((int) TIMEOUT.toMillis());
      connection.setRequestProperty("Accept", "application/json");
      if (token != null) {
        connection.setRequestProperty(
            "Authorization", (token.startsWith("nbt_") ? "Bearer " : "Token ") + token);
      }
      int status = connection.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        String said = explanation(connection);
        connection.disconnect();
        throw new NetBoxException(status, what + " answered " + status + said + advice(status));
      }
      try (JsonParser parser = JSON.createParser(body(connection.getInputStream(), MAX_PAGE_MIB))) {
        return Objects.requireNonNullElse(reader.read(parser), MissingNode.getInstance());
      }
    } catch (JsonProcessingException notJson) {
      throw new NetBoxException(what + " did not answer with complete JSON", notJson);
    } catch (IOException failed) {
      throw new NetBoxException(what + " could not be read: " + failed, failed);
    }
  }

  /** NetBox explains a refusal as {"detail": text}, or as {parameter: [text]}. */
  private String explanation(HttpURLConnection connection) {
    InputStream error = connection.getErrorStream();
    List<String> reasons = new ArrayList<>();
    try {
      JsonNode said = error == null ? MissingNode.getInstance() : JSON.readTree(body(error, 1));
      for (Map.Entry<String, JsonNode> entry : said.properties()) {
        JsonNode value = entry.getValue();
        String about = entry.getKey().equals("detail") ? "" : entry.getKey() + ": ";
        (value.isArray() ? value.valueStream() : Stream.of(value))
            .filter(JsonNode::isTextual)
            .forEach(reason -> reasons.add(about + reason.asText()));
      }
    } catch (IOException notNetBoxsOwn) {
      return "";
    }
    String text = String.join(" ", reasons);
    text = token == null || token.isEmpty() ? text : text.replace(token, "...");
    return text.isEmpty() ? "" : " (" + SafeText.cut(text, MAX_EXPLANATION, "") + ")";
  }

  static long id(JsonNode object) {
    return object.path("id").asLong(-1);
  }

  private static byte[] body(InputStream stream, int maxMib) throws IOException {
    Instant deadline = Instant.now().plus(TIMEOUT);
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 16];
    try (InputStream in = stream) {
      for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
        body.write(chunk, 0, length);
        if (body.size() > maxMib << 20 || Instant.now().isAfter(deadline)) {
          throw new IOException("a page is over " + maxMib + " MiB, or takes over a minute");
        }
      }
    }
    return body.toByteArray();
  }

  private static String advice(int status) {
    if (status == 401 || status == 403) {
      return "; the token is missing, wrong, or may not view these objects";
    }
    return status / 100 == 3 ? "; redirects are not followed, so give the final URL" : "";
  }

  private static String parameters(Map<String, List<String>> filter) {
    StringBuilder query = new StringBuilder();
    filter.forEach(
        (key, values) ->
            values.forEach(
                value -> query.append('&').append(encode(key)).append('=').append(encode(value))));
    return query.toString();
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }
}
