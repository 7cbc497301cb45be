import { html, nothing } from "lit";
import { customElement, property } from "lit/decorators.js";
import { get } from "../api/client";
import { may } from "../api/me";
import { Live } from "../live/live";
import { View } from "../parts/view";
import { orRefusal, unanswered } from "../shell/filters";
import { ORIGINS } from "./catalog";
import { openDefinition, openOverride, openRemoval } from "./definitions";
import { keyLink, meaningOf } from "./meaning";
import type { Entry } from "./types";

/** One entry of the catalog, and what an operator may change about it. */
@customElement("rw-entry")
export class EntryView extends View {
  /** Its key, percent-encoded. */
  @property() path = "";
  private readonly live = new Live(this, () => orRefusal(get<Entry>(`/catalog/${this.path}`)));

  override render() {
    const entry = this.live.value;
    if (typeof entry !== "object") {
      return unanswered(entry);
    }
    const { key, source, equivalents } = entry;
    return html`<section class="panel definition">
      <header><h2>${entry.name}</h2><code>${key}</code></header>
      <div class="body stack">
        <dl class="pairs">
          ${meaningOf(entry)}
          ${source ? html`<dt>Source</dt><dd>${source}</dd>` : nothing}
          ${equivalents.length > 0 ? html`<dt>Same as</dt><dd class="row">${equivalents.map(keyLink)}</dd>` : nothing}
          <dt>Origin</dt><dd>${originOf(entry)}</dd>
        </dl>
        <p class="row">
          <a class="button" href="/errors?key=${encodeURIComponent(key)}">Show occurrences</a>
          ${may("operator") ? changes(entry) : nothing}
        </p>
      </div>
    </section>`;
  }
}

function originOf({ known, origin, inheritedFrom }: Entry) {
  if (inheritedFrom) {
    return html`Overridden with its whole code, ${keyLink(inheritedFrom)}`;
  }
  return known || origin === "overridden" ? ORIGINS[origin] : "Not defined";
}

function changes(entry: Entry) {
  const own = entry.origin === "operator";
  return html`
    ${
      own || !entry.known
        ? html`<button @click=${() => openDefinition(entry)}>${own ? "Edit" : "Define"}</button>`
        : nothing
    }
    ${own ? nothing : html`<button @click=${() => openOverride(entry)}>Override</button>`}
    ${
      entry.origin === "built-in"
        ? nothing
        : html`<button @click=${() => openRemoval(entry)}>${own ? "Delete" : "Restore"}</button>`
    }
  `;
}
