/** The fields of a form that name an element. */

import { html, type TemplateResult } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";
import { get, list } from "../api/client";
import type { InventoryElement, InventorySummary, Page } from "../api/types";
import { textOf } from "../parts/dialog";
import { View } from "../parts/view";

export interface Target {
  name: string;
  domain: string;
}

/** Without a target, the form begins with what the page's address has chosen. */
export function elementFields(target?: Target, { required = true } = {}): TemplateResult {
  const chosen = new URLSearchParams(location.search);
  return html`<rw-element-fields class="fields" .required=${required}
    .name=${target?.name ?? chosen.get("element") ?? ""}
    .domain=${target?.domain ?? chosen.get("domain") ?? ""}></rw-element-fields>`;
}

export function targetOf(values: FormData): { element: string; domain?: string } {
  return { element: textOf(values, "element"), domain: textOf(values, "domain") || undefined };
}

/** An element by its name or address, and its domain, which follows what is typed. */
@customElement("rw-element-fields")
export class ElementFields extends View {
  @property() name = "";
  @property() domain = "";
  @property({ attribute: false }) required = true;
  /** The default domain is the first. */
  @state() private domains: string[] = [];
  @state() private suggestions: InventoryElement[] = [];
  @query("input") private input!: HTMLInputElement;
  @query("select") private select!: HTMLSelectElement;
  /** Whether the domain was picked by hand since the last key. */
  private picked = false;

  override async firstUpdated(): Promise<void> {
    this.input.focus();
    // The form works without either list, and its own request reports a failure.
    const all = await list<InventorySummary>("/inventory").catch(() => []);
    this.domains = all.map(({ domain }) => domain);
    this.domain ||= this.domains[0] ?? "";
  }

  override updated(): void {
    this.select.value = this.domain;
  }

  override render() {
    return html`
      <label>Element
        <input name="element" ?required=${this.required} autocomplete="off" list="suggestions"
          value=${this.name} placeholder="Its name or address" @input=${this.suggest} />
      </label>
      <label>Domain
        <select name="domain" @change=${this.pick}>
          ${[...new Set([...this.domains, this.domain])].map((domain) => html`<option value=${domain}>${domain}</option>`)}
        </select>
      </label>
      <datalist id="suggestions">
        ${this.suggestions.map(
          ({ name, domain, addresses, class: kind }) =>
            html`<option value=${name}>${kind} in ${domain} ${addresses.join(" ")}</option>`,
        )}
      </datalist>`;
  }

  private pick(): void {
    this.picked = true;
    this.domain = this.select.value;
  }

  private async suggest(): Promise<void> {
    const typed = this.input.value.trim();
    this.picked = false;
    const [here = [], anywhere = []] = typed
      ? await Promise.all([search(typed, this.domain), search(typed, "")])
      : [];
    if (this.input.value.trim() !== typed) {
      return;
    }
    this.suggestions = [...here, ...anywhere.filter(({ domain }) => domain !== here[0]?.domain)];
    const meant = this.suggestions.find(
      ({ name, addresses }) => name === typed || addresses.includes(typed.toLowerCase()),
    );
    if (meant && !this.picked) {
      this.domain = meant.domain;
    }
  }
}

async function search(q: string, domain: string): Promise<InventoryElement[]> {
  const query = new URLSearchParams({ q, domain, limit: "20" });
  return (await get<Page<InventoryElement>>(`/elements?${query}`).catch(() => null))?.items ?? [];
}
