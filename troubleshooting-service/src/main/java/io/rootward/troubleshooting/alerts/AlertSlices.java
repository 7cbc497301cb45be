package io.rootward.troubleshooting.alerts;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.rootward.events.EventJson;
import io.rootward.platform.ApiException;
import io.rootward.troubleshooting.reports.JsonBody;
import java.io.IOException;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Cuts a request's alerts into slices, so that only one slice at a time is parsed into memory. */
final class AlertSlices {
  private static final int MAX_ALERTS = 50_000;
  private static final int MAX_TOKENS_OF_AN_ALERT = 200_000;
  private static final int SLICE_ALERTS = 5000;
  private static final int SLICE_BYTES = 2 << 20;

  private AlertSlices() {}

  /**
   * Gives each slice, in the form of a whole body, with the index of its first alert. A body that
   * is refused as a whole gives none.
   *
   * @param field the one that holds the array, or none if the body is the array
   */
  static void each(byte @Nullable [] body, @Nullable String field, ObjIntConsumer<JsonNode> take) {
    try {
      int array = body == null ? -1 : survey(body, field);
      if (body == null || array < 0) {
        // The reader has the words for a body of the wrong form.
        take.accept(JsonNodeFactory.instance.objectNode(), 0);
        return;
      }
      try (JsonParser parser = EventJson.MAPPER.createParser(body)) {
        for (int token = 0; token <= array; token++) {
          parser.nextToken();
        }
        slice(parser, field, take);
      }
    } catch (IOException e) {
      throw JsonBody.notJson(e);
    }
  }

  /** Checks the syntax and the limits. Gives the index of the token that opens the array, or -1. */
  private static int survey(byte[] body, @Nullable String field) throws IOException {
    int arrayDepth = field == null ? 0 : 1;
    int array = -1;
    boolean within = false;
    int alerts = 0;
    int alertStart = 0;
    int depth = 0;
    try (JsonParser parser = EventJson.MAPPER.createParser(body)) {
      for (int index = 0; parser.nextToken() != null; index++) {
        JsonToken token = parser.currentToken();
        if (index > 0 && depth == 0) {
          throw new IOException("more follows its end");
        }
        if (token.isStructEnd()) {
          within &= --depth > arrayDepth;
          continue;
        }
        if (within && depth == arrayDepth + 1) {
          alertStart = index;
          if (++alerts > MAX_ALERTS) {
            throw new ApiException(413, "One request may hold " + MAX_ALERTS + " alerts at most.");
          }
        } else if (within && index - alertStart > MAX_TOKENS_OF_AN_ALERT) {
          throw new ApiException(413, "One alert may hold 100,000 labels and annotations at most.");
        } else if (depth == arrayDepth
            && token == JsonToken.START_ARRAY
            && (field == null || field.equals(parser.currentName()))) {
          array = index;
          within = true;
        }
        if (token.isStructStart()) {
          depth++;
        } else if (token == JsonToken.VALUE_STRING) {
          parser.finishToken();
        }
      }
    }
    return array;
  }

  private static void slice(
      JsonParser parser, @Nullable String field, ObjIntConsumer<JsonNode> take) throws IOException {
    int first = 0;
    parser.nextToken();
    do {
      ArrayNode alerts = JsonNodeFactory.instance.arrayNode();
      long end = position(parser) + SLICE_BYTES;
      while (!parser.hasToken(JsonToken.END_ARRAY)
          && alerts.size() < SLICE_ALERTS
          && position(parser) < end) {
        alerts.add(parser.<JsonNode>readValueAsTree());
        parser.nextToken();
      }
      take.accept(
          field == null ? alerts : JsonNodeFactory.instance.objectNode().set(field, alerts), first);
      first += alerts.size();
    } while (!parser.hasToken(JsonToken.END_ARRAY));
  }

  /** UTF-8 is counted in bytes, and UTF-16 in characters. */
  private static long position(JsonParser parser) {
    return Math.max(
        parser.currentLocation().getByteOffset(), parser.currentLocation().getCharOffset());
  }
}
