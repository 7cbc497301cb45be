import { html, nothing } from "lit";
import type { InventorySummary } from "../api/types";
import { choice } from "../parts/choice";
import { navigate } from "../shell/address";
import { current } from "../shell/filters";

/** The domain that the address names, or else the first. */
export function chosenDomain(inventories: InventorySummary[]): string {
  return current("domain") || inventories[0]?.domain || "";
}

export function domainChoice(inventories: InventorySummary[]) {
  const chosen = chosenDomain(inventories);
  const names = [...inventories.map(({ domain }) => domain), chosen];
  const options = Object.fromEntries(names.map((name) => [name, name]));
  const change = (name: string) => navigate(`?domain=${encodeURIComponent(name)}`);
  return inventories.length > 0
    ? html`<div class="push">${choice("Domain", options, chosen, change)}</div>`
    : nothing;
}
