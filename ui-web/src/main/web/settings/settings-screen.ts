import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { list } from "../api/client";
import { may } from "../api/me";
import type { InventorySummary } from "../api/types";
import "../gateways/receivers";
import { Live } from "../live/live";
import { discoveryPage } from "../network/discovery";
import { chosenDomain, domainChoice } from "../network/domain-choice";
import { inventoriesPage } from "../network/inventories";
import { Screen, setTitle, tabs } from "../parts/screen";
import "./audit";
import "./settings.css";
import "./steps";
import "./tokens";

const VIEWS = {
  "": "First steps",
  connectors: "Connectors",
  tokens: "Tokens",
  domains: "Domains",
  discovery: "Discovery",
  audit: "Audit trail",
};

/** What only an administrator may change. */
@customElement("rw-settings")
export class SettingsScreen extends Screen {
  private readonly inventories = new Live(this, () => list<InventorySummary>("/inventory"));

  override render() {
    setTitle("Settings");
    if (!may("administrator")) {
      return html`<section class="panel empty">
        <h1>Settings are for administrators</h1>
        <p>Sign in with an administrator's token to manage connectors, tokens and domains.</p>
      </section>`;
    }
    const view = Object.hasOwn(VIEWS, this.rest) ? this.rest : "";
    const inventories = this.inventories.value;
    return html`
      <header class="page-head">
        <h1>Settings</h1>
        ${tabs("/settings", VIEWS, view)}
        ${view === "discovery" ? domainChoice(inventories ?? []) : nothing}
      </header>
      ${inventories ? page(view, inventories) : nothing}
    `;
  }
}

function page(view: string, inventories: InventorySummary[]) {
  switch (view) {
    case "connectors":
      return html`<div class="stack">
        <rw-receivers></rw-receivers>
        <p><a href="/gateways/webhooks">See what became of each message</a></p>
      </div>`;
    case "tokens":
      return html`<rw-tokens></rw-tokens>`;
    case "domains":
      return inventoriesPage(inventories);
    case "discovery":
      return discoveryPage(chosenDomain(inventories));
    case "audit":
      return html`<rw-audit></rw-audit>`;
    default:
      return html`<rw-first-steps></rw-first-steps>`;
  }
}
