package io.rootward.errors.intake;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.databind.ObjectReader;
import io.rootward.errors.occurrences.Occurrence;
import io.rootward.events.EventJson;
import io.rootward.events.Signalling;
import io.rootward.events.Topics;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.kafka.common.serialization.Deserializer;
import org.jspecify.annotations.Nullable;

/**
 * Reduces each signalling record to its errors as it is polled. So records are read while the last
 * batch is stored, and a batch that waits holds little memory.
 */
public final class SignallingReader implements Deserializer<SignallingReader.Reading> {
  private static final ObjectReader WITHOUT_FIELDS =
      EventJson.MAPPER
          .copy()
          .addMixIn(Signalling.class, WithoutFields.class)
          .readerFor(Signalling.class);

  /** The decoded fields are most of a record, and no part of an occurrence. */
  @JsonIgnoreProperties("fields")
  private interface WithoutFields {}

  /** What one record came to. */
  public sealed interface Reading {}

  /**
   * A message's errors.
   *
   * @param sent whether a gateway sent it
   * @param dropped how many more it reported
   */
  record Found(List<Occurrence> occurrences, boolean sent, int dropped) implements Reading {}

  record Refused(String value, String reason) implements Reading {}

  private static final Found NONE = new Found(List.of(), false, 0);

  @Override
  public Reading deserialize(String topic, byte[] record) {
    try {
      ErrorMessage sighting = read(record);
      return sighting == null
          ? NONE
          : new Found(
              sighting.occurrences(),
              sighting.sent(),
              Math.max(0, sighting.errors().size() - ErrorMessage.MAX_ERRORS));
    } catch (RuntimeException | StackOverflowError e) {
      return new Refused(
          new String(record, StandardCharsets.UTF_8), String.valueOf(e.getMessage()));
    }
  }

  /** Gives nothing for a message that reports no error, as most do. */
  static @Nullable ErrorMessage read(byte[] record) {
    Signalling event = parse(record);
    if (event.schema() != Topics.SCHEMA) {
      throw new IllegalArgumentException(
          "its schema is " + event.schema() + ", not " + Topics.SCHEMA);
    }
    boolean noErrors = event.errors() != null && event.errors().isEmpty();
    return noErrors || event.malformed() != null ? null : ErrorMessage.of(event);
  }

  /** Bytes are quicker to parse. The second try, as text, tolerates bytes that are not UTF-8. */
  private static Signalling parse(byte[] record) {
    try {
      Signalling event = WITHOUT_FIELDS.readValue(record);
      if (event != null) {
        return event;
      }
    } catch (IOException unreadable) {
      // The second try names the fault.
    }
    return EventJson.read(new String(record, StandardCharsets.UTF_8), WITHOUT_FIELDS);
  }
}
