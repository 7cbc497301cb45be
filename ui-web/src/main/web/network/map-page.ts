import { html, nothing, type PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { list } from "../api/client";
import type { InventoryElement } from "../api/types";
import { Live } from "../live/live";
import { classIcon, icon } from "../parts/icons";
import { View } from "../parts/view";
import { counted, number } from "../parts/words";
import { navigate, setQuery, withQuery } from "../shell/address";
import { byName } from "../tree/explanation";
import { HEALTH, healthBadge } from "./elements";
import { isUnderWay } from "./maintenance";
import type { CoveredWindow } from "./plans";
import { search } from "./search";
import "./element-panel";
import "./map-view";

const STEP = 100;

/** The map of one domain, and beside it the list of its elements or the one that is chosen. */
@customElement("rw-map-page")
export class MapPage extends View {
  @property() domain = "";
  @property() element = "";
  @property() wanted = "";
  /** The members of a folded fan that was chosen on the map. */
  @state() private fan: ReadonlySet<string> | undefined;
  @state() private impact: ReadonlySet<string> | undefined;
  @state() private shown = STEP;

  private readonly elements = new Live(
    this,
    async () => worstFirst(await list<InventoryElement>("/elements", { domain: this.domain })),
    { followsIncidents: true },
  );
  private readonly windows = new Live(this, () => list<CoveredWindow>("/maintenance/coverage"));

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("element")) {
      this.impact = undefined;
    }
  }

  override updated(changed: PropertyValues): void {
    if (changed.get("element") && !this.element) {
      this.querySelector<HTMLElement>(".side .scroll")?.focus({ preventScroll: true });
    }
  }

  override render() {
    const elements = this.elements.value;
    if (!elements) {
      return html`<p class="muted" role="status">Loading the network…</p>`;
    }
    const found = search(
      elements.filter(({ name }) => this.fan?.has(name) ?? true),
      this.wanted,
    );
    const matches =
      found.length < elements.length ? new Set(found.map(({ name }) => name)) : undefined;
    const windows = this.windows.value?.filter(({ domain }) => domain === this.domain) ?? [];
    return html`<div class="atlas">
      <rw-map class="panel" .elements=${elements} .chosen=${this.element}
        .lit=${this.element ? this.impact : matches}
        .inMaintenance=${[...new Set(windows.filter(isUnderWay).flatMap(({ covers }) => covers))]}
        @pick=${this.pick}></rw-map>
      ${
        this.element
          ? keyed(
              this.element,
              html`<rw-element class="panel side" .domain=${this.domain} .name=${this.element}
                .windows=${windows.filter(({ covers }) => covers.includes(this.element))}
                @impact=${this.showImpact}></rw-element>`,
            )
          : this.results(found)
      }
    </div>`;
  }

  private results(found: InventoryElement[]) {
    return html`<section class="panel side" aria-label="Elements">
      <header>
        <input type="search" aria-label="Search the elements" placeholder="Search by name, class or address"
          .value=${this.wanted} @input=${this.search} @keydown=${(event: KeyboardEvent) => this.enter(event, found)} />
        ${
          this.fan
            ? html`<button class="bare" @click=${this.leaveFan}>
                ${counted(this.fan.size, "element")} chosen ${icon("cross")}
              </button>`
            : nothing
        }
      </header>
      <div class="scroll" tabindex="0">
        <ul class="elements">${found.slice(0, this.shown).map(row)}</ul>
        ${found.length === 0 ? html`<p class="hint" role="status">Nothing matches.</p>` : nothing}
        ${found.length > this.shown ? html`<button @click=${this.more}>Show more of ${number(found.length)}</button>` : nothing}
      </div>
    </section>`;
  }

  private pick({ detail }: CustomEvent<string[]>): void {
    this.fan = detail.length > 1 ? new Set(detail) : undefined;
    navigate(withQuery(this.fan ? { element: "", q: "" } : { element: detail[0] ?? "" }));
  }

  private showImpact({ detail }: CustomEvent<string[]>): void {
    this.impact = detail.length > 0 ? new Set(detail) : undefined;
  }

  private search(event: InputEvent): void {
    this.shown = STEP;
    setQuery({ q: (event.target as HTMLInputElement).value });
  }

  private enter(event: KeyboardEvent, [first]: InventoryElement[]): void {
    if (event.key === "Enter" && first) {
      navigate(withQuery({ element: first.name }));
    }
  }

  private leaveFan(): void {
    this.fan = undefined;
  }

  private more(): void {
    this.shown += STEP;
  }
}

function worstFirst(elements: InventoryElement[]): InventoryElement[] {
  return elements.sort(
    (a, b) => HEALTH[a.health].rank - HEALTH[b.health].rank || byName(a.name, b.name),
  );
}

function row({ name, class: elementClass, health }: InventoryElement) {
  return html`<li><a href=${withQuery({ element: name })}>
    ${classIcon(elementClass)}<span>${name}</span>
    ${health === "ok" ? html`<span class="hint">${elementClass}</span>` : healthBadge(health)}
  </a></li>`;
}
