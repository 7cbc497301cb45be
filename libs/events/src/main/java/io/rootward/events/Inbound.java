package io.rootward.events;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Endpoint;
import io.rootward.protocols.wire.Malformed;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Everything that a domain's expert is told, in the order in which it must act on it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Inbound.Datagram.class, name = "datagram"),
  @JsonSubTypes.Type(value = Inbound.DomainMessage.class, name = "domain-message"),
  @JsonSubTypes.Type(value = Inbound.Report.class, name = "report"),
  @JsonSubTypes.Type(value = Inbound.OperatorAction.class, name = "operator-action"),
  @JsonSubTypes.Type(value = Inbound.Answer.class, name = "answer"),
  @JsonSubTypes.Type(value = Inbound.PlanMaintenance.class, name = "plan-maintenance"),
  @JsonSubTypes.Type(value = Inbound.CancelMaintenance.class, name = "cancel-maintenance")
})
public sealed interface Inbound {
  int schema();

  Instant time();

  /**
   * A GDT datagram that a gateway received. Its key is the domain that its element names, and
   * otherwise {@link Topics#PEERING_KEY}.
   *
   * @param local the address and port that the peer contacted
   * @param fields the decoded form of {@code raw}, absent if that is malformed
   */
  record Datagram(
      int schema,
      Instant time,
      String gateway,
      Endpoint source,
      Endpoint local,
      @Nullable String type,
      @Nullable JsonNode fields,
      @Nullable Malformed malformed,
      Bytes raw)
      implements Inbound {}

  /** A GDT message from another domain of this deployment, or from its peering agent. */
  record DomainMessage(
      int schema, Instant time, String from, String type, JsonNode fields, Bytes raw)
      implements Inbound {}

  /**
   * A hypothesis from a source that does not speak GDT.
   *
   * @param error the protocol error that raised it, if one did
   * @param alert the alert that raised it, or that says that it is over
   * @param trap the linkDown that raised it, or the linkUp that says that it is over
   * @param pool the loss in a pool that raised it, or the arrival that may have ended it
   * @param moreErrors how many further messages raised the same hypothesis just after it
   * @param indication what any other source says. It overrides {@code alert}, which is then only
   *     there for replicas of version 0.1
   */
  record Report(
      int schema,
      Instant time,
      String element,
      ProblemType type,
      String source,
      @Nullable ErrorEvent error,
      @Nullable Alert alert,
      @Nullable Trap trap,
      @Nullable PoolChange pool,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) int moreErrors,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Indication indication)
      implements Inbound {

    public Report(
        int schema,
        Instant time,
        String element,
        ProblemType type,
        String source,
        @Nullable ErrorEvent error,
        @Nullable Alert alert,
        @Nullable Trap trap,
        @Nullable PoolChange pool,
        int moreErrors) {
      this(schema, time, element, type, source, error, alert, trap, pool, moreErrors, null);
    }

    public Report(
        int schema,
        Instant time,
        String element,
        ProblemType type,
        String source,
        @Nullable ErrorEvent error,
        @Nullable Alert alert,
        @Nullable Trap trap,
        @Nullable PoolChange pool) {
      this(schema, time, element, type, source, error, alert, trap, pool, 0);
    }

    public Report(
        int schema,
        Instant time,
        String element,
        ProblemType type,
        String source,
        @Nullable ErrorEvent error) {
      this(schema, time, element, type, source, error, null, null, null);
    }

    public Report withOneMoreError() {
      return new Report(
          schema,
          time,
          element,
          type,
          source,
          error,
          alert,
          trap,
          pool,
          moreErrors + 1,
          indication);
    }

    /** What it says, whichever field holds that. */
    public Indication meaning() {
      return ReportFormat.read(this);
    }

    /** How many further messages said the same, and were only counted. */
    public int duplicates() {
      return moreErrors;
    }

    public static Report of(Indication said, String element, ProblemType type) {
      return ReportFormat.write(said, element, type);
    }

    public static Report of(
        Alert alert, Instant time, String element, ProblemType type, String source) {
      return new Report(Topics.SCHEMA, time, element, type, source, null, alert, null, null);
    }

    public static Report of(Trap trap, String element) {
      return new Report(
          Topics.SCHEMA,
          trap.time(),
          element,
          ProblemType.LOW_H,
          trap.agent().toString(),
          null,
          null,
          trap,
          null);
    }

    public static Report of(PoolChange change, String element, ProblemType type) {
      String source = "registrar " + change.registrar();
      return new Report(
          Topics.SCHEMA, change.time(), element, type, source, null, null, null, change);
    }
  }

  /**
   * Something that an operator did to an incident.
   *
   * @param at the time that the action sets, if it sets one
   * @param text the note, or the value that it sets. None removes the value
   * @param key the same each time that one note is sent, if its sender gave one
   */
  record OperatorAction(
      int schema,
      Instant time,
      UUID incident,
      Action action,
      String by,
      @Nullable Instant at,
      @Nullable String text,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String key)
      implements Inbound {

    public OperatorAction(
        int schema,
        Instant time,
        UUID incident,
        Action action,
        String by,
        @Nullable Instant at,
        @Nullable String text) {
      this(schema, time, incident, action, by, at, text, null);
    }
  }

  /**
   * An operator's answer to a problem's question.
   *
   * @param confirms whether the problem exists; absent if the operator cannot tell
   */
  record Answer(int schema, Instant time, UUID problem, @Nullable Boolean confirms, String by)
      implements Inbound {}

  /**
   * A new maintenance window, or one that a carrier has moved.
   *
   * @param notice the carrier's, which is ignored with its window if a later one is known
   */
  record PlanMaintenance(
      int schema,
      Instant time,
      MaintenanceWindow window,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CarrierNotice notice)
      implements Inbound {
    public PlanMaintenance(int schema, Instant time, MaintenanceWindow window) {
      this(schema, time, window, null);
    }
  }

  /**
   * The end of a maintenance window before its time.
   *
   * @param notice a carrier's notice that leaves no window, whether or not there was one
   */
  record CancelMaintenance(
      int schema,
      Instant time,
      UUID window,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CarrierNotice notice)
      implements Inbound {
    public CancelMaintenance(int schema, Instant time, UUID window) {
      this(schema, time, window, null);
    }
  }

  /** What an operator can do. */
  enum Action {
    @JsonProperty("acknowledge")
    ACKNOWLEDGE,
    @JsonProperty("note")
    NOTE,
    @JsonProperty("set-ticket")
    SET_TICKET,
    @JsonProperty("set-repair-time")
    SET_REPAIR_TIME,
    @JsonProperty("defer")
    DEFER,
    @JsonProperty("repaired")
    REPAIRED,
    @JsonProperty("approve")
    APPROVE,
    @JsonProperty("end-deferral")
    END_DEFERRAL,
    @JsonProperty("set-owner")
    SET_OWNER,
    @JsonProperty("set-severity")
    SET_SEVERITY,
    @JsonProperty("set-title")
    SET_TITLE,
    @JsonProperty("set-actual-cause")
    SET_ACTUAL_CAUSE,
    /** Its text is {@code true}, {@code false} or absent. */
    @JsonProperty("set-diagnosis-right")
    SET_DIAGNOSIS_RIGHT
  }
}
