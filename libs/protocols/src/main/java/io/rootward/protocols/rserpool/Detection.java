package io.rootward.protocols.rserpool;

import io.rootward.protocols.rserpool.RserpoolReader.Attempt;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.Decoded;
import io.rootward.protocols.wire.Malformed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds a message's dialect by reading it in each. */
final class Detection {
  private final List<Attempt> attempts;
  private final List<Attempt> readable = new ArrayList<>();
  private final List<Attempt> best = new ArrayList<>();

  private Detection(List<Attempt> attempts) {
    this.attempts = attempts;
    // Any bytes pass as a message of an unknown type, so that reading counts only if all agree.
    boolean typeKnown = false;
    for (Attempt attempt : attempts) {
      typeKnown |= !ofUnknownType(attempt);
    }
    int fewest = Integer.MAX_VALUE;
    for (Attempt attempt : attempts) {
      if (attempt.decoded().message() != null && !(typeKnown && ofUnknownType(attempt))) {
        readable.add(attempt);
        fewest = Math.min(fewest, attempt.misfits());
      }
    }
    for (Attempt attempt : readable) {
      if (attempt.misfits() == fewest) {
        best.add(attempt);
      }
    }
  }

  static Detection of(Protocol protocol, Bytes bytes) {
    List<Attempt> attempts = new ArrayList<>();
    for (Dialect dialect : Dialect.values()) {
      attempts.add(RserpoolReader.attempt(protocol, dialect, bytes));
    }
    return new Detection(attempts);
  }

  static boolean isFlawless(Attempt attempt) {
    return attempt.decoded().message() != null && attempt.misfits() == 0;
  }

  /** The dialect, if the message is flawless in it and in no other. */
  Optional<Dialect> settled() {
    return best.size() == 1 && best.get(0).misfits() == 0
        ? Optional.of(best.get(0).dialect())
        : Optional.empty();
  }

  /** The result for a sender whose earlier messages were in a dialect, unless this one is not. */
  Decoded<RserpoolMessage> decoded(Dialect earlier) {
    for (Attempt attempt : best.isEmpty() ? attempts : best) {
      if (attempt.dialect() == earlier) {
        return attempt.decoded();
      }
    }
    return decoded();
  }

  Decoded<RserpoolMessage> decoded() {
    if (best.isEmpty()) {
      return unreadable();
    }
    Decoded<RserpoolMessage> first = best.get(0).decoded();
    if (best.size() == 1) {
      return readable.size() == 1 || settled().isPresent()
          ? first
          : warned(
              first, first.dialect(), "no dialect fits exactly; " + first.dialect() + " fits best");
    }
    List<Dialect> alike = new ArrayList<>();
    for (Attempt attempt : best) {
      if (Objects.equals(attempt.decoded().message(), first.message())) {
        alike.add(attempt.dialect());
      }
    }
    if (alike.size() == best.size()) {
      String dialects = Words.some(alike);
      return warned(first, null, "the dialect is ambiguous, but it reads the same in " + dialects);
    }
    Map<String, String> dialectsByMeaning = new LinkedHashMap<>();
    for (Attempt attempt : best) {
      dialectsByMeaning.merge(
          inWords(attempt), attempt.dialect().toString(), (a, b) -> a + " and " + b);
    }
    String readings =
        dialectsByMeaning.entrySet().stream()
            .map(meaning -> "in " + meaning.getValue() + " it is " + meaning.getKey())
            .collect(Collectors.joining("; "));
    Malformed ambiguous = new Malformed(0, "the dialect is ambiguous, so choose one: " + readings);
    return new Decoded<>(null, null, List.of(), ambiguous);
  }

  /** Adds to a failed reading the dialect that would have worked, if there is one. */
  Decoded<RserpoolMessage> hinted(Decoded<RserpoolMessage> failed) {
    return settled()
        .map(other -> warned(failed, failed.dialect(), "the bytes fit the " + other + " dialect"))
        .orElse(failed);
  }

  /** The fault that lies furthest in, since the wrong dialects tend to fail at once. */
  private Decoded<RserpoolMessage> unreadable() {
    List<Attempt> failed = attempts.stream().filter(attempt -> !ofUnknownType(attempt)).toList();
    Attempt furthest =
        Collections.min(
            failed,
            Comparator.comparingInt(Attempt::misfits)
                .thenComparingInt(attempt -> -fault(attempt).offset()));
    Malformed fault = fault(furthest);
    if (!attempts.stream().allMatch(attempt -> fault.equals(attempt.decoded().malformed()))) {
      String reason = "fits no dialect; as " + furthest.dialect() + ", " + fault.reason();
      return new Decoded<>(null, null, List.of(), new Malformed(fault.offset(), reason));
    }
    return new Decoded<>(null, null, List.of(), fault);
  }

  private static Malformed fault(Attempt attempt) {
    return Objects.requireNonNull(attempt.decoded().malformed());
  }

  private static boolean ofUnknownType(Attempt attempt) {
    return attempt.decoded().message() instanceof RserpoolMessage.Unknown;
  }

  private static String inWords(Attempt attempt) {
    RserpoolMessage message = attempt.decoded().orThrow();
    return message.typeName(attempt.dialect()) + " (" + message.summary() + ")";
  }

  private static Decoded<RserpoolMessage> warned(
      Decoded<RserpoolMessage> decoded, @Nullable String dialect, String warning) {
    List<String> warnings = new ArrayList<>(decoded.warnings());
    warnings.add(warning);
    return new Decoded<>(decoded.message(), dialect, List.copyOf(warnings), decoded.malformed());
  }
}
