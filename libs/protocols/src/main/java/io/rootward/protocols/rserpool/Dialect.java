package io.rootward.protocols.rserpool;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;

/** The generations of RSerPool. The same number means different things in each. */
public enum Dialect {
  /** RFC 5352 to 5356. */
  RFC("rfc"),
  /** What rsplib sent in 2007: the RFC's messages and causes with older parameters. */
  MIXED_2007("2007"),
  /** The drafts of May 2002: common-param-00, asap-03 and enrp-03. */
  DRAFT_2002("2002");

  /** Stands in a table of codes where a dialect has none. */
  static final int NONE = -1;

  private final String label;

  Dialect(String label) {
    this.label = label;
  }

  public static Optional<Dialect> parse(String label) {
    for (Dialect each : values()) {
      if (each.label.equals(label)) {
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  <T> T choose(T rfc, T in2007, T in2002) {
    return switch (this) {
      case RFC -> rfc;
      case MIXED_2007 -> in2007;
      case DRAFT_2002 -> in2002;
    };
  }

  /** What a writer throws rather than leave something out. */
  IllegalArgumentException lacks(Object what) {
    return new IllegalArgumentException("the " + label + " dialect has no " + what);
  }

  @JsonValue
  @Override
  public String toString() {
    return label;
  }
}
