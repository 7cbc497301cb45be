package io.rootward.errors.occurrences;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.rootward.catalog.Condition;
import io.rootward.catalog.ErrorKey;
import io.rootward.catalog.Severity;
import io.rootward.protocols.gdt.ProblemType;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.LspIdentity;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Occurrence}, with what its key's {@link Entry} says today.
 *
 * @param captures the uploaded files that hold it, if they were given a name
 */
public record ExplainedError(
    UUID id,
    Instant time,
    Instant storedAt,
    @Nullable Long frame,
    String protocol,
    @Nullable String dialect,
    String messageType,
    String source,
    String destination,
    @Nullable String node,
    @Nullable LspIdentity lsp,
    @Nullable String detail,
    ErrorKey key,
    String name,
    @Nullable String group,
    boolean known,
    Condition condition,
    Severity severity,
    @JsonProperty("transient") boolean isTransient,
    @Nullable ProblemType suggests,
    String explanation,
    String check,
    Bytes raw,
    List<CaptureStore.CaptureFrame> captures) {}
