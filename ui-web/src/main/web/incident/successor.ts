import { html } from "lit";
import { customElement, property } from "lit/decorators.js";
import type { Incident } from "../api/types";
import { loadResults } from "../intake/results";
import { Live } from "../live/live";
import { View } from "../parts/view";

/** Leads from a superseded incident to the one that took its place. */
@customElement("rw-successor")
export class Successor extends View {
  @property({ attribute: false }) incident!: Incident;
  private readonly successors = new Live(this, () => this.load(), {
    mayBeMissing: true,
    followsIncidents: true,
  });

  private async load(): Promise<string[]> {
    const { id, domain, resolvedAt, openedAt, rootCause } = this.incident;
    const element = rootCause.element.name;
    const results = await loadResults({ domain, element, since: resolvedAt ?? openedAt });
    // The oldest that has one is the problem that was open when this incident ended.
    const others = results.map(({ incidents }) => incidents.filter((other) => other !== id));
    return others.findLast((ids) => ids.length > 0) ?? [];
  }

  override render() {
    return html`<p class="caveat">
      <strong>This was not repaired.</strong> A deeper cause was found, which has an incident of its own.
      ${this.successors.value?.map((id) => html` <a href="/incidents/${id}">See that incident</a>`)}
    </p>`;
  }
}
