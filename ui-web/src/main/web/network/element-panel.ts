import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { join } from "lit/directives/join.js";
import { get } from "../api/client";
import { may } from "../api/me";
import type { ElementDetail, MaintenanceWindow } from "../api/types";
import { openReport } from "../intake/report";
import { Live } from "../live/live";
import { icon } from "../parts/icons";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { number, TYPE_WORDS } from "../parts/words";
import { withQuery } from "../shell/address";
import { healthBadge } from "./elements";
import "./impact";
import { openPlanning } from "./maintenance";
import "../customers/status-link";
import "../intake/element-tests";
import "../observations/log";

const MOST_LISTED = 100;

/** One element: its health, what it needs, and what would fail with it. */
@customElement("rw-element")
export class ElementPanel extends View {
  @property() domain = "";
  @property() name = "";
  @property({ attribute: false }) windows: MaintenanceWindow[] = [];

  private readonly detail = new Live(
    this,
    () =>
      get<ElementDetail>(
        `/elements/${encodeURIComponent(this.name)}?domain=${encodeURIComponent(this.domain)}`,
      ),
    { mayBeMissing: true, followsIncidents: true },
  );

  override firstUpdated(): void {
    this.querySelector<HTMLElement>(".scroll")?.focus({ preventScroll: true });
  }

  override render() {
    const detail = this.detail.missing ? undefined : this.detail.value;
    return html`
      <header>
        <h2>${this.name}</h2>
        <a class="button bare" title="Back to the list" href=${withQuery({ element: "" })}>${icon("cross")}</a>
      </header>
      <div class="scroll stack" tabindex="0">
        ${this.detail.missing ? html`<p>${this.domain} has no such element.</p>` : nothing}
        ${detail ? this.facts(detail) : nothing}
        ${detail ? html`<rw-element-tests .domain=${this.domain} .name=${this.name} .testable=${detail.checks.length > 0}></rw-element-tests>` : nothing}
        ${detail ? html`<rw-status-link .domain=${this.domain} .name=${this.name}></rw-status-link>` : nothing}
        ${detail ? html`<rw-log .domain=${this.domain} .name=${this.name}></rw-log>` : nothing}
        ${detail ? html`<rw-impact .domain=${this.domain} .name=${this.name}></rw-impact>` : nothing}
      </div>
    `;
  }

  private facts({
    health,
    incidents,
    addresses,
    connects,
    dependsOn,
    checks,
    ...element
  }: ElementDetail) {
    const unlisted = dependsOn.length - MOST_LISTED;
    const pairs = {
      Class: [element.class],
      Addresses: addresses,
      Connects: connects.map((name) => this.link(name)),
      Needs: dependsOn.slice(0, MOST_LISTED).map(
        (anyOf) =>
          html`${join(
            anyOf.map((name) => this.link(name)),
            " or ",
          )}`,
      ),
      "Also needs": unlisted > 0 ? [`${number(unlisted)} more`] : [],
      "Checked for": checks.length > 0 ? checks.map((type) => TYPE_WORDS[type]) : ["Nothing"],
    };
    return html`
      <p class="row">
        ${healthBadge(health)}
        ${incidents.map((id, index) => html`<a href="/incidents/${id}">See ${index > 0 ? "another" : "the"} incident</a>`)}
      </p>
      ${this.windows.map(
        ({ start, end, reason }) =>
          html`<p class="caveat">Maintenance from ${moment(start)} to ${moment(end)}${reason ? `: ${reason}` : ""}</p>`,
      )}
      <dl class="pairs">
        ${Object.entries(pairs).map(([label, values]) =>
          values.length > 0
            ? html`<dt>${label}</dt><dd>${join<unknown, string>(values, ", ")}</dd>`
            : nothing,
        )}
      </dl>
      <p class="row">
        ${may("reporter") ? html`<button @click=${() => openReport(element)}>${icon("flag")}Report a problem</button>` : nothing}
        ${may("operator") ? html`<button @click=${() => openPlanning(element)}>${icon("clock")}Plan maintenance</button>` : nothing}
      </p>
    `;
  }

  /** Another domain's element is named in GDT's way, and is not on this map. */
  private link(name: string) {
    return /(^|,)domain=/.test(name)
      ? name
      : html`<a href=${withQuery({ element: name })}>${name}</a>`;
  }
}
