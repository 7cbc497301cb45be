import { html, nothing } from "lit";
import { customElement, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { get, list } from "../api/client";
import type { Incident, Page, Severity, Summary } from "../api/types";
import "../customers/notices";
import { Live } from "../live/live";
import { Action } from "../parts/action";
import { icon } from "../parts/icons";
import { Screen, setTitle } from "../parts/screen";
import { counted, number } from "../parts/words";
import { causeInWords, figures, latestChange, severityBadge, tags, tone } from "./facts";
import { Filters, type Site } from "./filters";
import { unaccounted } from "./standing";
import { type UntestedReport, untestedReports } from "./untested";
import "./alarm";
import "./quiet";

const RANK: Record<Severity, number> = { critical: 0, major: 1, minor: 2 };

const STEP = 50;

async function load() {
  const [open, resolved, summary, sites, untested] = await Promise.all([
    list<Incident>("/incidents", { state: "open" }),
    get<Page<Incident>>("/incidents?state=resolved&limit=3"),
    get<Summary>("/summary"),
    list<Site>("/places/sites"),
    list<UntestedReport>("/tests/untested"),
  ]);
  open.sort((a, b) => RANK[a.severity] - RANK[b.severity] || b.affectedCount - a.affectedCount);
  return { open, resolved: resolved.items, summary, sites, untested };
}

/** The first screen: what is broken now, worst first. */
@customElement("rw-incidents")
export class IncidentsScreen extends Screen {
  @state() private shown = STEP;
  private readonly live = new Live(this, load, { followsIncidents: true });
  private readonly action = new Action(this);

  override render() {
    if (!this.live.value) {
      return html`<p class="muted" role="status">Loading incidents…</p>`;
    }
    const { open, resolved, summary, sites, untested } = this.live.value;
    const filters = new Filters(this.search, sites);
    setTitle(`${open.length > 0 ? `(${open.length}) ` : ""}Incidents`);
    return html`
      ${unexplainedMessages(summary)} ${untestedReports(untested, this.action)} ${this.action.refusal()}
      <rw-waiting-notices></rw-waiting-notices>
      ${open.length > 0 ? compression(open, summary) : nothing}
      <div class="row sieve">
        ${open.length > 0 ? filters.render(open) : nothing}
        <rw-alarm-switch class="push row"></rw-alarm-switch>
      </div>
      ${
        open.length > 0
          ? this.matching(open, filters)
          : html`<rw-quiet .summary=${summary} .untestedReports=${untested.length}></rw-quiet>`
      }
      ${
        resolved.length > 0 && !filters.active
          ? html`<div class="divider row">
                <h2>Recently closed</h2><a class="push" href="/history">All history</a>
              </div>
              ${rows(resolved, "past")}`
          : nothing
      }
    `;
  }

  private matching(open: Incident[], filters: Filters) {
    const matching = open.filter(filters.matches);
    const hidden = open.length - matching.length;
    return html`
      ${hidden > 0 ? html`<p class="caveat hidden-count" role="status">The filters hide ${counted(hidden, "open incident")}.</p>` : nothing}
      ${rows(matching.slice(0, this.shown), "open")}
      ${
        matching.length > this.shown
          ? html`<p class="divider"><button @click=${this.more}>Show more of ${number(matching.length)}</button></p>`
          : nothing
      }`;
  }

  private more(): void {
    this.shown += STEP;
  }
}

function unexplainedMessages({ unexplainedObservations: count = 0 }: Summary) {
  return count > 0
    ? html`<p class="caveat unexplained-count">
        <a href="/unexplained">${number(count)} unexplained</a>:
        alerts, traps and log lines that no check confirms or that match no element
      </p>`
    : nothing;
}

function compression(open: Incident[], summary: Summary) {
  const { reports, affectedElements, unacknowledged, diagnosing } = summary;
  const asides = [
    `${counted(affectedElements, "element")} affected`,
    unacknowledged > 0 ? `${number(unacknowledged)} without an owner` : "",
    diagnosing > 0 ? `${counted(diagnosing, "problem")} being tested` : "",
    ...unaccounted(summary),
  ];
  return html`<header class="compression">
    <h1>
      ${reports > 0 ? html`<span class="muted">${counted(reports, "report")}</span>${icon("arrow")}` : nothing}
      <span aria-live="polite">${counted(open.length, "incident")}</span>
    </h1>
    <p class="muted">${asides.filter(Boolean).join(" · ")}</p>
  </header>`;
}

function rows(incidents: Incident[], kind: string) {
  return html`<ul class="incidents ${kind}">
    ${repeat(
      incidents,
      (incident) => incident.id,
      (incident) => html`<li class="panel incident ${tone(incident)}">
        ${severityBadge(incident)}
        <div class="what">
          <a href="/incidents/${encodeURIComponent(incident.id)}">${causeInWords(incident)}</a>
          ${latestChange(incident)}${tags(incident)}
        </div>
        ${figures(incident)}
      </li>`,
    )}
  </ul>`;
}
