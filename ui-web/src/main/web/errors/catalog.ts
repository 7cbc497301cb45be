import { html, nothing } from "lit";
import { customElement } from "lit/decorators.js";
import { get } from "../api/client";
import { may } from "../api/me";
import type { Page } from "../api/types";
import { Live } from "../live/live";
import { icon } from "../parts/icons";
import { View } from "../parts/view";
import { withQuery } from "../shell/address";
import { choiceFilter, Filtered, textFilter, unanswered } from "../shell/filters";
import { openDefinition, openImport } from "./definitions";
import { conditions, meaningFilters } from "./filters";
import { catalogPath, inWords, severityOf } from "./meaning";
import type { Entry } from "./types";

export const ORIGINS: Record<Entry["origin"], string> = {
  "built-in": "Built in",
  overridden: "Overridden",
  operator: "Defined here",
};

/** Every error that has a meaning. */
@customElement("rw-catalog")
export class Catalog extends View {
  private readonly conditions = new Live(this, conditions);
  private readonly live = new Filtered(this, () => {
    const query = new URLSearchParams(location.search);
    query.set("limit", "100");
    return get<Page<Entry>>(`/catalog?${query}`);
  });

  override render() {
    const page = this.live.value;
    return html`<div class="stack">
      <div class="filters" role="search">
        ${textFilter("Search", "q", "Words, a key or 24/5")}
        ${meaningFilters(this.conditions.value ?? [])}
        ${choiceFilter("Origin", "origin", ORIGINS)}
        ${
          may("operator")
            ? html`<button class="push" @click=${() => openDefinition()}>${icon("plus")}Define a vendor's error</button>
              <button @click=${openImport}>${icon("upload")}Import</button>`
            : nothing
        }
      </div>
      ${typeof page === "object" ? entries(page) : unanswered(page)}
    </div>`;
  }
}

function entries({ items, next }: Page<Entry>) {
  if (items.length === 0) {
    return html`<section class="panel empty">${icon("question")}<h2>No entry passes these filters</h2></section>`;
  }
  return html`
    <div class="panel scroll" tabindex="0"><table class="wide">
      <thead><tr><th>Key</th><th>Name</th><th>Group</th><th>Severity</th><th>Condition</th></tr></thead>
      <tbody>${items.map(
        ({ key, name, group, severity, condition, origin }) => html`<tr>
          <td class="nowrap"><code>${key}</code></td>
          <td>
            <a href="/errors${catalogPath(key)}">${name}</a>
            ${origin === "built-in" ? nothing : html`<span class="tag">${ORIGINS[origin]}</span>`}
          </td>
          <td class="muted">${group}</td>
          <td>${severityOf(severity)}</td>
          <td>${inWords(condition)}</td>
        </tr>`,
      )}</tbody>
    </table></div>
    ${next ? html`<p><a class="button" href=${withQuery({ cursor: next })} @click=${() => scrollTo(0, 0)}>Next entries</a></p>` : nothing}
  `;
}
