import { html, nothing, type TemplateResult } from "lit";
import type { Evidence, Incident, Problem, ProtocolError } from "../api/types";
import { certaintyInWords, whatIsWrong } from "../incidents/facts";
import { type IconName, icon } from "../parts/icons";
import { moment, withLocalTimes } from "../parts/time";
import { counted, inPlainWords, number, STATUS_WORDS, TYPE_WORDS } from "../parts/words";
import type { Explanation } from "../tree/explanation";

const MOST_ERRORS = 20;
const MOST_CHANGES_OPEN = 3;
const MOST_IN_A_CAVEAT = 2;
const KIND_ICONS: Record<string, IconName> = {
  check: "pulse",
  report: "flag",
  error: "bolt",
  note: "note",
  alert: "bell",
  trap: "bell",
};

/**
 * The case for the root cause: what changed, the evidence, and last what is unknown. The finding is
 * the headline, unless an operator's title has taken its place.
 */
export function overview(incident: Incident, explanation: Explanation): TemplateResult {
  const { untested, alternatives } = incident.rootCause;
  const { name, meaning } = certaintyInWords(incident);
  const errors = explanation.protocolErrors();
  const ownWithoutErrors = explanation.atRootElement().map((problem) => ({
    ...problem,
    evidence: problem.evidence.filter(({ error }) => !error),
  }));
  return html`
    ${incident.title ? html`<p class="finding">${withLocalTimes(whatIsWrong(incident))}</p>` : nothing}
    <p><strong>${name}.</strong> ${meaning}</p>
    ${caveat("Cannot be told apart from", alternatives)}
    ${changesBefore(incident)}
    ${evidenceOf(ownWithoutErrors.filter(({ evidence }) => evidence.length > 0).toReversed())}
    ${errors.length > 0 ? html`<h3>${counted(errors.length, "protocol error")}</h3>` : nothing}
    ${errors.slice(0, MOST_ERRORS).map(({ error, problem }) => protocolError(error, problem))}
    ${
      errors.length > MOST_ERRORS
        ? html`<p class="hint">These are the newest. Choose an element to see its own.</p>`
        : nothing
    }
    ${caveat("Left on a single link", incident.onSingleLink ?? [])}
    ${caveat("Not tested", untested.map(inPlainWords))}
    <p class="hint">Choose an element in the picture to see its evidence.</p>
  `;
}

export function evidenceOf(problems: Problem[]): TemplateResult[] {
  const attested = problems.filter(({ evidence }) => evidence.length > 0);
  return (attested.length > 0 ? attested : problems).map(
    (problem) => html`
      <h3>
        ${TYPE_WORDS[problem.type]}
        <span class="muted" title=${problem.status}>
          ${problem.type} · ${STATUS_WORDS[problem.status]}
        </span>
      </h3>
      ${problem.evidence.length === 0 ? html`<p class="hint">No evidence of its own.</p>` : nothing}
      ${problem.evidence.toReversed().map((item) => (item.error ? protocolError(item.error, problem) : entry(item)))}
    `,
  );
}

function changesBefore({ changes = [] }: Incident) {
  return changes.length > 0
    ? html`<details class="caveat changes" ?open=${changes.length <= MOST_CHANGES_OPEN}>
        <summary>${counted(changes.length, "change")} came before it, which need not be the cause</summary>
        <ul>${changes.map(({ summary, time }) => html`<li>${summary} <span class="hint">${moment(time)}</span></li>`)}</ul>
      </details>`
    : nothing;
}

function caveat(label: string, items: string[]) {
  if (items.length > MOST_IN_A_CAVEAT) {
    return html`<details class="caveat">
      <summary><strong>${label}:</strong> ${items[0]} and ${number(items.length - 1)} more</summary>
      <ul>${items.slice(1).map((item) => html`<li>${item}</li>`)}</ul>
    </details>`;
  }
  return items.length > 0
    ? html`<p class="caveat"><strong>${label}:</strong> ${items.join("; ")}</p>`
    : nothing;
}

function entry({ kind, text, time, alert, trap }: Evidence): TemplateResult {
  return html`<div class="entry">
    ${icon(KIND_ICONS[kind] ?? "note")}
    <div>
      <p>${withLocalTimes(kind === "note" ? inPlainWords(text) : text)}</p>
      <p class="hint">${kind} · ${moment(time)}</p>
      ${alert ? particulars("Labels and annotations", alert.labels, alert.annotations) : nothing}
      ${
        alert?.generatorUrl && /^https?:\/\//i.test(alert.generatorUrl)
          ? html`<a href=${alert.generatorUrl} target="_blank" rel="noreferrer">Open its source</a>`
          : nothing
      }
      ${trap ? particulars(`Variables from ${trap.agent}`, trap.variables) : nothing}
    </div>
  </div>`;
}

function particulars(title: string, ...groups: Record<string, string>[]): TemplateResult {
  return html`<details>
    <summary>${title}</summary>
    <dl class="pairs">
      ${groups.flatMap(Object.entries).map(([name, value]) => html`<dt>${name}</dt><dd>${value}</dd>`)}
    </dl>
  </details>`;
}

function protocolError(error: ProtocolError, problem: Problem): TemplateResult {
  const { lsp } = error;
  const fields = {
    "Matched to": problem.element.name,
    "Detected at": error.node,
    LSP: lsp && `tunnel ${lsp.tunnelId}, ${lsp.source} → ${lsp.destination}`,
    Packet: `${error.source} → ${error.destination}`,
    Detail: error.detail,
    Seen: moment(error.time),
  };
  return html`<article class="protocol-error">
    <header>
      ${icon("bolt")}<strong>${error.protocol.toUpperCase()} ${error.messageType}</strong>
      <a href="/errors/occurrences/${error.id}"><code>${error.key}</code></a>
    </header>
    <p>${error.name}</p>
    <dl>
      ${Object.entries(fields).map(([label, value]) =>
        value ? html`<dt>${label}</dt><dd>${value}</dd>` : nothing,
      )}
    </dl>
    <details>
      <summary>${counted(error.raw.length / 2, "byte")}</summary>
      <pre>${error.raw.replace(/.{8}/g, "$& ")}</pre>
    </details>
  </article>`;
}
