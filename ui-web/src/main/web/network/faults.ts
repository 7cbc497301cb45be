/** Why a file was refused, fault by fault. */

import { html, nothing, type TemplateResult } from "lit";
import { ApiError, messageOf } from "../api/client";
import type { Fault } from "../api/types";
import { failureNote } from "../parts/failure";
import { counted } from "../parts/words";

const LONGEST_EXCERPT = 200;

export function faultsOf(error: unknown): Fault[] {
  return error instanceof ApiError ? error.faults : [];
}

export function refusedFile(error: unknown, lines: string[], close: () => void): TemplateResult {
  const faults = faultsOf(error);
  return faults.length === 0
    ? html`${failureNote(messageOf(error), close)}`
    : html`${failureNote(`The file has ${counted(faults.length, "fault")}, so nothing was changed.`, close)}
      ${faultList(faults, lines)}`;
}

/** Each fault beside its line of the file. */
export function faultList(faults: Fault[], lines: string[]): TemplateResult {
  return html`<ol class="faults">${faults.map((each) => fault(each, lines))}</ol>`;
}

function fault({ line, field, detail }: Fault, lines: string[]): TemplateResult {
  const source = line && lines[line - 1]?.trim().slice(0, LONGEST_EXCERPT);
  return html`<li>
    <strong>${line ? `Line ${line}` : "File"}</strong>
    <div>
      <p>${detail} ${field && field !== "body" ? html`<code class="muted">${field}</code>` : nothing}</p>
      ${source ? html`<pre>${source}</pre>` : nothing}
    </div>
  </li>`;
}
