import { html, nothing, type PropertyValues } from "lit";
import { customElement } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { get, list } from "../api/client";
import type { Durations, InventorySummary, MeasuredIncident, Page, Statistics } from "../api/types";
import { Live, refreshAll } from "../live/live";
import { choice } from "../parts/choice";
import { Screen, setTitle } from "../parts/screen";
import { duration, number } from "../parts/words";
import { setQuery, withQuery } from "../shell/address";
import { lastMonths } from "./availability";
import "./history.css";
import "./report";
import { resolvedTable } from "./resolved";
import "../parts/download";

const DAYS = { "1": "24 hours", "7": "7 days", "30": "30 days", "90": "90 days" };
const PAGE = "25";
const TYPING_MS = 200;

const VIEWS = { "": "Incidents", availability: "Availability" };

/** Resolved incidents with their times, one incident's report, and availability. */
@customElement("rw-history")
export class HistoryScreen extends Screen {
  private readonly inventories = new Live(this, () => list<InventorySummary>("/inventory"));
  private readonly statistics = new Live(
    this,
    () => get<Statistics>(`/statistics?${this.query()}`),
    {
      followsIncidents: true,
    },
  );
  private readonly page = new Live(this, () => this.loadPage(), { followsIncidents: true });
  private reloading: number | undefined;

  private get days(): string {
    return Object.hasOwn(DAYS, this.parameter("days")) ? this.parameter("days") : "30";
  }

  private get view(): string {
    return this.parameter("view") === "availability" ? "availability" : "";
  }

  private query(more: Record<string, string> = {}): URLSearchParams {
    const since = new Date(Date.now() - Number(this.days) * 86_400_000).toISOString();
    const all = { since, domain: this.parameter("domain"), ...more };
    return new URLSearchParams(Object.entries(all).filter(([, value]) => value));
  }

  private loadPage(): Promise<Page<MeasuredIncident>> {
    const more = {
      state: "resolved",
      q: this.parameter("q"),
      limit: PAGE,
      cursor: this.view ? "" : this.parameter("cursor"),
    };
    return get(`/statistics/incidents?${this.query(more)}`);
  }

  override willUpdate(changed: PropertyValues): void {
    if (this.hasUpdated && changed.has("search")) {
      // A search reads every incident of the period, so it waits for a pause in the typing.
      clearTimeout(this.reloading);
      this.reloading = window.setTimeout(() => this.isConnected && refreshAll(), TYPING_MS);
    }
  }

  override render() {
    const report = this.parameter("report");
    if (report) {
      return keyed(report, html`<rw-report .incident=${report}></rw-report>`);
    }
    setTitle("History");
    const domains = this.inventories.value?.map(({ domain }) => [domain, domain]) ?? [];
    const filter = (name: string) => (value: string) => setQuery({ [name]: value, cursor: "" });
    return html`
      <header class="page-head">
        <h1>History</h1>
        <nav class="tabs" aria-label="Views">
          ${Object.entries(VIEWS).map(
            ([view, label]) => html`<a href=${withQuery({ view, cursor: "" })}
              aria-current=${view === this.view ? "page" : nothing}>${label}</a>`,
          )}
        </nav>
        <div class="push row">
          ${
            this.view
              ? choice(
                  "Month",
                  { "": "All", ...lastMonths() },
                  this.parameter("month"),
                  filter("month"),
                )
              : choice("Opened in the last", DAYS, this.days, filter("days"))
          }
          ${choice("Domain", { "": "All", ...Object.fromEntries(domains) }, this.parameter("domain"), filter("domain"))}
        </div>
      </header>
      ${this.view ? this.availability() : this.incidents()}
    `;
  }

  private availability() {
    return keyed(
      this.search,
      html`<rw-availability .domain=${this.parameter("domain")} .month=${this.parameter("month")}
        .cursor=${this.parameter("cursor")}></rw-availability>`,
    );
  }

  private incidents() {
    return html`
      <div class="stack">
        ${this.statistics.value ? tiles(this.statistics.value) : nothing}
        ${this.page.value ? this.resolved(this.page.value) : html`<p class="muted" role="status">Loading…</p>`}
      </div>
    `;
  }

  private resolved({ items, next }: Page<MeasuredIncident>) {
    return html`<section class="panel">
      <header>
        <h2>Resolved incidents</h2>
        <input type="search" maxlength="200" aria-label="Search the resolved incidents"
          placeholder="Element, finding, ticket, owner" .value=${this.parameter("q")} @input=${this.find} />
        ${this.parameter("cursor") ? html`<a class="button bare" href=${withQuery({ cursor: "" })}>Newest</a>` : nothing}
        ${next ? html`<a class="button bare" href=${withQuery({ cursor: next })}>Older</a>` : nothing}
        <rw-download path="/incidents.csv?${this.query({ state: "resolved", q: this.parameter("q") })}" file="incidents.csv"></rw-download>
      </header>
      ${
        items.length > 0
          ? resolvedTable(items)
          : html`<p class="body muted">No resolved incident of the last ${DAYS[this.days as keyof typeof DAYS]}${this.parameter("q") ? " matches" : ""}.</p>`
      }
    </section>`;
  }

  private find(event: InputEvent): void {
    setQuery({ q: (event.target as HTMLInputElement).value, cursor: "" });
  }
}

function tiles({ incidents, resolved, diagnose, acknowledge, repair, diagnoses }: Statistics) {
  return html`<dl class="tiles">
    <div class="panel">
      <dt>Resolved</dt>
      <dd>${number(resolved)} <span class="hint">of ${number(incidents)} opened</span></dd>
    </div>
    ${tile("Time to diagnose", diagnose)} ${tile("Time to acknowledge", acknowledge)}
    ${tile("Time to repair", repair)}
    <div class="panel">
      <dt>Diagnosis right</dt>
      <dd>
        ${
          diagnoses.percentRight === null
            ? html`<span class="unset">None reviewed</span>`
            : html`${diagnoses.percentRight}%
                <span class="hint">${number(diagnoses.right)} of ${number(diagnoses.reviewed)} reviewed</span>`
        }
      </dd>
    </div>
  </dl>`;
}

function tile(label: string, times: Durations | null) {
  const { medianSeconds = null, p90Seconds = null } = times ?? {};
  return html`<div class="panel">
    <dt>${label}</dt>
    <dd>
      ${
        medianSeconds === null || p90Seconds === null
          ? html`<span class="unset">None yet</span>`
          : html`${duration(medianSeconds * 1000)}
              <span class="hint">median; 90% within ${duration(p90Seconds * 1000)}</span>`
      }
    </dd>
  </div>`;
}
