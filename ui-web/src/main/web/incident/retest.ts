import { html, nothing } from "lit";
import type { Incident, TimelineEntry } from "../api/types";
import { isBetweenFlaps } from "../incidents/standing";
import { moment } from "../parts/time";

/** What came of the last "Mark repaired", for as long as the root cause lasts. */
export function retestOutcome(incident: Incident, entries: TimelineEntry[]) {
  const at = entries.findLastIndex(
    ({ kind, text }) => kind === "repair" && text.startsWith("Marked repaired"),
  );
  const mark = entries[at];
  const since = entries.slice(at + 1);
  const over = incident.state === "resolved" || isBetweenFlaps(incident);
  if (!mark || over || since.some(({ kind }) => kind === "reopened")) {
    return nothing;
  }
  const failed = since.findLast(({ kind }) => kind === "retest");
  return html`<p class="caveat retest" role="status">
    ${failed ? html`<strong>Still broken.</strong>` : nothing}
    ${mark.by} marked it repaired at ${moment(mark.time)}.
    ${failed ? failed.text : "It has not passed a retest yet, and stays open until it does."}
  </p>`;
}
