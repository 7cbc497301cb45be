import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { list } from "../api/client";
import type { InventorySummary } from "../api/types";
import { Live } from "../live/live";
import { Screen, setTitle, tabs } from "../parts/screen";
import { discoveryPage } from "./discovery";
import { chosenDomain, domainChoice } from "./domain-choice";
import { firstSteps } from "./first-steps";
import "./gaps";
import { inventoriesPage } from "./inventories";
import "./maintenance";
import "./map-page";
import "./unmatched";
import "./network.css";

const VIEWS = {
  "": "Map",
  maintenance: "Maintenance",
  inventory: "Inventory",
  discovery: "Discovery",
  gaps: "Gaps",
  unmatched: "Unmatched",
};

@customElement("rw-network")
export class NetworkScreen extends Screen {
  private readonly inventories = new Live(this, () => list<InventorySummary>("/inventory"));

  override render() {
    setTitle("Network");
    const inventories = this.inventories.value;
    const view = Object.hasOwn(VIEWS, this.rest) ? this.rest : "";
    const domain = chosenDomain(inventories ?? []);
    return html`
      <header class="page-head">
        <h1>Network</h1>
        ${tabs("/network", VIEWS, view)}
        ${["", "discovery", "gaps"].includes(view) ? domainChoice(inventories ?? []) : nothing}
      </header>
      ${inventories ? this.page(view, inventories, domain) : nothing}
    `;
  }

  private page(view: string, inventories: InventorySummary[], domain: string) {
    if (view === "inventory") {
      return inventoriesPage(inventories);
    }
    if (view === "discovery") {
      return discoveryPage(domain);
    }
    if (view === "unmatched") {
      return html`<rw-unmatched></rw-unmatched>`;
    }
    if (inventories.length === 0) {
      return firstSteps();
    }
    if (view === "maintenance") {
      return html`<rw-maintenance></rw-maintenance>`;
    }
    if (!inventories.some((inventory) => inventory.domain === domain)) {
      return html`<section class="panel empty"><h2>No inventory has the domain ${domain}</h2></section>`;
    }
    if (view === "gaps") {
      return keyed(domain, html`<rw-gaps .domain=${domain}></rw-gaps>`);
    }
    return keyed(
      domain,
      html`<rw-map-page .domain=${domain} .element=${this.parameter("element")}
        .wanted=${this.parameter("q")}></rw-map-page>`,
    );
  }
}
