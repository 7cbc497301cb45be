import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { get, list } from "../api/client";
import type { Gap, InventorySummary, Page, Summary } from "../api/types";
import { Live } from "../live/live";
import { Troubles } from "../live/troubles";
import { firstSteps } from "../network/first-steps";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { counted } from "../parts/words";
import { doubts } from "./standing";

async function load() {
  const [inventories, { items, next }] = await Promise.all([
    list<InventorySummary>("/inventory"),
    get<Page<Gap>>("/gaps?limit=100"),
  ]);
  return { inventories, gaps: { count: items.length, more: next !== null } };
}

/** The first screen while no incident is open. It is green only if nothing is in doubt. */
@customElement("rw-quiet")
export class Quiet extends View {
  @property({ attribute: false }) summary!: Summary;
  @property({ attribute: false }) untestedReports = 0;
  private readonly live = new Live(this, load, { followsIncidents: true });
  private readonly troubles = new Troubles(this);

  override render() {
    if (!this.live.value || !(this.troubles.value || this.troubles.failure)) {
      return html`<p class="muted" role="status">Loading…</p>`;
    }
    const { inventories, gaps } = this.live.value;
    const { summary, untestedReports } = this;
    if (inventories.length === 0) {
      return html`<h1 class="unseen">Incidents</h1>${firstSteps()}`;
    }
    const all = doubts({ summary, untestedReports, gaps, rootwardIsWell: this.troubles.none });
    const [first] = all;
    const elements = inventories.reduce((sum, inventory) => sum + inventory.elements, 0);
    const grave = first?.tone === "major";
    return html`<section class="panel empty ${first?.tone ?? "resolved"}">
      ${icon(first ? (grave ? "major" : "pulse") : "done")}
      <h1>${grave ? doubt(first) : "No open incidents"}</h1>
      ${all.slice(grave ? 1 : 0).map((each) => html`<p>${doubt(each)}</p>`)}
      ${grave ? html`<p>No incident is open. One opens when a root cause is confirmed.</p>` : nothing}
      ${
        first
          ? nothing
          : html`<p>Listening for reports about ${counted(elements, "element")} in ${counted(inventories.length, "domain")}.</p>`
      }
    </section>`;
  }
}

function doubt({ text, link }: { text: string; link: string }) {
  return link ? html`<a href=${link}>${text}</a>` : text;
}
