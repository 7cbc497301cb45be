package io.rootward.errors.intake;

import io.rootward.catalog.Condition;
import io.rootward.catalog.Entry;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Severity;
import io.rootward.errors.definitions.Vocabulary;
import io.rootward.protocols.decode.CaptureSummary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an uploaded capture held. The first fields are those of {@link CaptureSummary}.
 *
 * @param errors how many errors were published
 * @param stored how many of them were new
 * @param duplicates how many of them were stored already
 * @param keys the most frequent errors
 * @param capture the filter that selects its occurrences, if it was given a name
 */
public record UploadSummary(
    long frames,
    long messages,
    long malformed,
    Map<String, Long> skipped,
    long retransmissions,
    List<String> warnings,
    boolean complete,
    long errors,
    long stored,
    long duplicates,
    List<KeyCount> keys,
    @Nullable UUID capture) {
  private static final int MAX_KEYS = 100;

  /** How often the capture has one error. */
  public record KeyCount(
      ErrorKey key, String name, Condition condition, Severity severity, long count) {}

  static UploadSummary of(
      CaptureSummary capture,
      ScannedCapture scanned,
      long stored,
      Vocabulary vocabulary,
      @Nullable UUID id) {
    List<String> warnings = new ArrayList<>(capture.warnings());
    if (scanned.dropped() > 0) {
      warnings.add(
          "%s errors were left out: only the first %s of a message are kept"
              .formatted(scanned.dropped(), ErrorMessage.MAX_ERRORS));
    }
    List<KeyCount> keys =
        scanned.counts().entrySet().stream()
            .sorted(
                Map.Entry.<ErrorKey, Long>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(MAX_KEYS)
            .map(count -> count(vocabulary.lookUp(count.getKey()), count.getValue()))
            .toList();
    return new UploadSummary(
        capture.frames(),
        capture.messages(),
        capture.malformed(),
        capture.skipped(),
        capture.retransmissions(),
        warnings,
        capture.complete(),
        scanned.errors(),
        stored,
        scanned.errors() - stored,
        keys,
        id);
  }

  private static KeyCount count(Entry entry, long count) {
    return new KeyCount(entry.key(), entry.name(), entry.condition(), entry.severity(), count);
  }
}
