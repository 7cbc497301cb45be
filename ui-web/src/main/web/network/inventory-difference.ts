import { html, nothing, type TemplateResult } from "lit";
import { counted, number } from "../parts/words";
import "./inventory-difference.css";

/** One key's value before and after. A side is absent where the key is not written. */
export interface Value {
  key: string;
  before?: string | null;
  after?: string | null;
}

export interface Change {
  name: string;
  fields: string[];
  values?: Value[];
}

/** What an upload, an import, a crawl or a restore changed, or would change. */
export interface ImportReport {
  applied: boolean;
  added: string[];
  removed: string[];
  changed: Change[];
  settings: string[];
  settingValues?: Value[];
  notes: string[];
  /** In force after the request: for a dry run, the one compared with. 0 if there is none. */
  version?: number;
}

/** A difference in numbers. */
export interface Counts {
  added: number;
  changed: number;
  removed: number;
  settings: string[];
}

/** A longer list is cut, since a first import can add a hundred thousand elements. */
const MOST_SHOWN = 200;
const MOST_UNFOLDED = 12;

/** "3 elements added, 1 removed, settings changed: vantage". */
export function differenceSummary({ added, changed, removed, settings }: ImportReport): string {
  return countsInWords({
    added: added.length,
    changed: changed.length,
    removed: removed.length,
    settings,
  });
}

export function countsInWords(counts: Counts): string {
  const parts = (["added", "changed", "removed"] as const)
    .filter((kind) => counts[kind] > 0)
    .map((kind, index) => {
      const count = counts[kind];
      return `${index === 0 ? counted(count, "element") : number(count)} ${kind}`;
    });
  if (counts.settings.length > 0) {
    parts.push(`settings changed: ${counts.settings.join(", ")}`);
  }
  return parts.join(", ").replace(/^s/, "S") || "No element or setting differs";
}

/** The whole difference, with what can do most harm first. */
export function differenceView(report: ImportReport): TemplateResult {
  return html`<div class="difference">
    <p><strong>${differenceSummary(report)}.</strong></p>
    ${group("Settings", "changed", report.settings, (key) => setting(key, report), true)}
    ${group("Removed", "removed", report.removed, (name) => name, true)}
    ${group("Changed", "changed", report.changed, change)}
    ${group("Added", "added", report.added, (name) => name)}
    ${group("Notes", "notes", report.notes, (note) => note, true)}
  </div>`;
}

function group<T>(
  title: string,
  kind: string,
  items: T[],
  show: (item: T) => TemplateResult | string,
  unfolded = items.length <= MOST_UNFOLDED,
) {
  if (items.length === 0) {
    return nothing;
  }
  return html`<details data-kind=${kind} ?open=${unfolded}>
    <summary>${title} <span class="muted">${number(items.length)}</span></summary>
    <ul tabindex="0" aria-label=${title}>
      ${items.slice(0, MOST_SHOWN).map((item) => html`<li>${show(item)}</li>`)}
      ${items.length > MOST_SHOWN ? html`<li class="muted">and ${number(items.length - MOST_SHOWN)} more</li>` : nothing}
    </ul>
  </details>`;
}

function setting(name: string, { settingValues = [] }: ImportReport): TemplateResult {
  const values = settingValues.filter(({ key }) => key === name || key.startsWith(`${name}.`));
  return values.length > 0 ? html`${values.map(value)}` : html`${name}`;
}

function change({ name, fields, values = [] }: Change): TemplateResult {
  const unwritten = fields.filter(
    (field) => !values.some(({ key }) => key === field || key.startsWith(`${field}.`)),
  );
  return html`${name} ${unwritten.length > 0 ? html`<span class="muted">(${unwritten.join(", ")})</span>` : nothing}
    ${values.map(value)}`;
}

function value({ key, before, after }: Value): TemplateResult {
  return html`<div>
    <code>${key}</code>
    ${before == null ? html`<span class="muted">not set</span>` : html`<del>${before}</del>`}
    <span aria-hidden="true">→</span><span class="unseen">becomes</span>
    ${after == null ? html`<span class="muted">not set</span>` : html`<ins>${after}</ins>`}
  </div>`;
}
