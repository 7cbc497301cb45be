import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import { get } from "../api/client";
import type { InventoryElement, Page } from "../api/types";
import { Live } from "../live/live";
import { elementAddress } from "../network/elements";
import { View } from "../parts/view";
import { navigate } from "../shell/address";
import "../network/map-view";

/** A small map of an element and what lies around it, with their health now. */
@customElement("rw-place")
export class Place extends View {
  @property() domain = "";
  @property() name = "";
  private readonly nearby = new Live(
    this,
    () =>
      get<Page<InventoryElement>>(
        `/places/around/${encodeURIComponent(this.name)}?domain=${encodeURIComponent(this.domain)}`,
      ),
    { mayBeMissing: true, followsIncidents: true },
  );

  override render() {
    if (this.nearby.missing) {
      return html`<p class="body muted">${this.name} is no longer in the inventory.</p>`;
    }
    return this.nearby.value
      ? html`<rw-map .elements=${this.nearby.value.items} .chosen=${this.name} @pick=${this.pick}></rw-map>`
      : html`<p class="body muted" role="status">Loading the map…</p>`;
  }

  private pick({ detail: [name] }: CustomEvent<string[]>): void {
    if (name) {
      navigate(elementAddress(this.domain, name));
    }
  }
}
