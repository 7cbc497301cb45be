package io.rootward.protocols.rserpool;

import static io.rootward.protocols.rserpool.Dialect.NONE;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The policies of RFC 5356, with rsplib's codes of 2007 and those of the 2002 draft's 3.6. */
public enum PolicyType {
  ROUND_ROBIN("Round Robin", 0x1, 1, 1),
  WEIGHTED_ROUND_ROBIN("Weighted Round Robin", 0x2, 2, 4),
  RANDOM("Random", 0x3, 3, NONE),
  WEIGHTED_RANDOM("Weighted Random", 0x4, 4, NONE),
  PRIORITY("Priority", 0x5, NONE, NONE),
  LEAST_USED("Least Used", 0x40000001, 5, 2),
  LEAST_USED_WITH_DEGRADATION("Least Used with Degradation", 0x40000002, 6, 3),
  PRIORITY_LEAST_USED("Priority Least Used", 0x40000003, 9, NONE),
  RANDOMIZED_LEAST_USED("Randomized Least Used", 0x40000004, 7, NONE),
  // rsplib's private policies. DPF is a penalty for the delay to an element.
  PRIORITY_LEAST_USED_WITH_DEGRADATION(
      "Priority Least Used with Degradation", 0xb0001003L, 10, NONE),
  WEIGHTED_RANDOM_DPF("Weighted Random with Delay Penalty Factor", 0xb0002001L, NONE, NONE),
  LEAST_USED_DPF("Least Used with Delay Penalty Factor", 0xb0002002L, NONE, NONE);

  /** A value that follows the policy type. */
  enum Field {
    WEIGHT,
    PRIORITY,
    LOAD,
    DEGRADATION,
    DPF,
    DISTANCE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final String spelling;
  private final long rfcCode;
  private final long code2007;
  private final long code2002;

  PolicyType(String spelling, long rfcCode, long code2007, long code2002) {
    this.spelling = spelling;
    this.rfcCode = rfcCode;
    this.code2007 = code2007;
    this.code2002 = code2002;
  }

  static Optional<PolicyType> of(Dialect dialect, long code) {
    for (PolicyType each : values()) {
      if (each.codeOrNone(dialect) == code) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  public boolean existsIn(Dialect dialect) {
    return codeOrNone(dialect) != NONE;
  }

  long code(Dialect dialect) {
    if (!existsIn(dialect)) {
      throw dialect.lacks(spelling + " policy");
    }
    return codeOrNone(dialect);
  }

  List<Field> fields(Dialect dialect) {
    List<Field> load = List.of(Field.LOAD);
    List<Field> degrading = List.of(Field.LOAD, Field.DEGRADATION);
    return switch (this) {
      case ROUND_ROBIN, RANDOM -> List.of();
      case WEIGHTED_ROUND_ROBIN, WEIGHTED_RANDOM -> List.of(Field.WEIGHT);
      case PRIORITY -> List.of(Field.PRIORITY);
      case LEAST_USED, RANDOMIZED_LEAST_USED -> load;
      case LEAST_USED_WITH_DEGRADATION -> dialect.choose(degrading, degrading, load);
      case PRIORITY_LEAST_USED -> dialect.choose(degrading, load, load);
      case PRIORITY_LEAST_USED_WITH_DEGRADATION -> degrading;
      case WEIGHTED_RANDOM_DPF -> List.of(Field.WEIGHT, Field.DPF, Field.DISTANCE);
      case LEAST_USED_DPF -> List.of(Field.LOAD, Field.DPF, Field.DISTANCE);
    };
  }

  private long codeOrNone(Dialect dialect) {
    return dialect.choose(rfcCode, code2007, code2002);
  }

  @JsonValue
  @Override
  public String toString() {
    return spelling;
  }
}
