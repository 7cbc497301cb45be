import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import "../customers/notices";
import { Screen, setTitle, tabs } from "../parts/screen";
import "./gateways.css";
import "./listeners";
import "./nsis";
import "./peers";
import "./pools";
import "./st2";
import "./webhooks";

const LABELS = {
  "": "Listeners",
  peers: "GDT peers",
  pools: "Server pools",
  st2: "ST2",
  nsis: "NSIS",
  webhooks: "Connectors",
  customers: "Customers",
};

const VIEWS = new Map([
  ["peers", html`<rw-peers></rw-peers>`],
  ["pools", html`<rw-pools></rw-pools>`],
  ["st2", html`<rw-st2></rw-st2>`],
  ["nsis", html`<rw-nsis></rw-nsis>`],
  ["webhooks", html`<rw-webhooks></rw-webhooks>`],
  ["customers", html`<rw-customer-notices></rw-customer-notices>`],
]);

@customElement("gateways-screen")
export class GatewaysScreen extends Screen {
  override render() {
    const view = VIEWS.get(this.rest);
    // The other views load a new page by starting afresh, which would take a filter's focus.
    const key = this.rest === "webhooks" ? "" : this.search;
    setTitle("Gateways");
    return html`
      <header class="page-head">
        <h1>Gateways</h1>
        ${tabs("/gateways", LABELS, view ? this.rest : "")}
      </header>
      ${keyed(key, view ?? html`<rw-listeners></rw-listeners>`)}
    `;
  }
}
