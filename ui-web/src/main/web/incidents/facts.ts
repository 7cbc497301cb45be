/** The pieces of an incident that both screens show. */

import { html, nothing, type TemplateResult } from "lit";
import type { Incident } from "../api/types";
import { icon } from "../parts/icons";
import { moment, withLocalTimes } from "../parts/time";
import {
  CERTAINTY_WORDS,
  counted,
  duration,
  number,
  RESOLUTION_WORDS,
  STATUS_WORDS,
  TYPE_WORDS,
} from "../parts/words";
import { isBetweenFlaps, standingOf } from "./standing";

/** The class that colours an incident. */
export function tone(incident: Incident): string {
  return standingOf(incident).tone;
}

export function severityBadge(incident: Incident): TemplateResult {
  const { name, icon: shape } = standingOf(incident);
  return html`<span class="severity">${icon(shape)}${name}</span>`;
}

export function whatIsWrong({ rootCause }: Incident): string {
  return rootCause.finding?.text ?? TYPE_WORDS[rootCause.type];
}

export function causeInWords(incident: Incident): TemplateResult {
  return html`<span class="name">${incident.rootCause.element.name}</span>
    <span class="cause">${incident.title ?? withLocalTimes(whatIsWrong(incident))}</span>`;
}

/** Whether another ISP's expert names the cause. One that only an alert reports is our own. */
export function isRemote({ rootCause }: Incident): boolean {
  return rootCause.certainty === "reported" && rootCause.finding?.kind !== "unverified";
}

export function certaintyInWords(incident: Incident): { name: string; meaning: string } {
  const { certainty } = incident.rootCause;
  return certainty === "reported" && !isRemote(incident)
    ? { name: "Unverified", meaning: "An alert or a device says so, and no check confirms it." }
    : CERTAINTY_WORDS[certainty];
}

export function latestChange({ changes = [] }: Incident): TemplateResult | typeof nothing {
  return changes[0]
    ? html`<p class="changed" title="It came before the incident, and need not be its cause">
        ${icon("clock")}<span>${changes[0].summary}</span>
      </p>`
    : nothing;
}

export function tags(incident: Incident): TemplateResult {
  const { element, status, type } = incident.rootCause;
  const { name, meaning } = certaintyInWords(incident);
  return html`<p class="tags">
    <span class="tag" title=${meaning}>${name}</span>
    <span class="tag" title=${status}>
      ${statusInWords(incident)}
    </span>
    ${isRemote(incident) ? html`<span class="tag remote">Another ISP</span>` : nothing}
    ${singleLink(incident)}
    ${incident.flapping && !isBetweenFlaps(incident) ? html`<span class="tag warn">Flapping</span>` : nothing}
    ${incident.inMaintenance ? html`<span class="tag">In maintenance</span>` : nothing}
    ${incident.awaitsApproval ? html`<span class="tag warn">Repair needs approval</span>` : nothing}
    ${incident.measuredSeverity ? html`<span class="tag">Measured as ${incident.measuredSeverity}</span>` : nothing}
    ${incident.diagnosisRight === false ? html`<span class="tag warn">Wrong diagnosis</span>` : nothing}
    ${incident.ticket ? html`<span class="tag">Ticket ${incident.ticket}</span>` : nothing}
    <span class="muted">${type} · ${element.class ?? "element"} in ${element.domain}</span>
  </p>`;
}

function statusInWords(incident: Incident): string {
  if (incident.resolution) {
    return RESOLUTION_WORDS[incident.resolution];
  }
  const { status } = incident.rootCause;
  return isBetweenFlaps(incident) && status !== "Indeterminate"
    ? "Up for now, but it has failed again before"
    : STATUS_WORDS[status];
}

function singleLink({ onSingleLink = [], resolvedAt }: Incident): TemplateResult | typeof nothing {
  return onSingleLink.length > 0 && !resolvedAt
    ? html`<span class="tag warn" title=${onSingleLink.join(", ")}>
        ${counted(onSingleLink.length, "router")} on a single link
      </span>`
    : nothing;
}

export function figures(incident: Incident): TemplateResult {
  const { openedAt, resolvedAt, expectedRepairAt, owner } = incident;
  const repair = expectedRepairAt
    ? html`<rw-countdown .time=${expectedRepairAt}></rw-countdown>`
    : html`<span class="unset">Not set</span>`;
  return html`<dl class="figures">
    ${figure("Affected", number(incident.affectedCount))}
    ${
      resolvedAt
        ? [
            figure("Lasted", duration(Date.parse(resolvedAt) - Date.parse(openedAt))),
            figure(tone(incident) === "resolved" ? "Resolved" : "Closed", moment(resolvedAt)),
          ]
        : [figure("Age", html`<rw-age .time=${openedAt}></rw-age>`), figure("Repair", repair)]
    }
    ${figure("Owner", owner ?? html`<span class="unset">Nobody</span>`)}
  </dl>`;
}

function figure(label: string, value: TemplateResult | string): TemplateResult {
  return html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
}
