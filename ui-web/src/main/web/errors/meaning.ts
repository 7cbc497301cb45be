import { html, nothing } from "lit";
import { type IconName, icon } from "../parts/icons";
import { TYPE_WORDS } from "../parts/words";
import type { ErrorSeverity, Meaning } from "./types";

const ICONS: Record<ErrorSeverity, IconName> = {
  critical: "critical",
  major: "major",
  minor: "minor",
  warning: "flag",
  indeterminate: "question",
  info: "note",
};

export const NO_SUGGESTION = "Nothing to test";

/** "no-route" as "No route". */
export function inWords(term: string): string {
  const words = term.replaceAll("-", " ").replace(/\bqos\b/, "QoS");
  return words.charAt(0).toUpperCase() + words.slice(1);
}

export function severityOf(severity: ErrorSeverity) {
  return html`<span class="status ${severity}">${icon(ICONS[severity])}${inWords(severity)}</span>`;
}

/** A key's path, whose slashes stay. */
export function catalogPath(key: string): string {
  return `/catalog/${key.split("/").map(encodeURIComponent).join("/")}`;
}

export function keyLink(key: string) {
  return html`<a class="nowrap" href="/errors${catalogPath(key)}"><code>${key}</code></a>`;
}

/** The rows of a `dl.pairs` that say what an error means. */
export function meaningOf(meaning: Meaning) {
  const { group, explanation, check } = meaning;
  return html`
    <dt>Severity</dt><dd>${severityOf(meaning.severity)}</dd>
    ${group ? html`<dt>Group</dt><dd>${group}</dd>` : nothing}
    <dt>Condition</dt>
    <dd>${inWords(meaning.condition)}${meaning.transient ? " (may pass by itself)" : nothing}</dd>
    ${explanation ? html`<dt>Meaning</dt><dd>${explanation}</dd>` : nothing}
    ${check ? html`<dt>What to check</dt><dd>${check}</dd>` : nothing}
    <dt>Suggests</dt>
    <dd>${suggestionOf(meaning)}</dd>
  `;
}

function suggestionOf({ known, suggests }: Meaning) {
  if (suggests) {
    return html`${TYPE_WORDS[suggests]} <code class="muted">${suggests}</code>`;
  }
  return known
    ? NO_SUGGESTION
    : "Not known. This error has no definition, so Rootward starts no test for it.";
}
