import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import { may } from "../api/me";
import type { ProblemType } from "../api/types";
import { elementAddress } from "../network/elements";
import type { Action } from "../parts/action";
import { moment } from "../parts/time";
import { counted, TYPE_WORDS } from "../parts/words";

const MOST_OPEN = 2;

export interface UntestedReport {
  domain: string;
  element: string;
  type: ProblemType;
  time: string;
  by: string;
}

/** What operators reported, and no check could confirm or rule out. */
export function untestedReports(reports: UntestedReport[], action: Action) {
  const row = ({ domain, element, type, time, by }: UntestedReport): TemplateResult => {
    const dismiss = () =>
      action.remove(`/tests/untested?${new URLSearchParams({ domain, element })}`);
    return html`<li class="row">
      <span>
        <a href=${elementAddress(domain, element)}>${element}</a> in ${domain}:
        ${TYPE_WORDS[type].toLowerCase()}, said ${by} at ${moment(time)}
      </span>
      ${may("operator") ? html`<button class="push" @click=${dismiss}>Dismiss</button>` : nothing}
    </li>`;
  };
  return reports.length > 0
    ? html`<details class="caveat untested" ?open=${reports.length <= MOST_OPEN}>
        <summary>${counted(reports.length, "report")} could not be tested</summary>
        <ul>${repeat(reports, ({ domain, element, type }) => `${domain} ${type} ${element}`, row)}</ul>
      </details>`
    : nothing;
}
