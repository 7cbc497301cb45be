package io.rootward.errors.occurrences;

import io.rootward.catalog.Entry;
import io.rootward.catalog.ErrorKey;
import io.rootward.errors.definitions.Vocabulary;
import io.rootward.protocols.wire.Bytes;
import io.rootward.protocols.wire.IpAddress;
import io.rootward.protocols.wire.LspIdentity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A stored occurrence. {@link OccurrenceStore} writes the rows in bulk. */
@Entity
@Immutable
@Table(name = "occurrence", schema = "catalog")
public class OccurrenceRow {
  @Id UUID id;
  Instant time;

  @Column(name = "stored_at")
  Instant storedAt;

  @Nullable Long frame;
  String protocol;
  @Nullable String dialect;

  @Column(name = "message_type")
  String messageType;

  String key;
  String source;
  String destination;
  @Nullable String node;

  @Column(name = "lsp_source")
  @Nullable String lspSource;

  @Column(name = "lsp_destination")
  @Nullable String lspDestination;

  @Column(name = "lsp_tunnel_id")
  @Nullable Integer lspTunnelId;

  @Nullable String detail;
  byte[] raw;

  ExplainedError explain(
      Vocabulary vocabulary, Map<UUID, List<CaptureStore.CaptureFrame>> captures) {
    Entry meaning = vocabulary.lookUp(ErrorKey.parse(key));
    LspIdentity lsp =
        lspSource == null || lspDestination == null || lspTunnelId == null
            ? null
            : new LspIdentity(IpAddress.of(lspSource), IpAddress.of(lspDestination), lspTunnelId);
    return new ExplainedError(
        id,
        time,
        storedAt,
        frame,
        protocol,
        dialect,
        messageType,
        source,
        destination,
        node,
        lsp,
        detail,
        meaning.key(),
        meaning.name(),
        meaning.group(),
        meaning.known(),
        meaning.condition(),
        meaning.severity(),
        meaning.isTransient(),
        meaning.suggests(),
        meaning.explanation(),
        meaning.check(),
        Bytes.wrap(raw),
        captures.getOrDefault(id, List.of()));
  }
}
