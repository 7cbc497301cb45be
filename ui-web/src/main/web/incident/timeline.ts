import { html, nothing, type TemplateResult } from "lit";
import type { TimelineEntry } from "../api/types";
import { moment, withLocalTimes } from "../parts/time";
import { statusInPlainWords } from "../parts/words";

/** Entries of these kinds hold what a person typed, which is shown as it is. */
const TYPED = ["note", "review", "ticket", "owner"];

export function timeline(entries: TimelineEntry[]): TemplateResult {
  const newestFirst = entries.toReversed().sort((a, b) => Date.parse(b.time) - Date.parse(a.time));
  return html`<ol class="scroll timeline" tabindex="0">
    ${newestFirst.map(
      ({ time, kind, text, by }) => html`<li>
        <p class="written">${TYPED.includes(kind) ? text : withLocalTimes(statusInPlainWords(text))}</p>
        <p class="hint">${moment(time)}${by ? html` · ${by}` : nothing}</p>
      </li>`,
    )}
  </ol>`;
}
