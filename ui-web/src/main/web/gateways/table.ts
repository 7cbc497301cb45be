import { html, nothing } from "lit";
import { get } from "../api/client";
import type { Page } from "../api/types";
import { type IconName, icon } from "../parts/icons";
import { number } from "../parts/words";
import { withQuery } from "../shell/address";

/** From each heading to its cell. A column of numbers is set to the right. */
export type Columns<T> = Record<string, (item: T) => unknown>;

/** A page of a list, and the query parameter of this screen that holds its cursor. */
export interface Rows<T> extends Page<T> {
  parameter?: string;
}

const TONES = {
  good: "done",
  minor: "minor",
  major: "major",
  critical: "critical",
  off: "minus",
} satisfies Record<string, IconName>;

export type Tone = keyof typeof TONES;

export function status(tone: Tone, text: string) {
  return html`<span class="status ${tone}">${icon(TONES[tone])}${text}</span>`;
}

/** The page of a list that the address asks for. */
export async function rows<T>(
  path: string,
  filters: Record<string, string> = {},
  parameter = path.slice(path.lastIndexOf("/") + 1),
): Promise<Rows<T>> {
  const cursor = new URLSearchParams(location.search).get(parameter);
  const query = new URLSearchParams({ ...filters, limit: "100", ...(cursor ? { cursor } : {}) });
  return { ...(await get<Page<T>>(`${path}?${query}`)), parameter };
}

export function table<T>(
  title: string,
  page: Rows<T> | undefined,
  whenEmpty: unknown,
  columns: Columns<T>,
  tools: unknown = nothing,
) {
  const { items = [], next, parameter = "cursor" } = page ?? {};
  const cells = items.map((item) => Object.values(columns).map((cell) => cell(item)));
  const headings = Object.keys(columns);
  const numeric = headings.map((_, at) => cells.some((row) => typeof row[at] === "number"));
  const kind = (at: number) => (numeric[at] ? "number" : "");
  return html`<section class="panel listing ${headings.includes("Action") ? "cards" : ""}">
    <header>
      <h2>${title}</h2>
      ${tools}
      ${new URLSearchParams(location.search).has(parameter) ? html`<a class="button" href=${withQuery({ [parameter]: "" })}>First</a>` : nothing}
      ${next ? html`<a class="button" href=${withQuery({ [parameter]: next })}>Next</a>` : nothing}
    </header>
    ${
      items.length === 0
        ? html`<p class="body muted">${page ? whenEmpty : "Loading…"}</p>`
        : html`<div class="scroll" tabindex="0"><table>
          <thead><tr>${headings.map((heading, at) => html`<th class=${kind(at)}>${heading}</th>`)}</tr></thead>
          <tbody>${cells.map(
            (row) =>
              html`<tr>${row.map(
                (cell, at) =>
                  html`<td class=${kind(at)} data-label=${headings[at] ?? nothing}>${typeof cell === "number" ? number(cell) : (cell ?? "–")}</td>`,
              )}</tr>`,
          )}</tbody>
        </table></div>`
    }
  </section>`;
}

export function whole<T>(items: T[] | undefined): Rows<T> | undefined {
  return items && { items, next: null };
}
