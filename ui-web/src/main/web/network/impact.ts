import { html, nothing } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { get } from "../api/client";
import type { Impact, Page } from "../api/types";
import { Live } from "../live/live";
import { classIcon } from "../parts/icons";
import { View } from "../parts/view";
import { counted, number } from "../parts/words";
import { withQuery } from "../shell/address";
import { EFFECT_WORDS } from "./elements";

const STEP = 100;

type Effect = Impact["effect"];

/** A replica of an earlier release gives neither `priority` nor `counts`. */
interface ImpactPage extends Page<Impact & { priority?: string }> {
  total: number;
  counts?: Record<Effect, number>;
}

const TONES: Record<Effect, string> = {
  down: "critical",
  "cut-off": "critical",
  degraded: "major",
  "redundancy-lost": "",
};

/** What would fail with an element, worst first. It fires "impact" with their names. */
@customElement("rw-impact")
export class ImpactList extends View {
  @property() domain = "";
  @property() name = "";
  @state() private shown = STEP;

  private readonly impact = new Live(this, () => this.load(), {
    mayBeMissing: true,
    followsIncidents: true,
  });
  private announced: ImpactPage | undefined;

  /** The map lights up what is loaded, so that is more than the list shows. */
  private async load(): Promise<ImpactPage> {
    const query = new URLSearchParams({ domain: this.domain, sort: "worst", limit: "1000" });
    const items: ImpactPage["items"] = [];
    for (;;) {
      const page = await get<ImpactPage>(
        `/elements/${encodeURIComponent(this.name)}/impact?${query}`,
      );
      items.push(...page.items);
      if (!page.next || items.length >= this.shown) {
        return { ...page, items };
      }
      query.set("cursor", page.next);
    }
  }

  override updated(): void {
    if (this.impact.value !== this.announced) {
      this.announced = this.impact.value;
      const own = this.announced?.items.filter(({ domain }) => domain === this.domain) ?? [];
      const detail = own.map(({ name }) => name);
      this.dispatchEvent(new CustomEvent("impact", { detail, bubbles: true }));
    }
  }

  override render() {
    if (!this.impact.value) {
      return html`<p class="muted" role="status">Loading what would fail with it…</p>`;
    }
    const { items, total, counts } = this.impact.value;
    return html`<section class="impact">
      <h3>If it fails: ${total > 0 ? counted(total, "element") : "nothing else is touched"}</h3>
      <p class="row counts">
        ${(Object.keys(EFFECT_WORDS) as Effect[]).map((effect) =>
          counts?.[effect]
            ? html`<span class="status ${TONES[effect]}">${EFFECT_WORDS[effect]}: ${number(counts[effect])}</span>`
            : nothing,
        )}
      </p>
      <ul class="elements">${items.slice(0, this.shown).map(row)}</ul>
      ${total > this.shown ? html`<button @click=${this.more}>Show more of ${number(total)}</button>` : nothing}
    </section>`;
  }

  private more(): void {
    this.shown += STEP;
    if (this.shown > (this.impact.value?.items.length ?? 0)) {
      void this.impact.refresh();
    }
  }
}

function row({ name, domain, class: elementClass, effect, via, priority }: ImpactPage["items"][0]) {
  const urgent = priority === "critical" || priority === "high";
  return html`<li>
    <a href=${withQuery({ domain, element: name })} title="Through ${via}">
      ${classIcon(elementClass)}
      <span>${name} ${urgent ? html`<span class="hint nowrap">${priority} priority</span>` : nothing}</span>
      <span class="status ${TONES[effect]}">${EFFECT_WORDS[effect]}</span>
    </a>
  </li>`;
}
