import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { get, list, messageOf, send } from "../api/client";
import { may } from "../api/me";
import type { MaintenanceWindow } from "../api/types";
import { Live } from "../live/live";
import { openForm } from "../parts/dialog";
import { icon } from "../parts/icons";
import { whileBusy } from "../parts/presses";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import "./carrier-notices";
import "./maintenance.css";
import { elementAddress } from "./elements";
import { openPlanning, REPEAT_WORDS } from "./planning";
import { names, type Plan, planDetails } from "./plans";

export { openPlanning };

export function isUnderWay({ start }: MaintenanceWindow): boolean {
  return Date.parse(start) <= Date.now();
}

function subjectOf({ site, elements }: MaintenanceWindow): string {
  return names(site ? [`Site ${site}`, ...elements] : elements, 3);
}

function openEnding(window: MaintenanceWindow): void {
  openForm({
    title: `Remove the window for ${subjectOf(window)} in ${window.domain}?`,
    action: "Remove",
    fields: html`<p>
      ${window.repeat ? "All its later times go too." : nothing}
      A fault that it holds back is then retested and treated like any other.
    </p>`,
    submit: () => send<undefined>("DELETE", `/maintenance/${window.id}`),
  });
}

/** The maintenance windows that have not ended, and carriers' notices. */
@customElement("rw-maintenance")
export class Maintenance extends View {
  private readonly windows = new Live(this, () => list<MaintenanceWindow>("/maintenance"));
  /** The window whose impact is shown. */
  @state() private opened: { id: string; details: unknown } | undefined;

  override render() {
    const windows = this.windows.value;
    return html`<div class="stack">
      <section class="panel">
        <header>
          <h2>Maintenance windows</h2>
          ${may("operator") ? html`<button @click=${() => openPlanning()}>${icon("clock")}Plan maintenance</button>` : nothing}
        </header>
        ${
          windows?.length
            ? html`<div class="scroll" tabindex="0"><table>
                <thead><tr>
                  <th>Work on</th><th>State</th><th>From</th><th>Until</th><th>Repeats</th><th>Reason</th>
                  <th>Planned by</th><th><span class="unseen">Actions</span></th>
                </tr></thead>
                <tbody>${windows.map((window) => this.rows(window))}</tbody>
              </table></div>`
            : html`<p class="body muted">
                ${windows ? "None is planned. During a window, a fault of its elements is diagnosed, but opens no ticket and starts no repair." : "Loading…"}
              </p>`
        }
      </section>
      <rw-carrier-notices></rw-carrier-notices>
    </div>`;
  }

  private rows(window: MaintenanceWindow) {
    const { id, domain, element, start, end, repeat, timeZone, reason, by } = window;
    const details = this.opened?.id === id ? this.opened.details : undefined;
    return html`<tr>
        <td><a href=${elementAddress(domain, element)}>${subjectOf(window)}</a> <span class="muted">${domain}</span></td>
        <td>${stateOf(window)}</td>
        <td>${moment(start)}</td>
        <td>${moment(end)}</td>
        <td>${repeat ? html`${REPEAT_WORDS[repeat] ?? repeat} <span class="muted">${timeZone}</span>` : nothing}</td>
        <td>${reason}</td>
        <td>${by}</td>
        <td class="number"><span class="row-deeds">
          <button class="bare" aria-expanded=${details !== undefined} @click=${() => whileBusy(() => this.toggle(id))}>Impact</button>
          ${may("operator") ? html`<button class="bare" @click=${() => openEnding(window)}>Remove</button>` : nothing}
        </span></td>
      </tr>
      ${details ? html`<tr><td colspan="8"><div class="outcome">${details}</div></td></tr>` : nothing}`;
  }

  private async toggle(id: string): Promise<void> {
    if (this.opened?.id === id) {
      this.opened = undefined;
      return;
    }
    const details = await get<Plan>(`/maintenance/${id}`).then(
      planDetails,
      (error) => html`<p class="failure" role="alert">${messageOf(error)}</p>`,
    );
    this.opened = { id, details };
  }
}

function stateOf(window: MaintenanceWindow) {
  if (window.noImpact) {
    return "No fault expected";
  }
  return isUnderWay(window)
    ? html`<span class="status minor">${icon("dashed")}Under way</span>`
    : "Planned";
}
