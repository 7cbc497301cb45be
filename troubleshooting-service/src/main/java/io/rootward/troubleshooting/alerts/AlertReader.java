package io.rootward.troubleshooting.alerts;

import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.events.Alert;
import io.rootward.events.EventJson;
import io.rootward.platform.ApiException;
import io.rootward.platform.ProblemDocument;
import io.rootward.protocols.wire.SafeText;
import io.rootward.troubleshooting.reports.JsonBody;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Reads the body of one request. An invalid alert does not reject the others, since the sender does
 * not retry after a 400.
 */
final class AlertReader {
  static final int MAX_FAULTS = 20;
  private static final int MAX_TEXT = 2000;
  private static final int MAX_TEXT_IN_ALL = 16_000;

  /** Alertmanager's own lease for an alert that is pushed without an end. */
  private static final Duration DEFAULT_LEASE = Duration.ofMinutes(5);

  /** Go writes a time that is not set as the first instant of year 1. */
  private static final Instant NOT_SET_BEFORE = Instant.parse("0002-01-01T00:00:00Z");

  /** The alerts that could be read, how many could not, and the first of those ones' faults. */
  record Batch(List<Alert> alerts, int wrong, List<ProblemDocument.Fault> faults) {}

  private final Instant now;
  private final boolean leased;

  private AlertReader(Instant now, boolean leased) {
    this.now = now;
    this.leased = leased;
  }

  /** Prometheus's push: a bare array, in which {@code endsAt} is a lease. */
  static Batch pushed(JsonNode body, int first, Instant now) {
    if (!body.isArray()) {
      throw ApiException.invalid(
          "body",
          "must be an array of alerts. Alertmanager's webhook goes to /api/v1/alertmanager");
    }
    return new AlertReader(now, true).readAll(body, "", first);
  }

  /**
   * Alertmanager's webhook. The group's status says only that some alert fires, so it is ignored.
   */
  static Batch notified(JsonNode body, int first, Instant now) {
    if (!body.path("alerts").isArray()) {
      throw ApiException.invalid(
          "alerts", "must be an array of alerts. Prometheus's own push goes to /api/v2/alerts");
    }
    return new AlertReader(now, false).readAll(body.path("alerts"), "alerts", first);
  }

  /** {@code first} is the index that the slice starts at in its request. */
  private Batch readAll(JsonNode array, String path, int first) {
    List<Alert> alerts = new ArrayList<>();
    List<ProblemDocument.Fault> faults = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      try {
        alerts.add(read(array.get(i), path + "[" + (first + i) + "]"));
      } catch (ApiException wrong) {
        if (faults.size() < MAX_FAULTS) {
          faults.addAll(wrong.document().errors());
        }
      }
    }
    return new Batch(alerts, array.size() - alerts.size(), faults);
  }

  private Alert read(JsonNode given, String path) {
    JsonBody body = JsonBody.withAnyFields(given, path);
    Map<String, String> labels = pairs(given.path("labels"), body.field("labels"));
    if (labels.isEmpty()) {
      throw ApiException.invalid(body.field("labels"), "must hold at least one label");
    }
    Instant endsAt = time(body, "endsAt");
    Alert.State status = status(body, endsAt);
    if (status == Alert.State.FIRING) {
      endsAt = leased ? Objects.requireNonNullElse(endsAt, now.plus(DEFAULT_LEASE)) : null;
    }
    String url = given.path("generatorURL").asText("");
    return new Alert(
        cut(labels.getOrDefault("alertname", "(unnamed)")),
        status,
        fingerprint(labels),
        time(body, "startsAt"),
        endsAt,
        bounded(labels),
        bounded(pairs(given.path("annotations"), body.field("annotations"))),
        url.isEmpty() ? null : cut(url));
  }

  private Alert.State status(JsonBody body, @Nullable Instant endsAt) {
    Optional<String> stated = leased ? Optional.empty() : body.text("status", 100);
    if (stated.isEmpty()) {
      return endsAt == null || endsAt.isAfter(now) ? Alert.State.FIRING : Alert.State.RESOLVED;
    }
    return switch (stated.get()) {
      case "firing" -> Alert.State.FIRING;
      case "resolved" -> Alert.State.RESOLVED;
      default -> throw ApiException.invalid(body.field("status"), "must be firing or resolved");
    };
  }

  private static @Nullable Instant time(JsonBody body, String name) {
    return body.time(name).filter(NOT_SET_BEFORE::isBefore).orElse(null);
  }

  /** Sorted by name. As in Prometheus, an empty value is no value. */
  private static Map<String, String> pairs(JsonNode object, String field) {
    if (!object.isObject() && !object.isMissingNode() && !object.isNull()) {
      throw ApiException.invalid(field, "must be an object whose values are text");
    }
    Map<String, String> pairs = new TreeMap<>();
    for (Map.Entry<String, JsonNode> pair : object.properties()) {
      if (pair.getValue().isContainerNode()) {
        throw ApiException.invalid(field + "." + cut(pair.getKey()), "must be text");
      }
      if (!pair.getValue().asText("").isEmpty()) {
        pairs.put(pair.getKey(), pair.getValue().asText());
      }
    }
    return pairs;
  }

  private static String fingerprint(Map<String, String> labels) {
    UUID hash = UUID.nameUUIDFromBytes(EventJson.write(labels).getBytes(StandardCharsets.UTF_8));
    return HexFormat.of()
        .toHexDigits(hash.getMostSignificantBits() ^ hash.getLeastSignificantBits());
  }

  /**
   * Past the size limit the shortest pairs are kept, since those are the ones that name elements.
   */
  private static Map<String, String> bounded(Map<String, String> pairs) {
    Map<String, String> kept = new TreeMap<>();
    List<Map.Entry<String, String>> bySize = new ArrayList<>(pairs.entrySet());
    bySize.sort(Comparator.comparingInt(pair -> pair.getKey().length() + pair.getValue().length()));
    int room = MAX_TEXT_IN_ALL;
    for (Map.Entry<String, String> pair : bySize) {
      String name = cut(pair.getKey());
      String value = cut(pair.getValue());
      room -= name.length() + value.length();
      if (room < 0) {
        break;
      }
      kept.put(name, value);
    }
    return kept;
  }

  /** PostgreSQL's text cannot hold U+0000. */
  private static String cut(String text) {
    return SafeText.cut(text.replace('\0', '\ufffd'), MAX_TEXT, "…");
  }
}
