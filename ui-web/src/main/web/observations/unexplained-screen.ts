import { html, nothing, type PropertyValues } from "lit";
import { customElement } from "lit/decorators.js";
import { get, list } from "../api/client";
import type { InventorySummary, Observation, Page } from "../api/types";
import { Live } from "../live/live";
import { elementAddress } from "../network/elements";
import { choice } from "../parts/choice";
import { Screen, setTitle } from "../parts/screen";
import { moment } from "../parts/time";
import { number } from "../parts/words";
import { setQuery, withQuery } from "../shell/address";
import { OUTCOME_WORDS, outcomeTag } from "./outcomes";
import "./observations.css";

const PAGE = "50";
const SHOWN: Record<string, string> = {
  "": "Unexplained now",
  all: "Everything",
  ...Object.fromEntries(Object.entries(OUTCOME_WORDS).map(([key, { name }]) => [key, name])),
};
const SOURCES = {
  "": "All",
  alert: "Alerts",
  trap: "Traps",
  syslog: "Log lines",
  change: "Changes",
};

/** What devices and monitors said and nothing explains, and on request all else that they said. */
@customElement("rw-unexplained")
export class UnexplainedScreen extends Screen {
  private readonly inventories = new Live(this, () => list<InventorySummary>("/inventory"));
  private readonly page = new Live(this, () => this.load(), { followsIncidents: true });

  private get shown(): string {
    return Object.hasOwn(SHOWN, this.parameter("show")) ? this.parameter("show") : "";
  }

  private load(): Promise<Page<Observation>> {
    const filters = [
      ...["domain", "element", "source", "q", "cursor"].map((name) => [name, this.parameter(name)]),
      ["unexplained", this.shown === "" ? "true" : ""],
      ["outcome", this.shown === "all" ? "" : this.shown],
      ["limit", PAGE],
    ];
    return get(`/observations?${new URLSearchParams(filters.filter(([, value]) => value))}`);
  }

  override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && changed.has("search")) {
      void this.page.refresh();
    }
  }

  override render() {
    const title = this.shown === "" ? "Unexplained" : "Alerts, traps and log lines";
    setTitle(title);
    const domains = this.inventories.value?.map(({ domain }) => [domain, domain]) ?? [];
    const filter = (name: string) => (value: string) => setQuery({ [name]: value, cursor: "" });
    return html`
      <header class="page-head">
        <h1>${title}</h1>
        <div class="push row">
          <input type="search" aria-label="Search" placeholder="Search" .value=${this.parameter("q")}
            @input=${(event: InputEvent) => filter("q")((event.target as HTMLInputElement).value)} />
          ${choice("Show", SHOWN, this.shown, filter("show"))}
          ${choice("Source", SOURCES, this.parameter("source"), filter("source"))}
          ${choice("Domain", { "": "All", ...Object.fromEntries(domains) }, this.parameter("domain"), filter("domain"))}
        </div>
      </header>
      ${this.page.value ? this.table(this.page.value) : html`<p class="muted" role="status">Loading…</p>`}
    `;
  }

  private table({ items, next }: Page<Observation>) {
    const element = this.parameter("element");
    const filtered = this.shown || element || this.parameter("q") || this.parameter("source");
    return html`<section class="panel observations">
      <header>
        <h2>${element ? `From or about ${element}` : "Newest first"}</h2>
        ${element ? html`<a class="button bare" href=${withQuery({ element: "", cursor: "" })}>All elements</a>` : nothing}
        ${this.parameter("cursor") ? html`<a class="button bare" href=${withQuery({ cursor: "" })}>Newest</a>` : nothing}
        ${next ? html`<a class="button bare" href=${withQuery({ cursor: next })}>Older</a>` : nothing}
      </header>
      ${
        items.length > 0
          ? html`<div class="scroll" tabindex="0"><table>
              <thead><tr><th>Time</th><th>Element</th><th>What was said</th><th>Outcome</th></tr></thead>
              <tbody>${items.map(row)}</tbody>
            </table></div>`
          : html`<p class="body muted">${filtered ? "Nothing matches." : "No alert, trap or log line is unexplained now."}</p>`
      }
    </section>`;
  }
}

function row(said: Observation) {
  const { domain, count, endedAt, incidentId, kind } = said;
  const name = said.element ?? said.device;
  return html`<tr>
    <td>${moment(said.time)}</td>
    <td>${name && domain ? html`<a href=${elementAddress(domain, name)}>${name}</a>` : html`<span class="unset">None</span>`}</td>
    <td class="said">
      <p>${said.text}</p>
      <p class="hint">
        ${said.source}${count > 1 ? html` · ${number(count)} times, last ${moment(said.lastSeenAt)}` : nothing}${endedAt ? html` · ended ${moment(endedAt)}` : nothing}${reasonOf(said)}
      </p>
    </td>
    <td>
      ${kind === "fault" || said.outcome === "unmatched" ? outcomeTag(said.outcome) : html`<span class="tag">${kind === "change" ? "Change" : "Recovery"}</span>`}
      ${incidentId ? html`<a href="/incidents/${incidentId}">Incident</a>` : nothing}
    </td>
  </tr>`;
}

/** The reason is history. The unmatched list, whose subject follows the colon, knows the present. */
function reasonOf({ reason }: Observation) {
  if (!reason) {
    return nothing;
  }
  const [, q] = /: (.+)/s.exec(reason) ?? [];
  return html` · When it came: ${reason}
    ${q ? html`· <a href="/network/unmatched?${new URLSearchParams({ q })}">Does it match now?</a>` : nothing}`;
}
