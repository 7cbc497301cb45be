package io.rootward.troubleshooting.history;

import io.rootward.events.IncidentState;
import io.rootward.platform.ApiException;
import io.rootward.troubleshooting.storage.Filter;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** Which incidents are wanted. A field that is left null does not filter. */
public class IncidentQuery {
  static final List<String> SEVERITIES = List.of("critical", "major", "minor");

  private static final int MAX_SEARCH = 200;

  @QueryParam("domain")
  public @Nullable String domain;

  @QueryParam("state")
  @Parameter(description = "`open` or `resolved`", example = "open")
  public @Nullable String state;

  @QueryParam("element")
  @Parameter(description = "The root cause's element")
  public @Nullable String element;

  @QueryParam("severity")
  @Parameter(description = "`critical`, `major` or `minor`")
  public @Nullable String severity;

  @QueryParam("ticket")
  @Parameter(description = "The whole ticket number")
  public @Nullable String ticket;

  @QueryParam("acknowledged")
  public @Nullable Boolean acknowledged;

  @QueryParam("since")
  @Parameter(description = "Opened at this time or later")
  public @Nullable Instant since;

  @QueryParam("until")
  @Parameter(description = "Opened before this time")
  public @Nullable Instant until;

  @QueryParam("q")
  @Parameter(
      description =
          "Words that are all in its element, finding, title, ticket, owner or actual cause")
  public @Nullable String search;

  Filter filter() {
    String wanted =
        Filter.oneOf("state", state, List.of(IncidentState.OPEN, IncidentState.RESOLVED));
    return searched()
        .whereDomain(domain)
        .whereElement(element)
        .whereAbsent("resolvedAt", wanted == null ? null : wanted.equals(IncidentState.OPEN))
        .where("severity = ?", Filter.oneOf("severity", severity, SEVERITIES))
        .where("ticket = ?", ticket)
        .whereAbsent("acknowledgedAt", acknowledged == null ? null : !acknowledged)
        .where("openedAt >= ?", since)
        .where("openedAt < ?", until);
  }

  private Filter searched() {
    Filter filter = new Filter();
    if (search != null) {
      if (search.length() > MAX_SEARCH) {
        throw ApiException.invalid("q", "must be at most " + MAX_SEARCH + " characters");
      }
      for (String word : search.split("\\s+", -1)) {
        filter.where(
            "locate(lower(?), cast(function('incident_words', document) as String)) > 0", word);
      }
    }
    return filter;
  }
}
