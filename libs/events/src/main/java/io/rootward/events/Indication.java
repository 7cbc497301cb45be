package io.rootward.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.rootward.protocols.wire.SafeText;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a source of evidence says, in the one form that the expert acts on.
 *
 * @param source the kind of source, such as {@code trap}. It becomes the evidence's kind
 * @param sender who said it
 * @param text one sentence for an operator
 * @param condition present if the sender repeats it for as long as it holds
 * @param messageId present if the source reports every message and may see one twice. Such a
 *     message is kept once, and in a flood all but the first hundred are only counted
 * @param record the source's own record: anything that Jackson can write
 * @param change present if it tells of a change, and not of a problem
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Indication(
    String source,
    String sender,
    Instant time,
    Action action,
    String text,
    @Nullable Condition condition,
    @Nullable String messageId,
    @Nullable Object record,
    @Nullable Changed change) {

  /** The source of a report that names only an element. */
  public static final String REPORT = "report";

  /** Whether a problem may have begun, or may be over. Either way a check decides. */
  public enum Action {
    @JsonProperty("raise")
    RAISE,
    @JsonProperty("clear")
    CLEAR
  }

  /**
   * Something that lasts, so that its repeats can be told from its beginning.
   *
   * @param fingerprint the same in every repeat and in the clear, and unlike any other source's
   * @param leaseEnd when it has ended unless it is repeated; absent if the sender will clear it
   * @param claim present if it is worth an incident even though no check confirms it
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Condition(
      String fingerprint, String name, @Nullable Instant leaseEnd, @Nullable Claim claim) {

    public Condition(String fingerprint, String name, @Nullable Instant leaseEnd) {
      this(fingerprint, name, leaseEnd, null);
    }

    /**
     * A failed part of a device that goes on working, such as a fan, a power supply or an optic. It
     * lasts until a clear has the same fingerprint, so that should name the device and the part.
     *
     * @param summary such as "Fan 2 has failed". Its incident puts the element's name in front
     * @param severity {@link Claim#CRITICAL}, {@link Claim#MAJOR} or {@link Claim#MINOR}
     */
    public static Condition ofPart(
        String fingerprint, String name, String summary, String severity) {
      return new Condition(fingerprint, name, null, new Claim(summary, severity, true));
    }
  }

  /**
   * What an incident says that rests on a condition alone.
   *
   * @param summary absent if its sender gave none
   * @param ofPart whether only a part has failed, so that the element is never taken to be down
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Claim(@Nullable String summary, String severity, boolean ofPart) {
    public static final String CRITICAL = "critical";
    public static final String MAJOR = "major";
    public static final String MINOR = "minor";

    /** It is listed, but is never believed and never an incident. */
    public static final String INFO = "info";

    private static final List<String> RISING = List.of(INFO, MINOR, MAJOR, CRITICAL);
    private static final int MAX_SUMMARY = 300;

    public Claim {
      if (summary != null) {
        String line = summary.strip().replaceAll("\\s++", " ");
        summary = SafeText.of(SafeText.cut(line, MAX_SUMMARY, "…"));
      }
    }

    public boolean isAtLeast(String other) {
      return RISING.indexOf(severity) >= RISING.indexOf(other);
    }
  }

  /**
   * A commit, a configuration command or a restart.
   *
   * @param text what was done, without secrets, and the same from every daemon that logs it
   * @param vague whether it says only that something was changed
   */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  public record Changed(@Nullable String user, String text, boolean vague) {}

  public Indication {
    if (source == null || source.isEmpty()) {
      throw new IllegalArgumentException("it has no source");
    }
    Objects.requireNonNull(action, "it has no action");
  }

  public Indication(
      String source,
      String sender,
      Instant time,
      Action action,
      String text,
      @Nullable Condition condition,
      @Nullable String messageId,
      @Nullable Object record) {
    this(source, sender, time, action, text, condition, messageId, record, null);
  }

  public Indication(String source, String sender, Instant time, Action action, String text) {
    this(source, sender, time, action, text, null, null, null);
  }

  /**
   * Says that a device was changed. It travels as a clear, which a replica that knows nothing of
   * changes takes as no more than a reason to retest.
   *
   * @param time by our clock, since it is compared with the times of incidents
   * @param text the message as it came
   */
  public static Indication ofChange(
      String source, String sender, Instant time, String text, Changed change) {
    return new Indication(source, sender, time, Action.CLEAR, text, null, null, null, change);
  }

  /**
   * Whether it is an observation. A bare report says nothing, and errors have their own catalog.
   */
  public boolean isListed() {
    return !source.equals(REPORT) && !source.equals("error");
  }

  public Indication withSender(String device) {
    return new Indication(source, device, time, action, text, condition, messageId, record, change);
  }

  public Indication withCondition(Condition lasting) {
    return new Indication(source, sender, time, action, text, lasting, messageId, record, change);
  }

  public Indication withMessageId(@Nullable String id) {
    return new Indication(source, sender, time, action, text, condition, id, record, change);
  }

  public Indication withRecord(Object own) {
    return new Indication(source, sender, time, action, text, condition, messageId, own, change);
  }
}
