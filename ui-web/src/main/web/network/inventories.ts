import { html, nothing, type TemplateResult } from "lit";
import { customElement, property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { list } from "../api/client";
import { may } from "../api/me";
import type { InventorySummary } from "../api/types";
import { Live } from "../live/live";
import { Action } from "../parts/action";
import { moment } from "../parts/time";
import { View } from "../parts/view";
import { number } from "../parts/words";
import "../parts/download";
import { confirmDeletion, type Domain, inventoryPath, review } from "./inventory-change";
import "./inventory-upload";
import "./inventory-versions";
import "./inventories.css";

const EXAMPLE = `domain: north.example
elements:
  - name: core-1
    class: router
    checks:
      lowH: {icmp: 192.0.2.1}
  - name: portal
    class: service
    dependsOn: [core-1]
    checks:
      lowH: {http: "http://192.0.2.80/ready"}`;

/** The list of domains, or the versions of the one that the address names. */
export function inventoriesPage(inventories: InventorySummary[]): TemplateResult {
  const shown = new URLSearchParams(location.search).get("versions");
  return shown
    ? html`${keyed(shown, html`<rw-inventory-versions class="panel" .domain=${shown}></rw-inventory-versions>`)}`
    : html`<div class="columns">
        ${may("administrator") ? html`<rw-inventory-upload class="panel" .inventories=${inventories}></rw-inventory-upload>` : nothing}
        <rw-domains class="stack" .domains=${inventories}></rw-domains>
      </div>`;
}

/** The domains in force, and the deleted ones that can be restored. */
@customElement("rw-domains")
export class Domains extends View {
  @property({ attribute: false }) domains: Domain[] = [];
  private readonly action = new Action(this);
  private readonly deleted = new Live(this, () => list<Domain>("/inventory", { deleted: "true" }));

  override render() {
    return html`<section class="panel">
      <header><h2>${this.domains.length > 0 ? "Domains" : "A first inventory"}</h2></header>
      ${this.action.refusal()}
      ${
        this.domains.length > 0
          ? html`<div class="scroll" tabindex="0"><table>
              <thead><tr>
                <th>Domain</th><th class="number">Elements</th><th>Changed</th>
                <th><span class="unseen">Actions</span></th>
              </tr></thead>
              <tbody>${this.domains.map((domain) => this.row(domain))}</tbody>
            </table></div>`
          : html`<pre class="body">${EXAMPLE}</pre>`
      }
    </section>
    ${deletedDomains(this.deleted.value ?? [])}`;
  }

  private row(summary: Domain): TemplateResult {
    const { domain, elements, updatedAt, sources = [] } = summary;
    const administers = may("administrator");
    return html`<tr>
      <td><a href="/network?domain=${encodeURIComponent(domain)}">${domain}</a></td>
      <td class="number">${number(elements)}</td>
      <td>${moment(updatedAt)}</td>
      <td><div class="row-actions">
        ${
          administers && sources.includes("netbox")
            ? html`<button class="bare" @click=${() => this.readNetBox(domain)}>Read NetBox</button>`
            : nothing
        }
        ${versionsLink(domain)}
        <rw-download path=${inventoryPath(domain)} file="${domain}.yaml" type="application/yaml" label="YAML"></rw-download>
        ${administers ? html`<button class="bare" @click=${() => confirmDeletion(summary)}>Delete</button>` : nothing}
      </div></td>
    </tr>`;
  }

  private readNetBox(domain: string): Promise<void> {
    return this.action.run(() =>
      review({ title: `Import NetBox into ${domain}`, domain, route: "/netbox" }),
    );
  }
}

function deletedDomains(domains: Domain[]) {
  if (domains.length === 0) {
    return nothing;
  }
  return html`<section class="panel deleted">
    <header><h2>Deleted domains</h2></header>
    <div class="scroll" tabindex="0"><table>
      <thead><tr><th>Domain</th><th>Deleted</th><th><span class="unseen">Actions</span></th></tr></thead>
      <tbody>${domains.map(
        ({ domain, updatedAt }) => html`<tr>
          <td>${domain}</td><td>${moment(updatedAt)}</td>
          <td><div class="row-actions">${versionsLink(domain)}</div></td>
        </tr>`,
      )}</tbody>
    </table></div>
  </section>`;
}

function versionsLink(domain: string): TemplateResult {
  return html`<a class="button bare" href="?versions=${encodeURIComponent(domain)}">Versions</a>`;
}
