import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { MeasuredIncident } from "../api/types";
import { whatIsWrong } from "../incidents/facts";
import { icon } from "../parts/icons";
import { moment, withLocalTimes } from "../parts/time";
import { duration, number, RESOLUTION_WORDS } from "../parts/words";

export function resolvedTable(incidents: MeasuredIncident[]): TemplateResult {
  return html`<div class="scroll" tabindex="0"><table class="closed">
    <thead><tr>
      <th>Root cause</th><th>Severity</th><th class="number">Affected</th><th>Opened</th>
      <th class="number" title="From the first report until the root cause was named">Time to diagnose</th>
      <th class="number" title="From then until someone acknowledged it">Time to acknowledge</th>
      <th class="number" title="From its opening until it was resolved">Time to repair</th>
      <th>Outcome</th><th>Diagnosis</th><th>Owner</th><th>Ticket</th>
    </tr></thead>
    <tbody>${repeat(incidents, ({ id }) => id, row)}</tbody>
  </table></div>`;
}

function verdict({ diagnosisRight }: MeasuredIncident): string {
  return diagnosisRight === null ? "–" : diagnosisRight ? "Right" : "Wrong";
}

function row(incident: MeasuredIncident): TemplateResult {
  const { id, rootCause, severity, resolution } = incident;
  const time = (seconds: number | null) => (seconds === null ? "–" : duration(seconds * 1000));
  return html`<tr>
    <td>
      <a href="/incidents/${id}">${rootCause.element.name}</a>
      <span title=${rootCause.type}>${incident.title ?? withLocalTimes(whatIsWrong(incident))}</span>
      <span class="muted">in ${rootCause.element.domain}</span>
    </td>
    <td data-label="Severity"><span class="status ${severity}">${icon(severity)}${severity}</span></td>
    <td data-label="Affected" class="number">${number(incident.affectedCount)}</td>
    <td data-label="Opened">${moment(incident.openedAt)}</td>
    <td data-label="To diagnose" class="number">${time(incident.secondsToDiagnose)}</td>
    <td data-label="To acknowledge" class="number">${time(incident.secondsToAcknowledge)}</td>
    <td data-label="To repair" class="number">${time(incident.secondsToRepair)}</td>
    <td data-label="Outcome">${resolution && RESOLUTION_WORDS[resolution]}</td>
    <td data-label="Diagnosis" class="nowrap" title=${incident.actualCause ?? ""}>${verdict(incident)}</td>
    <td data-label="Owner">${incident.owner ?? "–"}</td>
    <td data-label="Ticket">${incident.ticket ?? "–"}</td>
  </tr>`;
}
